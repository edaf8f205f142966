package org.dyck.rule.grammar;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.dyck.family.Uniform;
import org.dyck.limit.LimitException;
import org.dyck.rule.automaton.Departure;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.words.Horizon;
import org.dyck.rule.words.Language;
import org.dyck.text.Quote;
import org.dyck.work.Job;
import org.jspecify.annotations.Nullable;

/** The words of a {@link Network}. They are counted as parses, so each must have only one. */
public final class GrammarLanguage implements Language {
  public static final int LIMIT = 2_000;

  /** A sample is refused once this many words have been drawn in a row and not kept. */
  private static final int MOST_TRIES = 100_000;

  /** It is refused at once if the first word that is drawn has more parses than this. */
  private static final int MOST_PARSE_BITS = 24;

  private static final long MOST_LETTERS_TRIED = 2_000_000;

  private final Network network;
  private final Ambiguity ambiguity;
  private final Horizon<ParseCounts> lengths;
  private final Horizon<ParseCounts> counts;
  private final Horizon<ParseSampler> samplers;

  public GrammarLanguage(Network network, Ambiguity ambiguity) {
    this.network = network;
    this.ambiguity = ambiguity;
    lengths = new Horizon<>(LIMIT, bound -> new ParseCounts(network, bound, true));
    counts = new Horizon<>(LIMIT, bound -> new ParseCounts(network, bound, false));
    samplers = new Horizon<>(LIMIT, bound -> new ParseSampler(network, counts.upTo(bound)));
  }

  @Override
  public int limit() {
    return LIMIT;
  }

  @Override
  public int longest() {
    return network.longest[0];
  }

  @Override
  public LetterSet letters() {
    return LetterSet.ofEdges(network.letters);
  }

  @Override
  public @Nullable Departure departure(int[] word) {
    Chart chart = Chart.parse(network, word);
    return chart.place == word.length && chart.parses != null
        ? null
        : new Departure(chart.place, chart.nextLetters(), chart.parses != null);
  }

  @Override
  public boolean hasWords(int length) {
    return lengths.upTo(length).inside[0].terms[length].signum() > 0;
  }

  @Override
  public boolean isCountable() {
    return ambiguity.witness() == null;
  }

  @Override
  public @Nullable String caveat() {
    return ambiguity.equals(Ambiguity.NONE) || !isCountable()
        ? null
        : "the grammar could not be proved unambiguous; no word of up to "
            + ambiguity.checked()
            + " letters has two parses, and a longer one that has would make counts and ranks too high";
  }

  private ParseCounts counts(int length) {
    if (!isCountable()) {
      throw refusal(ambiguity.witness());
    }
    return counts.upTo(length);
  }

  private static IllegalArgumentException refusal(@Nullable String witness) {
    return new IllegalArgumentException(
        witness
            + "; its words can be checked, listed and drawn, but to count or number them, rewrite that rule or narrow the series so that it lacks such words");
  }

  @Override
  public BigInteger count(int length) {
    return counts(length).inside[0].terms[length];
  }

  @Override
  public BigInteger rank(int[] word) {
    ParseCounts known = counts(word.length);
    return Job.run(
        word.length,
        job -> {
          BigInteger rank = BigInteger.ZERO;
          Chart chart = new Chart(network);
          for (int place = 0; place < word.length; place++) {
            job.advance(1);
            known.prepare(chart, word.length - place);
            int first = 0;
            BigInteger each = BigInteger.ZERO;
            for (Map.Entry<Integer, BigInteger> run :
                known.runs(chart, word.length - place - 1, word[place]).entrySet()) {
              rank = rank.add(each.multiply(BigInteger.valueOf(run.getKey() - first)));
              first = run.getKey();
              each = run.getValue();
            }
            chart = new Chart(chart, word[place]);
          }
          requireOneParse(word, chart);
          return rank;
        });
  }

  @Override
  public int[] unrank(int length, BigInteger rank) {
    ParseCounts known = counts(length);
    return Job.run(
        length,
        job -> {
          int[] word = new int[length];
          BigInteger rest = rank;
          Chart chart = new Chart(network);
          for (int place = 0; place < length; place++) {
            job.advance(1);
            known.prepare(chart, length - place);
            BigInteger each = BigInteger.ZERO;
            for (Map.Entry<Integer, BigInteger> run :
                known.runs(chart, length - place - 1, Integer.MAX_VALUE).entrySet()) {
              BigInteger all = each.multiply(BigInteger.valueOf(run.getKey() - word[place]));
              if (rest.compareTo(all) < 0) {
                break;
              }
              rest = rest.subtract(all);
              word[place] = run.getKey();
              each = run.getValue();
            }
            BigInteger[] parts = rest.divideAndRemainder(each);
            word[place] += parts[0].intValue();
            rest = parts[1];
            chart = new Chart(chart, word[place]);
          }
          requireOneParse(word, chart);
          return word;
        });
  }

  private static void requireOneParse(int[] word, Chart whole) {
    if (Ambiguity.isAmbiguous(whole)) {
      throw refusal(Ambiguity.describe(word, whole));
    }
  }

  /** A word with k parses is drawn k times too often, so it is kept once in k times. */
  @Override
  public int[] random(int length, RandomGenerator random) {
    ParseSampler sampler = samplers.upTo(length);
    for (long tries = 1; ; tries++) {
      int[] word = sampler.draw(length, random);
      if (ambiguity.equals(Ambiguity.NONE)) {
        return word;
      }
      Chart whole = Chart.parse(network, word);
      BigInteger parses = requireNonNull(whole.parses).ways();
      if (Uniform.below(parses, random).signum() == 0) {
        return word;
      } else if (tries > MOST_TRIES
          || tries * length > MOST_LETTERS_TRIED
          || (tries == 1 && parses.bitLength() > MOST_PARSE_BITS)) {
        throw new LimitException(
            Ambiguity.describe(word, whole)
                + "; with "
                + Quote.number(parses)
                + " parses for such a word, a uniform sample would take too long");
      }
    }
  }

  @Override
  public Trail trail(int length) {
    return new ChartTrail(network, lengths.upTo(length), length);
  }
}
