package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

/** Prints the page's times. It is a measurement and not a test, so only its name runs it. */
class PageTiming {
  @Test
  void measure() {
    try (Browser browser = Browser.chromium()) {
      browser.open("");
      DyckSeries series = DyckSeries.of(Order.OPEN_FIRST);
      for (int pairs : new int[] {1_000, 10_000}) {
        DyckWord word = series.range(pairs).random(new Random(1));
        String index = series.index(word).toString();
        System.out.println(
            "page pairs="
                + pairs
                + " index_ms="
                + median(browser, "word", word.toString(), "index", index)
                + " word_ms="
                + median(browser, "index", index, "word", word.toString()));
      }
    }
  }

  private static long median(
      Browser browser, String field, String text, String answerField, String answer) {
    long[] millis = new long[5];
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      browser.paste(field, text);
      browser.settle();
      millis[i] = (System.nanoTime() - start) / 1_000_000;
      assertThat(browser.text(answerField)).isEqualTo(answer);
    }
    Arrays.sort(millis);
    return millis[millis.length / 2];
  }
}
