package org.dyck.series.rule.grammar;

import java.math.BigInteger;
import java.util.Map;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Uniform;
import org.dyck.series.ranking.Trail;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.words.Departure;
import org.dyck.series.rule.words.Horizon;
import org.dyck.series.rule.words.Lettering;
import org.dyck.series.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * The words of a {@link Network}. They are counted as parses, so each must have only one.
 *
 * @param <W> the type of a word
 */
public final class GrammarWords<W> extends RuleWords<W> {

  /** A sample is refused once this many words have been drawn in a row and not kept. */
  private static final int MOST_TRIES = 100_000;

  /** It is refused at once if the first word that is drawn has more parses than this. */
  private static final int MOST_PARSE_BITS = 24;

  private static final int TRIES_BEFORE_MEMO = 20;
  private static final long MOST_LETTERS_TRIED = 2_000_000;

  public final Network network;
  private final int longest;
  private final Supplier<Ambiguity> test;
  private @Nullable Ambiguity tested;
  private final Horizon<ParseCounts> lengths;
  private final Horizon<ParseCounts> counts;
  private final Horizon<ParseSampler> samplers;

  /**
   * Takes the test for ambiguity, which is made only when its outcome is needed, and the {@link
   * #longest} length.
   */
  public GrammarWords(
      Network network, Lettering<W> lettering, Supplier<Ambiguity> test, int longest) {
    super(lettering, NESTED_LIMIT);
    this.network = network;
    this.test = test;
    this.longest = longest;
    lengths =
        new Horizon<>(
            limit, bound -> new ParseCounts(network, bound, true), ParseCounts::insideBytes);
    counts =
        new Horizon<>(
            limit, bound -> new ParseCounts(network, bound, false), ParseCounts::insideBytes);
    samplers =
        new Horizon<>(
            limit, bound -> new ParseSampler(network, counts.upTo(bound)), ParseSampler::bytes);
  }

  private synchronized Ambiguity verdict() {
    if (tested == null) {
      tested = test.get();
    }
    return tested;
  }

  @Override
  protected int longest() {
    return longest;
  }

  @Override
  public LetterSet letters() {
    return Edges.lettersOf(network.letters);
  }

  @Override
  public @Nullable Departure departure(int[] word) {
    Chart chart = Chart.parse(network, word);
    return chart.place == word.length && chart.parses != null
        ? null
        : new Departure(chart.place, chart.nextLetters(), chart.parses != null);
  }

  @Override
  public boolean hasWords(int size) {
    int length = length(size);
    return lengths.upTo(length).inside[0].terms[length].signum() > 0;
  }

  @Override
  public @Nullable String ambiguity() {
    return verdict().witness();
  }

  @Override
  public @Nullable String caveat() {
    return verdict().equals(Ambiguity.NONE) || !isCountable()
        ? null
        : "the grammar could not be proved unambiguous; no word of up to "
            + verdict().checked()
            + " letters has two parses, and a longer one that has would make counts and ranks too high";
  }

  @Override
  public int certainTo() {
    return verdict().checked();
  }

  private ParseCounts parseCounts(int length) {
    if (!isCountable()) {
      throw refusal(verdict().witness());
    }
    return counts.upTo(length);
  }

  private static IllegalArgumentException refusal(@Nullable String witness) {
    return new IllegalArgumentException(
        witness
            + "; its words can be checked, listed and sampled, but to count or number them, rewrite that rule or narrow the series so that it lacks such words");
  }

  @Override
  public BigInteger count(int size) {
    int length = length(size);
    return parseCounts(length).inside[0].terms[length];
  }

  @Override
  public BigInteger rank(W given, int size, BigInteger count) {
    int[] word = lettering.letters(given.toString());
    ParseCounts known = parseCounts(word.length);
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
  public W unrank(int size, BigInteger rank, BigInteger count) {
    int length = length(size);
    ParseCounts known = parseCounts(length);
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
          return lettering.word(word);
        });
  }

  private static void requireOneParse(int[] word, Chart whole) {
    if (Ambiguity.isAmbiguous(whole)) {
      throw refusal(Ambiguity.describe(word, whole));
    }
  }

  /** A word with k parses is drawn k times too often, so it is kept once in k times. */
  @Override
  public W random(int size, RandomGenerator random, Supplier<W> byRank) {
    int length = length(size);
    ParseSampler sampler = samplers.upTo(length);
    ParseMemo known = null;
    for (long tries = 1; ; tries++) {
      int[] word = sampler.draw(length, random);
      if (verdict().equals(Ambiguity.NONE)) {
        return lettering.word(word);
      }
      // Where most draws are in vain, a few forms of word have nearly all the parses.
      known = tries == TRIES_BEFORE_MEMO ? new ParseMemo(network) : known;
      BigInteger parses = known == null ? Chart.parses(network, word) : known.of(word);
      if (Uniform.below(parses, random).signum() == 0) {
        return lettering.word(word);
      } else if (tries > MOST_TRIES
          || tries * length > MOST_LETTERS_TRIED
          || (tries == 1 && parses.bitLength() > MOST_PARSE_BITS)) {
        throw new LimitException(
            Ambiguity.describe(word, Chart.parse(network, word))
                + "; with "
                + Quote.number(parses)
                + " parses for such a word, a uniform sample would take too long");
      }
    }
  }

  @Override
  protected Trail trail(int length) {
    return new ChartTrail(network, lengths.upTo(length), length);
  }
}
