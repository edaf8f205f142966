package org.dyck.structure;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dyck.arithmetic.Decimal;
import org.dyck.family.Numbering;
import org.dyck.family.Numberings;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.tally.DyckPaths;
import org.dyck.tally.Odometer;
import org.dyck.tally.Recurrence;
import org.dyck.tally.StepRule;
import org.dyck.tally.Tally;
import org.dyck.text.Require;
import org.dyck.word.DyckWord;
import org.dyck.work.Job;
import org.dyck.work.Parallel;
import org.dyck.work.Progress;
import org.jspecify.annotations.Nullable;

/**
 * How many words of a range have each combination of values of some statistics. Exact and
 * immutable.
 *
 * <p>{@link #of} chooses the method. For Dyck words it uses a recurrence where there is one, in
 * polynomial time; the manual lists those, with their limits. Anything else is listed on all cores,
 * for ranges of up to 2^56 words, which is 32 pairs. Progress and interrupts are those of the
 * range's series.
 */
public final class Distribution {
  private static final int LISTED_BITS = 56;

  /** The words that one thread lists at a time. */
  private static final int PIECE = 1 << 18;

  private static final int PIECES_A_ROUND = 256;

  /**
   * The words that share their values.
   *
   * @param values one for each statistic
   * @param count the number of words
   */
  public record Row(List<Long> values, BigInteger count) {
    /** Copies the values. */
    public Row {
      values = List.copyOf(values);
    }
  }

  private final List<String> names;
  private final List<Row> rows;

  private Distribution(List<?> measures, List<Row> rows) {
    rows.sort((first, second) -> Tally.compare(first.values, second.values));
    this.names = measures.stream().map(Object::toString).toList();
    this.rows = Collections.unmodifiableList(rows);
  }

  /**
   * Counts all the words of a range.
   *
   * @throws IllegalArgumentException if the size is past the limit for these statistics, or one of
   *     them refuses a word
   */
  public static <W> Distribution of(Range<W> range, List<? extends Measure<? super W>> by) {
    DyckPaths paths = DyckPaths.of(Numberings.of(range), range.size());
    List<StepRule> rules = rules(by);
    Recurrence recurrence = paths == null || rules == null ? null : Recurrence.of(paths, rules);
    if (recurrence != null && range.size() <= recurrence.limit()) {
      List<Row> rows = new ArrayList<>();
      Numberings.watch(range, recurrence.rows())
          .forEach(row -> rows.add(new Row(row.values(), row.count())));
      return new Distribution(by, rows);
    }
    return list(range, 1, 1, by, recurrence == null ? 0 : recurrence.limit());
  }

  /**
   * Counts the words of one {@linkplain Ranks#shard shard}, by listing them. The counts of shards 1
   * to {@code shards} add up to those of the range.
   *
   * @throws IllegalArgumentException also unless 1 ≤ shard ≤ shards
   */
  public static <W> Distribution ofShard(
      Range<W> range, int shard, int shards, List<? extends Measure<? super W>> by) {
    return list(range, shard, shards, by, 0);
  }

  /** Returns the names of the statistics, as they print. */
  public List<String> names() {
    return names;
  }

  /** Returns the rows that have words, in the order of their values. */
  public List<Row> rows() {
    return rows;
  }

  /**
   * Returns the generating polynomial in q, or in q and t, as Sage reads it: {@code q^3 + 2*q*t}.
   *
   * @throws IllegalArgumentException unless there are one or two statistics
   */
  public String polynomial() {
    Require.within("for a polynomial, the number of statistics", names.size(), 1, 2);
    List<Row> terms = new ArrayList<>(rows);
    terms.sort(Comparator.comparing(row -> row.values.get(0), Comparator.reverseOrder()));
    List<String> sum = new ArrayList<>();
    for (Row term : terms) {
      List<String> product = new ArrayList<>();
      if (!term.count.equals(ONE)) {
        product.add(Decimal.format(term.count));
      }
      for (int i = 0; i < names.size(); i++) {
        long power = term.values.get(i);
        if (power != 0) {
          product.add("qt".charAt(i) + (power == 1 ? "" : "^" + power));
        }
      }
      sum.add(product.isEmpty() ? "1" : String.join("*", product));
    }
    return sum.isEmpty() ? "0" : String.join(" + ", sum);
  }

  private static <W> Distribution list(
      Range<W> range,
      int shard,
      int shards,
      List<? extends Measure<? super W>> by,
      int otherLimit) {
    if (range.size() > LISTED_BITS / 2
        || Progress.unwatched(range::count).bitLength() > LISTED_BITS) {
      Require.within(
          "for a tally by these statistics, size",
          range.size(),
          0,
          Math.max(listingLimit(range), otherLimit));
    }
    Ranks ranks = Progress.unwatched(range::ranks).shard(shard, shards);
    long words = ranks.count().longValue();
    Tally tally = Numberings.watch(range, () -> Job.run(words, job -> list(range, ranks, by, job)));
    List<Row> rows = new ArrayList<>();
    tally.sorted().forEach((values, count) -> rows.add(new Row(values, BigInteger.valueOf(count))));
    return new Distribution(by, rows);
  }

  /** Returns the largest size that can be listed, with no counting far above the range's size. */
  private static int listingLimit(Range<?> range) {
    Numbering<?> numbering = Numberings.of(range);
    int estimate =
        Math.min(numbering.maxSize(), numbering.estimateSize(ONE.shiftLeft(LISTED_BITS)) + 1);
    return Progress.unwatched(
        () -> {
          // A user's own family has no estimate, and is judged by its count.
          int limit = estimate <= 2 ? Math.max(estimate, range.size()) : estimate;
          while (limit <= range.size() + 2 && numbering.count(limit).bitLength() > LISTED_BITS) {
            limit--;
          }
          return limit;
        });
  }

  private static <W> Tally list(
      Range<W> range, Ranks ranks, List<? extends Measure<? super W>> by, Job job) {
    DyckPaths paths = DyckPaths.of(Numberings.of(range), range.size());
    List<StepRule> statistics = rules(by);
    boolean incremental = paths != null && statistics != null && range.size() > 0;
    long piece = incremental ? PIECE : PIECE / 32;
    Tally total = new Tally(by.size());
    for (Ranks rest = ranks; rest.count().signum() > 0; ) {
      Ranks round = rest.limit(BigInteger.valueOf(piece * PIECES_A_ROUND));
      int pieces = (int) ((round.count().longValue() - 1) / piece + 1);
      Parallel.each(
          pieces,
          true,
          i -> {
            job.advance(0);
            Ranks part = round.shard(i + 1, pieces);
            Tally tally = new Tally(by.size());
            if (incremental) {
              DyckPaths known = requireNonNull(paths);
              // A close-first piece is listed from its other end.
              W first = range.unrank(known.backwards() ? part.end().subtract(ONE) : part.start());
              new Odometer(known, DyckWord.parse(first.toString()), requireNonNull(statistics))
                  .count(part.count().longValue(), tally);
            } else {
              range.stream(part).forEach(word -> tally.add(k -> by.get(k).of(word)));
            }
            synchronized (total) {
              total.merge(tally);
            }
            job.advance(part.count().longValue());
          });
      rest = rest.from(round.end());
    }
    return total;
  }

  /** Returns the measures' rules if they are all statistics, and else null. */
  private static @Nullable List<StepRule> rules(List<?> measures) {
    return measures.stream().allMatch(Statistic.class::isInstance)
        ? measures.stream().map(measure -> ((Statistic) measure).rule).toList()
        : null;
  }
}
