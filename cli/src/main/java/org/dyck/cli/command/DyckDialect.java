package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dyck.cli.io.Grammar;
import org.dyck.cli.io.Item;
import org.dyck.notation.Newick;
import org.dyck.notation.Notation;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.PackedRange;
import org.dyck.series.Series;
import org.dyck.structure.WordMap;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/** Dyck words, all of them or those of bounded depth, in any {@link Notation}. */
final class DyckDialect<W> extends Dialect<W> {
  private final @Nullable Notation from;
  private final Notation to;
  private final boolean labels;
  private final List<WordMap> maps = new ArrayList<>();
  private final Function<DyckWord, W> admit;

  /** For a series whose words are strings of round brackets. */
  DyckDialect(Series<W> series, ReadOptions read, WriteOptions write) {
    this(series, word -> series.parse(word.toString()), read, write);
  }

  private DyckDialect(
      Series<W> series, Function<DyckWord, W> admit, ReadOptions read, WriteOptions write) {
    super(series, read);
    this.admit = admit;
    from = read.from == null ? null : NotationNames.dyck(read.from);
    to = write.to == null ? Notation.PARENS : NotationNames.dyck(write.to);
    labels = write.labels;
    UsageException.refuse(
        from == Notation.PARTITION && read.size == null,
        "--from partition needs -n, as the parts do not tell the size");
    UsageException.refuse(
        labels && to != Notation.NEWICK && to != Notation.BINARY_NEWICK,
        "--labels needs --to newick or binary-newick");
    boolean binary = from == Notation.BINARY_NEWICK || from == Notation.BINARY_TREE;
    for (WordMap map : read.maps) {
      // The siblings to sort are those of the tree as it was written.
      maps.add(binary && map == WordMap.CANONICAL ? WordMap.CANONICAL_BINARY : map);
    }
  }

  static DyckDialect<DyckWord> plain(DyckSeries series, ReadOptions read, WriteOptions write) {
    return new DyckDialect<>(series, word -> word, read, write);
  }

  /** For commands that only look at words, and never number them. */
  static DyckDialect<DyckWord> reading(ReadOptions read) {
    return plain(DyckSeries.of(Order.OPEN_FIRST), read, new WriteOptions());
  }

  @Override
  boolean readsPackedWords() {
    return isOpenFirstDyck() && from == null && maps.isEmpty() && size == null;
  }

  /** Whether {@link PackedRange} lists just what {@link #write} would. */
  boolean writesPackedWords() {
    return isOpenFirstDyck() && to == Notation.PARENS;
  }

  private boolean isOpenFirstDyck() {
    return series instanceof DyckSeries dyck && dyck.order() == Order.OPEN_FIRST;
  }

  DyckWord toDyck(W word) {
    return word instanceof DyckWord dyck ? dyck : DyckWord.parse(word.toString());
  }

  @Override
  Grammar grammar() {
    if (from == null) {
      return new Grammar(Grammar.Kind.WORDS_OR_TREES, "()012UDud");
    }
    return switch (from) {
      case NEWICK -> new Grammar(Grammar.Kind.TREES, "()");
      case BINARY_NEWICK -> new Grammar(Grammar.Kind.BINARY_TREES, "()");
      case DECIMAL -> Grammar.NUMBERS;
      case PARENS, BINARY, ONE_TWO, STEPS -> new Grammar(Grammar.Kind.WORDS, "()012UDud");
      case BINARY_TREE -> new Grammar(Grammar.Kind.WORDS, "[]nul");
      default -> new Grammar(Grammar.Kind.WORDS, "[]0123456789");
    };
  }

  @Override
  W read(Item item) {
    DyckWord word = item.word();
    if (word == null || (size != null && word.size() != size)) {
      Notation notation = from == null ? Notation.detect(item.text()) : from;
      word = size == null ? notation.parse(item.text()) : notation.parse(item.text(), size);
    }
    for (WordMap map : maps) {
      word = map.apply(word);
    }
    return admit.apply(word);
  }

  @Override
  String write(W word) {
    DyckWord dyck = toDyck(word);
    if (labels) {
      return to == Notation.NEWICK ? Newick.labelled(dyck) : Newick.labelledBinary(dyck);
    }
    return to.format(dyck);
  }
}
