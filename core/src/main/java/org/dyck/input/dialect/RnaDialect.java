package org.dyck.input.dialect;

import java.util.List;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.notation.DotBracket;
import org.dyck.notation.Notation;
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
  List<Message> ownDoubts(List<String> statistics) {
    return selection.all(Common.REGEX).toString().contains("\\.")
        ? List.of(
            Message.of(
                "to ", Common.REGEX, " an unpaired base is the letter 0, so \\. matches nothing"))
        : List.of();
  }

  @Override
  public String write(String word) {
    return Common.DOT_BRACKET.equals(selection.get(Common.TO)) ? DotBracket.format(word) : word;
  }
}
