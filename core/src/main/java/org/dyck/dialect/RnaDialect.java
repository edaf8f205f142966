package org.dyck.dialect;

import org.dyck.notation.DotBracket;
import org.dyck.notation.Notation;
import org.dyck.option.Common;
import org.dyck.option.Selection;
import org.dyck.reader.Item;
import org.dyck.reader.ItemSyntax;
import org.dyck.series.Series;

/** Motzkin words, which are also RNA structures. */
public final class RnaDialect extends LetterDialect {
  public RnaDialect(Series<String> series, Selection selection) {
    super(series, selection, Notation.PARENS.toString(), Common.DOT_BRACKET);
  }

  @Override
  public ItemSyntax syntax() {
    return new ItemSyntax(ItemSyntax.Kind.RNA, "0.()[]");
  }

  @Override
  String parse(Item item) {
    return DotBracket.parse(item.text(), series);
  }

  @Override
  public String prefix(String typed) {
    return super.prefix(typed.replace('.', '0'));
  }

  @Override
  public String write(String word) {
    return Common.DOT_BRACKET.equals(selection.get(Common.TO)) ? DotBracket.format(word) : word;
  }
}
