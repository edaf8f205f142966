package org.dyck.cli.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.dyck.cli.io.Terminal;
import org.dyck.option.Message;
import org.dyck.option.Problem;
import org.dyck.reader.Fault;
import org.dyck.reader.Front;
import org.dyck.reader.InputFile;
import org.dyck.reader.Item;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.feed.Feed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that answers items from its arguments, files or standard input. */
abstract class ItemCommand extends Subcommand {
  @Parameters(paramLabel = "ITEM", description = "The items. With none, they are read from input.")
  List<String> items = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Read FILE, not standard input; may be repeated.")
  List<File> files = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "COLUMN",
      description = "Read one column of a table, by its number from 1 or its heading.")
  @Nullable String column;

  @Option(
      names = "--keep-going",
      description = "Print an empty line for a bad item, go on, and exit 1.")
  boolean keepGoing;

  ItemCommand(Section... sections) {
    super(sections);
  }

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

  /** Prints the line that some work, on any thread, makes of each item. */
  final void answerEach(Terminal terminal, ItemSyntax syntax, Function<Item, String> work) {
    read(terminal, feed(terminal, syntax, work, terminal.out()::line));
  }

  final <R> Feed<R> feed(
      Terminal terminal, ItemSyntax syntax, Function<Item, R> work, Consumer<R> answer) {
    return new Feed<>(front(terminal), syntax, work, answer);
  }

  final Front front(Terminal terminal) {
    return new Front() {
      @Override
      public void note(Message message) {
        terminal.note(message);
      }

      @Override
      public void badItem(Item item, IllegalArgumentException fault) {
        onBadItem(terminal, locate(item, fault));
      }

      @Override
      public void waiting() {
        terminal.out().flush();
      }

      @Override
      public DoubleConsumer progress() {
        return terminal.progress();
      }
    };
  }

  final void read(Terminal terminal, Feed<?> feed) {
    for (InputFile file : inputs(terminal)) {
      feed.read(file, column, Long.MAX_VALUE);
    }
    feed.readArguments(items);
  }

  /** Returns the files to read, which are none if the items are arguments. */
  final List<InputFile> inputs(Terminal terminal) {
    Problem.refuse(
        !files.isEmpty() && !items.isEmpty(), "give items as arguments or by --input, not both");
    Problem.refuse(column != null && !items.isEmpty(), "--column is for files, not for arguments");
    Problem.refuse(
        column != null && column.matches("0*"), "--column needs a heading, or a number from 1");
    List<InputFile> inputs = new ArrayList<>();
    for (File file : files.isEmpty() && items.isEmpty() ? List.of(new File("-")) : files) {
      inputs.add(terminal.open(file));
    }
    return inputs;
  }

  void onBadItem(Terminal terminal, Fault bad) {
    terminal.fail();
    if (!keepGoing) {
      throw new Fault.Fatal(bad, Problem.Kind.INPUT);
    }
    terminal.note(bad.message());
    if (printsRows()) {
      terminal.out().line("");
    }
  }

  /** Whether each item has its own row of output. */
  boolean printsRows() {
    return true;
  }

  private Fault locate(Item item, IllegalArgumentException e) {
    Fault fault = item.locate(e);
    return !items.isEmpty() && new File(item.rawText()).isFile()
        ? new Fault(
            fault.source(),
            fault.line(),
            fault.column(),
            Message.of(fault.reason(), "; to read the file of this name, use --input"),
            fault.excerpt())
        : fault;
  }
}
