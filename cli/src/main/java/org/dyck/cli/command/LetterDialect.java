package org.dyck.cli.command;

import java.util.Arrays;
import org.dyck.cli.io.Grammar;
import org.dyck.cli.io.Item;
import org.dyck.notation.DotBracket;
import org.dyck.notation.Letters;
import org.dyck.series.Series;

/** The families whose words are written in their own letters, or as RNA structures. */
final class LetterDialect extends Dialect<String> {
  private final boolean motzkin;
  private final boolean dots;

  /** {@code chosen} is the option that picked the family, for messages. */
  LetterDialect(
      Series<String> series, boolean motzkin, String chosen, ReadOptions read, WriteOptions write) {
    super(series, read);
    this.motzkin = motzkin;
    this.dots = NotationNames.DOT_BRACKET.equals(write.to);
    for (String name : Arrays.asList(read.from, write.to)) {
      boolean supported =
          name == null
              || (motzkin && (name.equals("parens") || name.equals(NotationNames.DOT_BRACKET)));
      UsageException.refuse(
          !supported, "the notation " + name + " is not supported with " + chosen);
    }
    UsageException.refuse(!read.maps.isEmpty(), "--apply is not supported with " + chosen);
    UsageException.refuse(write.labels, "--labels is not supported with " + chosen);
  }

  @Override
  Grammar grammar() {
    return motzkin
        ? new Grammar(Grammar.Kind.RNA, "0.()[]")
        : new Grammar(Grammar.Kind.WORDS, series.alphabet());
  }

  @Override
  String read(Item item) {
    String word =
        motzkin ? DotBracket.parse(item.text(), series) : Letters.parse(item.text(), series);
    if (size != null && series.rangeOf(word).size() != size) {
      throw new IllegalArgumentException(
          "found size " + series.rangeOf(word).size() + " where size " + size + " was given");
    }
    return word;
  }

  @Override
  String prefix(String typed) {
    return super.prefix(motzkin ? typed.replace('.', '0') : typed);
  }

  @Override
  String write(String word) {
    return dots ? DotBracket.format(word) : word;
  }
}
