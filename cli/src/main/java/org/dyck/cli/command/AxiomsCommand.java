package org.dyck.cli.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.notation.Letters;
import org.dyck.series.Axioms;
import org.dyck.series.Axioms.Axiom;
import org.jspecify.annotations.Nullable;

/** The command {@code axioms}. */
final class AxiomsCommand extends ItemCommand {
  private static final Parameter<String> ALPHABET =
      Options.text("alphabet", "LETTERS", "The letters, least first.");

  private static final Parameter<String> CONNECTED =
      Options.text("connected", "LETTERS", "The letters that need a partner. Default: ()[]{}<>.");

  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Check a sequence against the four axioms of a lexicographic series.",
        "--alphabet '0()' 0 00 '()' 000",
        "--alphabet 0123456789 1 1 2 5 14");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(ALPHABET, CONNECTED);
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(!own.has(ALPHABET), "--alphabet is needed: the letters, least first");
    String alphabet = own.value(ALPHABET);
    if (own.has(Common.KEEP_GOING)) {
      terminal.report(
          "note: --keep-going lists every bad term, but the axioms are checked only if there is none");
    }
    Axioms axioms = start(alphabet, own.get(CONNECTED));
    boolean[] any = {false};
    Consumer<String> add =
        term -> {
          axioms.add(term);
          any[0] = true;
        };
    read(
        terminal,
        feed(
            terminal,
            new ItemSyntax(ItemSyntax.Kind.WORDS, alphabet),
            item -> Letters.parse(item.text(), alphabet),
            add));
    if (terminal.hasFailed()) {
      return;
    } else if (!any[0]) {
      throw new IllegalArgumentException("found no terms; the axioms need at least one to check");
    }
    for (Axiom axiom : Axiom.values()) {
      Optional<String> witness = axioms.witness(axiom);
      terminal
          .out()
          .line(
              json
                  ? new Json()
                      .put("axiom", axiom.number())
                      .put("holds", witness.isEmpty())
                      .put("witness", witness.orElse(null))
                      .toString()
                  : "Axiom "
                      + axiom.number()
                      + witness.map(text -> " fails: " + text).orElse(" holds"));
    }
  }

  @Override
  boolean printsRows() {
    return false;
  }

  private static Axioms start(String alphabet, @Nullable String connected) {
    try {
      return connected == null ? Axioms.over(alphabet) : Axioms.over(alphabet, connected);
    } catch (IllegalArgumentException e) {
      throw Problem.usage(
          (connected == null ? "--alphabet: " : "--alphabet or --connected: ") + e.getMessage());
    }
  }
}
