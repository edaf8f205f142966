package org.dyck.dialect;

import org.dyck.notation.Letters;
import org.dyck.option.Common;
import org.dyck.option.Problem;
import org.dyck.option.Selection;
import org.dyck.reader.Item;
import org.dyck.reader.ItemSyntax;
import org.dyck.series.Series;
import org.dyck.word.DyckWord;

/** The families whose words are written in their own letters, and are no trees. */
public class LetterDialect extends Dialect<String> {
  public LetterDialect(Series<String> series, Selection selection, String... notations) {
    super(series, selection);
    allowOnly(notations);
    selection.refuse(selection.has(Common.LABELS), Common.LABELS);
  }

  @Override
  public ItemSyntax syntax() {
    return new ItemSyntax(ItemSyntax.Kind.WORDS, series.alphabet());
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
    throw Problem.usage("the words of ", selection.chosen(), " are no trees");
  }
}
