package org.dyck.catalogue;

import org.dyck.format.Grammar;
import org.dyck.format.Item;
import org.dyck.notation.Letters;
import org.dyck.series.Series;
import org.dyck.word.DyckWord;

/** The families whose words are written in their own letters, and are no trees. */
class LetterDialect extends Dialect<String> {
  LetterDialect(Series<String> series, Selection selection, String... notations) {
    super(series, selection);
    selection.allowOnly(notations);
    selection.refuse(selection.labels, "--labels");
  }

  @Override
  public Grammar grammar() {
    return new Grammar(Grammar.Kind.WORDS, series.alphabet());
  }

  @Override
  String parse(Item item) {
    return Letters.parse(item.text(), series);
  }

  @Override
  public String write(String word) {
    return word;
  }

  @Override
  public boolean hasTrees() {
    return false;
  }

  @Override
  public DyckWord shape(String word) {
    throw new UsageException("the words of " + selection.chosen() + " are no trees");
  }
}
