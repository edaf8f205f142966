package org.dyck.picture;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dyck.base.text.Quote;
import org.dyck.series.Series;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.inside.Recipes;
import org.dyck.word.DyckWord;

/**
 * A word as the steps that a picture shows.
 *
 * @param letters the number of its letters
 * @param steps gives the step of the letter at an offset
 * @param signs gives that letter as it prints
 * @param name what a title calls the word
 */
record Trace(
    int letters, IntFunction<WalkPlan.Step> steps, IntFunction<String> signs, String name) {
  private static final int NAMED_LETTERS = 40;
  private static final WalkPlan.Step UP = new WalkPlan.Step(1, 1);
  private static final WalkPlan.Step DOWN = new WalkPlan.Step(-1, 1);

  static Trace of(DyckWord word) {
    String name =
        word.length() <= NAMED_LETTERS
            ? word.toString()
            : "a word of " + Quote.count(word.size()) + " pairs";
    return new Trace(
        word.length(), i -> word.isOpen(i) ? UP : DOWN, i -> word.isOpen(i) ? "(" : ")", name);
  }

  /** Refuses a word that the series lacks, or a series whose words have no heights. */
  static <W> Trace of(Series<W> series, W word) {
    WalkPlan<W> plan = Recipes.of(series).plan();
    if (plan == null || !plan.hasHeights()) {
      throw new IllegalArgumentException(
          "these words have no heights, so there is no path to draw");
    }
    series.rangeOf(word);
    int[] written = plan.spelling().places(word);
    int[] starts =
        IntStream.range(0, written.length).filter(i -> written[i] != plan.landing()).toArray();
    int[] places =
        starts.length == written.length
            ? written
            : Arrays.stream(starts).map(i -> written[i]).toArray();
    boolean isPlain = written.length <= NAMED_LETTERS && word.toString().matches("[\\w()\\[\\]]*");
    // A letter beyond the basic plane would take two cells of text.
    IntFunction<String> signs =
        i -> {
          int letter = plan.alphabet().letter(places[i]);
          return Character.isBmpCodePoint(letter) ? String.valueOf((char) letter) : "?";
        };
    return new Trace(
        places.length,
        i -> new WalkPlan.Step(plan.riseAt(written, starts[i]), plan.width(places[i])),
        signs,
        isPlain ? word.toString() : "a word of " + Quote.plural(written.length, "letter"));
  }

  int rise(int offset) {
    return steps.apply(offset).rise();
  }

  int width(int offset) {
    return steps.apply(offset).width();
  }

  /** The rectangle that a path fills. */
  record Extent(long width, int lowest, int highest, int end) {}

  Extent extent() {
    long width = 0;
    int height = 0;
    int lowest = 0;
    int highest = 0;
    for (int i = 0; i < letters; i++) {
      width += width(i);
      height += rise(i);
      lowest = Math.min(lowest, height);
      highest = Math.max(highest, height);
    }
    return new Extent(width, lowest, highest, height);
  }
}
