package org.dyck.input.dialect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.notation.Notation;
import org.dyck.series.DyckSeries;
import org.dyck.series.Series;
import org.dyck.structure.Balance;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.structure.WordMap;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/** Dyck words, all of them or some, in any {@link Notation}. */
public final class DyckDialect extends Dialect<DyckWord> {
  private final DyckNotations notations;
  private final List<WordMap> maps = new ArrayList<>();

  /** Whether the trees that the user has in mind are the words' binary trees. */
  private final boolean binary;

  /** Takes whether the words stand for full binary trees. */
  public DyckDialect(Series<DyckWord> series, boolean full, Selection selection) {
    super(series, selection);
    notations = new DyckNotations(selection, full, Notation.PARENS);
    binary = DyckNotations.isOfBinaryTrees(notations.from) || (full && notations.from == null);
    for (WordMap map : selection.all(Common.APPLY)) {
      // The siblings to sort are those of the tree as it was written.
      maps.add(binary && map == WordMap.CANONICAL ? WordMap.CANONICAL_BINARY : map);
    }
  }

  @Override
  public ItemSyntax syntax() {
    return notations.syntax();
  }

  @Override
  DyckWord parse(Item item) {
    DyckWord word =
        item.isTree()
            ? item.tree(arity(), false).word()
            : notations.read(item.text(), requiredSize());
    for (WordMap map : maps) {
      word = map.apply(word);
    }
    try {
      numbering.sizeOf(word);
    } catch (MalformedWordException e) {
      throw inText(item, e, word.length(), arity());
    }
    return word;
  }

  @Override
  public IllegalArgumentException inText(Item item, MalformedWordException fault) {
    return inText(item, fault, item.isTree() ? 0 : parse(item).length(), ParsedTree.ORDERED);
  }

  private IllegalArgumentException inText(
      Item item, MalformedWordException fault, int length, int arity) {
    if (maps.isEmpty() && item.isTree()) {
      return item.tree(arity, true).inText(fault);
    }
    return maps.isEmpty() && notations.isLetterwise(item.text(), length)
        ? fault
        : new IllegalArgumentException(
            "at letter " + fault.position() + " of the word, " + fault.reason(), fault);
  }

  @Override
  public String write(DyckWord word) {
    return notations.write(word);
  }

  @Override
  public boolean writesPlainLines() {
    return notations.to == Notation.PARENS;
  }

  @Override
  public boolean readsPackedWords() {
    return series instanceof DyckSeries && Collections.disjoint(selection.given(), Common.READING);
  }

  @Override
  public DyckWord shape(DyckWord word) {
    return word;
  }

  @Override
  public Measure<DyckWord> measure(String name) {
    Measure<DyckWord> statistic = Choice.among(statistics(), name);
    return binary && statistic instanceof Balance
        ? Measure.named(name, word -> statistic.of(DyckNotations.ordered(word)))
        : statistic;
  }

  @Override
  void requireWritable(int pairs) {
    notations.requireWritable(pairs);
  }

  private int arity() {
    return binary ? 2 : ParsedTree.ORDERED;
  }

  @Override
  List<Message> ownDoubts(List<String> statistics) {
    return binary && statistics.contains(Statistic.HEIGHT.toString())
        ? List.of(
            Message.of(
                "height is the depth of the word's brackets; the binary tree's own height is "
                    + Balance.TREE_HEIGHT))
        : List.of();
  }
}
