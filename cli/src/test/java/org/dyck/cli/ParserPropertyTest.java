package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Random;
import org.dyck.Rounds;
import org.dyck.notation.Notation;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

class ParserPropertyTest {
  private static final String NOISE = "()[]{},;:'\" \t\r\n#.-+eE^_0129UdA&>（\uFEFF\u0000";

  @Test
  void damagedItemsRoundTripOrAreRefused() {
    Random random = new Random(12);
    Range<DyckWord> range = DyckSeries.of(Order.OPEN_FIRST).range(9);
    for (int round = 0; round < Rounds.of(8_000, 30_000); round++) {
      // Most rounds go to the library, where each is cheap.
      int library = ParserFuzzer.NOTATIONS + 2;
      int choice =
          round % 10 == 0 ? random.nextInt(library, ParserFuzzer.CHOICES) : random.nextInt(library);
      Notation notation =
          choice == ParserFuzzer.NOTATIONS
              ? Notation.DECIMAL
              : Notation.values()[choice < ParserFuzzer.NOTATIONS ? choice : random.nextInt(8)];
      StringBuilder text = new StringBuilder(notation.format(range.random(random)));
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(2),
            random.nextInt(4) == 0 ? "" : "" + NOISE.charAt(random.nextInt(NOISE.length())));
      }
      ParserFuzzer.fuzzerTestOneInput(((char) choice + text.toString()).getBytes(UTF_8));
    }
  }

  /** The JDK strips the separators U+001C to U+001F as blanks, and keeps a no-break space. */
  @Test
  void aLineOfOneOddBlankBreaksNoParser() {
    for (int choice = 0; choice < ParserFuzzer.CHOICES; choice++) {
      for (char blank : "\u001C\u000B\u00A0\u2028\u200B".toCharArray()) {
        ParserFuzzer.fuzzerTestOneInput(("" + (char) choice + blank).getBytes(UTF_8));
        ParserFuzzer.fuzzerTestOneInput(
            ((char) choice + "(a,\n" + blank + "\nb);").getBytes(UTF_8));
      }
    }
  }
}
