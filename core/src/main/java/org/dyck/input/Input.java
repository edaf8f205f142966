package org.dyck.input;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Notes;
import org.dyck.input.reader.feed.ItemReader;
import org.dyck.notation.Notation;
import org.dyck.notation.Numerals;
import org.dyck.series.Families;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * A file of words, trees or numbers. Its encoding, compression and format are told from its start,
 * as on the command line: lines, tables, Newick, NEXUS, TNT and RNA records.
 *
 * <pre>{@code
 * try (Input input = Input.open(Path.of("run1.t"), System.err::println)) {
 *   long distinct = input.topologies(Rooting.UNROOTED).distinct().count();
 * }
 * }</pre>
 *
 * <p>An input is read once, by one thread. Its stream is lazy, takes linear time, and throws {@link
 * InputException} at a bad item, after the items before it.
 */
public final class Input implements Closeable {
  private final String name;
  private final InputStream in;
  private final Consumer<Message> notes;
  private @Nullable String column;
  private @Nullable Consumer<? super InputException> onFault;
  private boolean used;

  private Input(String name, InputStream in, Consumer<String> notes) {
    this.name = requireNonNull(name);
    this.in = requireNonNull(in);
    requireNonNull(notes);
    this.notes = note -> notes.accept(note.toString());
  }

  /**
   * Opens a file.
   *
   * @param notes told of what is skipped, and of text that may mean something else
   * @throws IOException if it cannot be opened
   */
  public static Input open(Path file, Consumer<String> notes) throws IOException {
    return new Input(file.toString(), Files.newInputStream(file), notes);
  }

  /** Takes over a stream, with a name for it in messages; see {@link #open}. */
  public static Input of(String name, InputStream in, Consumer<String> notes) {
    return new Input(name, in, notes);
  }

  /** Reads one column of a table, by its number from 1 or its heading. Returns this input. */
  public Input column(String numberOrName) {
    column = requireNonNull(numberOrName);
    return this;
  }

  /** Hands each bad item's fault to a listener, in its turn, and goes on. Returns this input. */
  public Input keepGoing(Consumer<? super InputException> listener) {
    onFault = requireNonNull(listener);
    return this;
  }

  /**
   * Streams Dyck words, in the notations that {@link Notation#detect} tells, or as ordered trees.
   */
  public Stream<DyckWord> words() {
    return read(Selection.NONE, DyckWord.class);
  }

  /**
   * Streams Dyck words that are written in one notation.
   *
   * @throws IllegalArgumentException for {@link Notation#PARTITION}, which does not tell the size
   */
  public Stream<DyckWord> words(Notation notation) {
    if (notation == Notation.PARTITION) {
      throw new IllegalArgumentException("a partition does not tell the word's size");
    }
    return read(Selection.NONE.with(Common.FROM, notation.toString()), DyckWord.class);
  }

  /**
   * Streams trees with named leaves, of any size, with a NEXUS table's names in place. A tree that
   * is marked {@code [&U]} and taken as rooted gets a note.
   */
  public Stream<Topology> topologies(Rooting rooting) {
    return read(trees("topology", rooting), Topology.class);
  }

  /**
   * Streams trees with no names and no order of children, of any size, as words of {@link
   * Families#shapes}.
   */
  public Stream<DyckWord> shapes(Rooting rooting) {
    return read(trees("shape", rooting), DyckWord.class);
  }

  /** Streams the round brackets of any text, such as a treebank, and passes over the rest of it. */
  public Stream<DyckWord> brackets() {
    return read(Selection.NONE.with(Common.FROM, Common.BRACKETS_ONLY), DyckWord.class);
  }

  static Selection trees(String family, Rooting rooting) {
    return Selection.NONE
        .with(Common.FAMILY, family)
        .withRooting(requireNonNull(rooting), Selection.RootingSource.PROGRAM);
  }

  /** Streams RNA structures as words of {@link Families#motzkin}. */
  public Stream<String> structures() {
    return read(Selection.NONE.with(Common.FAMILY, "motzkin"), String.class);
  }

  /** Streams numbers, as {@link Numerals} reads them. */
  public Stream<BigInteger> numbers() {
    return read(ItemSyntax.NUMBERS, item -> Numerals.parse(item.text()));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private <W> Stream<W> read(Selection selection, Class<W> type) {
    Dialect<?> dialect = Catalogue.STANDARD.dialect(selection);
    return read(dialect.syntax(), item -> type.cast(dialect.read(item)));
  }

  private <T> Stream<T> read(ItemSyntax syntax, Function<Item, T> parser) {
    if (used) {
      throw new IllegalStateException(name + " has been read already");
    }
    used = true;
    ItemReader reader = new ItemReader(name, in, syntax, column, notes, () -> {});
    Notes itemNotes = new Notes(notes);
    return StreamSupport.stream(
        new Spliterators.AbstractSpliterator<T>(
            Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
          @Override
          public boolean tryAdvance(Consumer<? super T> action) {
            for (Item item; (item = next(reader)) != null; ) {
              T value = parse(item, parser);
              itemNotes.add(item);
              if (value != null) {
                action.accept(value);
                return true;
              }
            }
            return false;
          }
        },
        false);
  }

  private static @Nullable Item next(ItemReader reader) {
    try {
      return reader.next();
    } catch (Fault.Fatal e) {
      throw new InputException(e.fault());
    }
  }

  private <T> @Nullable T parse(Item item, Function<Item, T> parser) {
    try {
      return parser.apply(item);
    } catch (IllegalArgumentException e) {
      InputException fault = new InputException(item.locate(e));
      if (onFault == null) {
        throw fault;
      }
      onFault.accept(fault);
      return null;
    }
  }
}
