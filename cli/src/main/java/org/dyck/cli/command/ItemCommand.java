package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.dyck.cli.io.BadItem;
import org.dyck.cli.io.Grammar;
import org.dyck.cli.io.Input;
import org.dyck.cli.io.InputException;
import org.dyck.cli.io.Item;
import org.dyck.cli.io.Terminal;
import org.dyck.notation.Numerals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers items from its arguments, a file or standard input. */
abstract class ItemCommand extends Subcommand {
  @Parameters(paramLabel = "ITEM", description = "The items. With none, they are read one a line.")
  List<String> items = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Read items from FILE, not standard input.")
  @Nullable String file;

  @Option(
      names = "--keep-going",
      description = "Print an empty line for a bad item, go on, and exit 1.")
  private boolean keepGoing;

  @Override
  public boolean takePlainArguments(List<String> arguments) {
    for (String argument : arguments) {
      if (argument.startsWith("-")) {
        return false;
      }
    }
    items = arguments;
    return true;
  }

  final void forEachItem(Terminal terminal, Grammar grammar, Consumer<Item> action) {
    read(terminal, grammar, action, null);
  }

  final <W> void forEachWord(Terminal terminal, Dialect<W> dialect, Consumer<W> action) {
    forEachItem(terminal, dialect.grammar(), item -> action.accept(dialect.read(item)));
  }

  /** The same, for an action that prints the word's rank plus a number that its size decides. */
  final <W> void numberEachWord(
      Terminal terminal,
      Dialect<W> dialect,
      IntFunction<BigInteger> firstOfSize,
      Consumer<W> action) {
    read(
        terminal,
        dialect.grammar(),
        item -> action.accept(dialect.read(item)),
        !json && dialect.readsPackedWords()
            ? new PackedNumbers(terminal.out(), firstOfSize)
            : null);
  }

  final void forEachNumber(Terminal terminal, Consumer<BigInteger> action) {
    forEachItem(terminal, Grammar.NUMBERS, item -> action.accept(Numerals.parse(item.text())));
  }

  void onBadItem(Terminal terminal, BadItem bad) {
    terminal.fail();
    if (!keepGoing) {
      throw new InputException(bad.toString());
    }
    terminal.out().flush();
    terminal.report(bad.toString());
    terminal.out().line("");
  }

  private void read(
      Terminal terminal, Grammar grammar, Consumer<Item> action, @Nullable LongPredicate packed) {
    UsageException.refuse(
        file != null && !items.isEmpty(), "give items as arguments or by --input, not both");
    Input input = new Input(terminal, grammar, action, bad -> onBadItem(terminal, bad));
    if (items.isEmpty()) {
      input.readFile(file, packed);
    } else {
      input.readArguments(items);
    }
  }
}
