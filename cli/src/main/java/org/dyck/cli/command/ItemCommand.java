package org.dyck.cli.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.dyck.cli.io.Terminal;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.Front;
import org.dyck.input.reader.InputFile;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.feed.Feed;

/** A command that answers items from its arguments, files or standard input. */
abstract class ItemCommand extends Subcommand {
  static final Parameter<String> INPUT =
      Options.text("input", "FILE", "Read FILE, not standard input.").repeated();

  ItemCommand(Section... sections) {
    super(sections);
  }

  @Override
  public final List<Parameter<?>> options(Section section) {
    return section == Section.INPUT
        ? List.of(INPUT, Common.COLUMN, Common.KEEP_GOING)
        : super.options(section);
  }

  /** Returns the items that are given as arguments. */
  final List<String> items() {
    return own.all(Usage.ITEMS);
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
      feed.read(file, own.get(Common.COLUMN), Long.MAX_VALUE);
    }
    feed.readArguments(items());
    feed.lastNotes().forEach(terminal::note);
  }

  /** Returns the files to read, which are none if the items are arguments. */
  final List<InputFile> inputs(Terminal terminal) {
    List<String> files = own.all(INPUT);
    List<String> items = items();
    String column = own.get(Common.COLUMN);
    Problem.refuse(
        !files.isEmpty() && !items.isEmpty(), "give items as arguments or by --input, not both");
    Problem.refuse(column != null && !items.isEmpty(), "--column is for files, not for arguments");
    Problem.refuse(
        column != null && column.matches("0*"), "--column needs a heading, or a number from 1");
    List<InputFile> inputs = new ArrayList<>();
    for (String file : files.isEmpty() && items.isEmpty() ? List.of("-") : files) {
      inputs.add(terminal.open(new File(file)));
    }
    return inputs;
  }

  void onBadItem(Terminal terminal, Fault bad) {
    terminal.fail();
    if (!own.has(Common.KEEP_GOING)) {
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
    if (!items().isEmpty() && new File(item.rawText()).isFile()) {
      return fault.advising("; to read the file of this name, use --input");
    } else if (!own.has(Common.KEEP_GOING) && ItemSyntax.isMissingValue(item.rawText())) {
      return fault.advising("; --keep-going passes over it");
    }
    return fault;
  }
}
