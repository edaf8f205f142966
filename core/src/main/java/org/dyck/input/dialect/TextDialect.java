package org.dyck.input.dialect;

import org.dyck.base.text.Quote;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.limit.LimitException;
import org.dyck.series.Series;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.JsonString;
import org.jspecify.annotations.Nullable;

/** The strings of a rule. They are read and written as they stand, or as JSON strings. */
public final class TextDialect extends LetterDialect {
  private final boolean mayHaveControls;
  private @Nullable Series<String> overAllLetters;

  public TextDialect(Series<String> series, Selection selection) {
    super(series, selection, Common.JSON_STRING);
    mayHaveControls = control(this.series.alphabet()) >= 0;
  }

  /** Returns the offset of the first line break or other control letter, or -1. */
  private static int control(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (JsonString.isControl(text.charAt(i))) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public ItemSyntax syntax() {
    return new ItemSyntax(ItemSyntax.Kind.LINES, "");
  }

  @Override
  String parse(Item item) {
    String text = item.text();
    if (selection.has(Common.FROM)) {
      return JsonString.read(text, this::word);
    } else if (mayHaveControls && control(text) >= 0) {
      throw Problem.at(
          control(text) + 1,
          "found a control letter; such a word is read only with ",
          Common.FROM.is(Common.JSON_STRING));
    }
    return word(text);
  }

  /** Says so if a word fails only since the default letters lack one of its own. */
  private String word(String text) {
    try {
      return series.parse(text);
    } catch (MalformedWordException e) {
      if (!recipe.hasDefaultLetters()
          || LetterSet.in(text).and(recipe.alphabet().not()).isEmpty()
          || !passesOverAllLetters(text)) {
        throw e;
      }
      throw Problem.at(
          e.position(),
          e.reason() + "; the default letters are printable ASCII, and this word passes with ",
          Common.LETTERS.is("all"));
    }
  }

  private synchronized boolean passesOverAllLetters(String text) {
    try {
      if (overAllLetters == null) {
        overAllLetters = series.over("all");
      }
      return overAllLetters.contains(text);
    } catch (LimitException e) {
      return false;
    }
  }

  @Override
  public String write(String word) {
    if (selection.has(Common.TO)) {
      return JsonString.write(word);
    } else if (mayHaveControls
        && !Boolean.TRUE.equals(selection.get(Common.JSON))
        && control(word) >= 0) {
      throw Problem.usage(
          "the word "
              + Quote.excerpt(word, control(word))
              + " has a line break or another control letter, so it is written only with ",
          Common.TO.is(Common.JSON_STRING),
          selection.has(Common.JSON) ? Message.of(" or ", Common.JSON) : "");
    }
    return word;
  }
}
