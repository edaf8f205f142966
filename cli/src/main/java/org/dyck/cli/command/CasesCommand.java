package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.dyck.base.text.Quote;
import org.dyck.cases.Cases;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.dialect.TextDialect;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Type;

/** The command {@code cases}. */
final class CasesCommand extends Subcommand {
  private static final Parameter<String> LENGTHS =
      Options.text("size", "A..B", "Only strings of A to B letters.");
  private static final Parameter<Integer> COUNT =
      Parameter.of(
          "count",
          Type.number("K"),
          "",
          "Print K different strings, with random ones after those that the parts need.");
  private static final Parameter<Boolean> INVALID =
      Options.flag(
          "invalid",
          "Print near misses: strings that the rule rejects, one edit away from a valid one.");
  private static final Parameter<String> SEED =
      Options.text(
          "seed", "S", "A 64-bit integer that gives the same strings again, within a release.");
  private static final Parameter<String> OUTPUT =
      Options.text("output", "DIR", "Write one file for each string into this folder.");
  private static final Parameter<String> TO =
      Parameter.of(
          "to",
          Type.choice("NOTATION", List.of(Common.JSON_STRING)),
          "",
          "How to write strings that have line breaks:");

  /**
   * So many strings are made before the first is printed, so that one which cannot be written is
   * met early.
   */
  private static final int HELD_BACK = 1_000;

  private static final int NAMED_MISSES = 20;

  private final List<String> lines = new ArrayList<>();
  private long made;

  @Override
  public Usage usage() {
    return Usage.of(
        "Print test strings that use every part of a rule, or near misses.",
        "--regex '[A-Z]{2,3}(-\\d+)?'",
        "--regex '[a-z]+@[a-z]+[.](com|org)' --count 20 --json",
        "--regex '0|-?[1-9][0-9]*' --invalid");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(COUNT, INVALID, LENGTHS, SEED, OUTPUT);
  }

  @Override
  public List<Parameter<?>> parameters(Section section, Catalogue families) {
    return switch (section) {
      case FAMILY -> Choice.among(families.rows(), "grammar").parameters;
      case OUTPUT -> List.of(TO);
      default -> List.of();
    };
  }

  @Override
  boolean usesCounts() {
    return false;
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(
        own.has(OUTPUT) && (json || selection().has(TO)),
        "--output writes each string as it is, so it goes with neither --json nor --to");
    if (!(dialect(terminal) instanceof TextDialect dialect)) {
      throw Problem.usage("--regex or --grammar is needed: the rule to make cases of");
    }
    Cases cases = cases(terminal, dialect);
    Corpus corpus =
        own.has(OUTPUT)
            ? new Corpus(own.value(OUTPUT), own.has(INVALID) ? "invalid" : "valid")
            : null;
    DoubleConsumer progress = terminal.progress();
    BiConsumer<String, Supplier<String>> out =
        (word, line) -> {
          if (corpus != null) {
            corpus.add(word);
          } else {
            lines.add(line.get());
          }
          if (++made % HELD_BACK == 0) {
            flush(terminal);
            progress.accept(own.has(COUNT) ? (double) made / own.value(COUNT) : 0);
          }
        };
    if (own.has(INVALID)) {
      cases
          .nearMisses()
          .forEach(
              miss ->
                  out.accept(
                      miss.word(),
                      () ->
                          json
                              ? line(
                                  "word",
                                  miss.word(),
                                  "near",
                                  miss.near(),
                                  "position",
                                  miss.position(),
                                  "reason",
                                  miss.reason(),
                                  "part",
                                  miss.part())
                              : dialect.write(miss.word())));
    } else {
      cases
          .validCases()
          .forEach(
              each ->
                  out.accept(
                      each.word(),
                      () ->
                          json
                              ? line("word", each.word(), "part", each.part())
                              : dialect.write(each.word())));
    }
    flush(terminal);
    report(terminal, cases);
  }

  private Cases cases(Terminal terminal, TextDialect dialect) {
    Cases cases = Cases.of(dialect.series);
    if (own.has(LENGTHS)) {
      Sizes sizes = Sizes.parse(own.value(LENGTHS), dialect);
      cases = cases.lengths(sizes.first(), sizes.last());
    }
    if (own.has(COUNT) || own.has(SEED)) {
      cases = cases.seed(Options.seed(own, SEED, terminal));
    }
    return own.has(COUNT) ? cases.count(own.value(COUNT)) : cases;
  }

  private void flush(Terminal terminal) {
    lines.forEach(terminal.out()::line);
    lines.clear();
  }

  private void report(Terminal terminal, Cases cases) {
    boolean isShort = own.has(COUNT) && made < own.value(COUNT);
    if (own.has(INVALID)) {
      if (made == 0 && (isShort || !own.has(COUNT))) {
        throw new IllegalArgumentException(
            "found no near miss: the rule accepts every string of its letters that was one edit away from a valid one");
      } else if (isShort) {
        terminal.note(
            "note: found only " + Quote.count(made) + (made == 1 ? " near miss" : " near misses"));
      }
      return;
    } else if (isShort) {
      terminal.note(
          "note: the rule has only "
              + Quote.plural(made, "string")
              + (own.has(LENGTHS) ? " of these lengths" : ""));
    }
    List<String> missed = cases.partsMissed();
    String use = "note: " + Quote.plural(made, "string") + (made == 1 ? " uses " : " use ");
    if (missed.isEmpty()) {
      terminal.note(use + "all of the rule's " + Quote.plural(cases.partsUsed(), "part"));
    } else {
      terminal.note(
          use
              + Quote.count(cases.partsUsed())
              + " of the rule's "
              + Quote.plural(cases.partsUsed() + missed.size(), "part")
              + "; missed: "
              + String.join("; ", missed.subList(0, Math.min(NAMED_MISSES, missed.size())))
              + (missed.size() > NAMED_MISSES
                  ? "; and " + (missed.size() - NAMED_MISSES) + " more"
                  : ""));
    }
  }
}
