package org.dyck.catalogue;

import org.dyck.format.Grammar;
import org.dyck.format.Item;
import org.dyck.notation.DotBracket;
import org.dyck.notation.Notation;
import org.dyck.series.Series;

/** Motzkin words, which are also RNA structures. */
final class RnaDialect extends LetterDialect {
  RnaDialect(Series<String> series, Selection selection) {
    super(series, selection, Notation.PARENS.toString(), DOT_BRACKET);
  }

  @Override
  public Grammar grammar() {
    return new Grammar(Grammar.Kind.RNA, "0.()[]");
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
    return DOT_BRACKET.equals(selection.to) ? DotBracket.format(word) : word;
  }
}
