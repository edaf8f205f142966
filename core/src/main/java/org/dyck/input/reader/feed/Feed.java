package org.dyck.input.reader.feed;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dyck.base.work.Pipeline;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.Front;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemFile;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Notes;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a command its items. They are worked on by all cores, and answered in order: before any
 * note or error that comes after them, and before any wait for more input.
 *
 * @param <R> what the work on an item gives
 */
public final class Feed<R> {
  private static final int ITEMS_A_REPORT = 16;

  /** What has become of an item: one of the two is null. */
  private record Outcome<R>(@Nullable R result, @Nullable IllegalArgumentException fault) {}

  private final Front front;
  private final ItemSyntax syntax;
  private final Function<Item, R> work;
  private final Consumer<R> answer;

  private final Notes notes;
  private final Pipeline<Item, Outcome<R>> pipeline;
  private Lines.@Nullable ShortCut shortCut;
  private @Nullable Predicate<Item> filter;

  /**
   * Prepares to read.
   *
   * @param work runs on any thread; it and {@code answer} refuse an item by {@link
   *     IllegalArgumentException}
   */
  public Feed(Front front, ItemSyntax syntax, Function<Item, R> work, Consumer<R> answer) {
    this.front = front;
    this.syntax = syntax;
    this.work = work;
    this.answer = answer;
    notes = new Notes(front::note);
    pipeline = new Pipeline<>(this::attempt, this::deliver, front::progress);
  }

  /** Lets short lines be answered from their bytes. The short cut calls {@link #drain} first. */
  public void use(Lines.ShortCut lines) {
    shortCut = lines;
  }

  /** Passes over the items that fail a test, which sees each in its turn. */
  public void filter(Predicate<Item> test) {
    filter = test;
  }

  /** Answers all the items so far. */
  public void drain() {
    pipeline.drain();
  }

  /** Returns the notes about all the items so far. */
  public List<Message> lastNotes() {
    return notes.last();
  }

  /** Reads arguments. Each is one item, whatever it looks like. */
  public void readArguments(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      add(Items.single(Items.ARGUMENTS, i + 1L, arguments.get(i), syntax));
      settle();
    }
  }

  /** Reads at most so many items of a file, or of one of its columns. */
  public void read(ItemFile file, @Nullable String column, long most) {
    DoubleConsumer progress = front.progress();
    file.read(
        in -> {
          ItemReader reader =
              new ItemReader(file.name(), in, syntax, column, this::note, this::settle);
          reader.limit(file.maxBytes());
          long items = 0;
          for (Item item; items < most && (item = next(reader)) != null; items++) {
            add(item);
            if (shortCut != null) {
              reader.offer(shortCut);
            }
            if (items % ITEMS_A_REPORT == 1 && file.shareRead() > 0) {
              progress.accept(file.shareRead());
            }
          }
          // What follows the last item may need a note, such as a tree that is still being written.
          if (items == most && next(reader) != null) {
            note(
                Message.of(
                    file.name()
                        + ": note: the file has grown, and is read only as far as it was counted"));
          }
          return items;
        });
    drain();
  }

  /** Counts a file's items, good and bad, and says nothing of them. */
  public long count(ItemFile file, @Nullable String column) {
    file.keep();
    return file.read(
        in -> {
          ItemReader reader = new ItemReader(file.name(), in, syntax, column, note -> {}, () -> {});
          reader.limit(file.maxBytes());
          long items = 0;
          while (reader.next() != null) {
            items++;
          }
          return items;
        });
  }

  private @Nullable Item next(ItemReader reader) {
    try {
      return reader.next();
    } catch (Fault.Fatal e) {
      drain();
      throw e;
    }
  }

  private void add(Item item) {
    if (filter == null || filter.test(item)) {
      pipeline.add(item, item.rawText().length());
    }
  }

  private void note(Message message) {
    drain();
    front.note(message);
  }

  private void settle() {
    drain();
    front.waiting();
  }

  private Outcome<R> attempt(Item item) {
    try {
      return new Outcome<>(work.apply(item), null);
    } catch (IllegalArgumentException e) {
      return new Outcome<>(null, e);
    } finally {
      item.dropParsed();
    }
  }

  private void deliver(Item item, Outcome<R> outcome) {
    IllegalArgumentException fault = outcome.fault;
    if (fault == null) {
      notes.add(item);
      try {
        answer.accept(requireNonNull(outcome.result));
        return;
      } catch (IllegalArgumentException e) {
        fault = e;
      }
    }
    if (fault instanceof Problem problem && problem.kind() == Problem.Kind.USAGE) {
      throw problem;
    }
    front.badItem(item, fault);
  }
}
