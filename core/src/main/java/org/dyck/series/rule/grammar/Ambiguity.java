package org.dyck.series.rule.grammar;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import org.dyck.base.text.Quote;
import org.dyck.series.family.Draw;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.SplitMix;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.words.Lettering;
import org.jspecify.annotations.Nullable;

/**
 * What is known about whether a grammar has a word with two parses. No test settles that for all
 * grammars. The search is bounded by its steps and not by time, so it ends alike on every machine.
 *
 * @param witness describes a word with two parses, or is null if none was found
 * @param checked the length up to which every word was tried, or {@link Numbering#ENDLESS} for a
 *     proof
 */
public record Ambiguity(@Nullable String witness, int checked) {
  public static final Ambiguity NONE = new Ambiguity(null, Numbering.ENDLESS);

  private static final int LONGEST_TRIED = 64;
  private static final long WORK = 400_000;

  /**
   * Tries all short words, but only one of any letters that the parser treats alike, then long
   * ones.
   */
  public static Ambiguity search(Network network) {
    ParseCounts lengths = new ParseCounts(network, LONGEST_TRIED, true);
    long work = 0;
    int checked = 0;
    for (int length = 1; length <= LONGEST_TRIED && checked == length - 1; length++) {
      ChartTrail trail = new ChartTrail(network, lengths, length);
      int place = 0;
      for (int from = 0; place >= 0 && work + trail.work < WORK; ) {
        if (place == length && isAmbiguous(trail.chart(length))) {
          return new Ambiguity(describe(trail.chosen(), trail.chart(length)), checked);
        }
        boolean deeper = place < length && trail.choose(place, from, true) >= 0;
        place += deeper ? 1 : -1;
        from = deeper || place < 0 ? 0 : trail.nextDifferent(place);
      }
      work += trail.work;
      checked += place < 0 ? 1 : 0;
    }
    return checked >= network.longest[0]
        ? NONE
        : new Ambiguity(amongLonger(network, lengths, checked), checked);
  }

  private static @Nullable String amongLonger(Network network, ParseCounts lengths, int checked) {
    RandomGenerator random = new SplitMix(0);
    long work = 0;
    for (int i = 0; work < WORK && checked < LONGEST_TRIED; i++) {
      int length = checked + 1 + i / 16 % (LONGEST_TRIED - checked);
      work += 16;
      if (lengths.inside[0].terms[length].signum() > 0) {
        ChartTrail trail = new ChartTrail(network, lengths, length);
        for (int place = 0; place < length; place++) {
          Ints choices = new Ints();
          for (int from = 0;
              trail.choose(place, from, true) >= 0;
              from = trail.nextDifferent(place)) {
            choices.add(from);
          }
          trail.choose(
              place, choices.get(Draw.below(choices.size(), random.nextLong(), random)), true);
          work += choices.size();
        }
        if (isAmbiguous(trail.chart(length))) {
          return describe(trail.chosen(), trail.chart(length));
        }
        work += trail.work;
      }
    }
    return null;
  }

  static boolean isAmbiguous(Chart whole) {
    return requireNonNull(whole.parses).fork() != null;
  }

  static String describe(int[] word, Chart whole) {
    Chart.Fork fork = requireNonNull(requireNonNull(whole.parses).fork());
    return "the grammar is ambiguous: "
        + Quote.excerpt(Lettering.TEXT.word(word), fork.from())
        + " has two parses, which part in the rule "
        + fork.rule()
        + ", at letters "
        + (fork.from() + 1)
        + " to "
        + fork.to();
  }
}
