package org.dyck.structure;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Require;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;
import org.dyck.base.work.Notice;
import org.dyck.base.work.Parallel;
import org.dyck.base.work.Progress;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.series.family.Numbering;
import org.dyck.series.inside.Recipes;
import org.dyck.structure.tally.DyckPaths;
import org.dyck.structure.tally.Odometer;
import org.dyck.structure.tally.StepRule;
import org.dyck.structure.tally.Tally;
import org.dyck.structure.tally.TallyRow;
import org.dyck.word.DyckWord;

/** Tallies the words of a range by looking at each, on all cores. */
final class Listing {
  private static final int LISTED_BITS = 56;

  /** The words that one thread lists at a time. */
  private static final int PIECE = 1 << 18;

  private static final int PIECES_A_ROUND = 256;

  private Listing() {}

  /**
   * Refuses a range with too many words. The message takes the limit of another method into
   * account.
   */
  static void require(Range<?> range, int otherLimit) {
    if (range.size() > LISTED_BITS / 2
        || Progress.unwatched(range::count).bitLength() > LISTED_BITS) {
      Require.limit(
          "for a tally by these statistics, size",
          range.size(),
          0,
          Math.max(limit(range), otherLimit));
    }
  }

  /** Returns the largest size that can be listed, with no counting far above the range's size. */
  private static int limit(Range<?> range) {
    Numbering<?> numbering = Recipes.of(range).numbering();
    int estimate =
        Math.min(
            numbering.maxSize(), numbering.estimateSize(BigInteger.ONE.shiftLeft(LISTED_BITS)) + 1);
    return Progress.unwatched(
        () -> {
          // A rule and a user's own family have no estimate, and are judged by their counts.
          int limit = estimate <= 3 ? Math.max(estimate, range.size()) : estimate;
          while (limit <= range.size() + 2
              && (numbering.count(limit).bitLength() > LISTED_BITS
                  || (limit > 0 && limit < range.size() && !numbering.hasWords(limit)))) {
            limit--;
          }
          return limit;
        });
  }

  /** Returns the rows of one shard, each with the size before its values. */
  static <W> List<TallyRow> rows(Range<W> range, int shard, int shards, Measures<W> by) {
    Tally tally = new Tally(by.all().size());
    Ranks ranks = Progress.unwatched(range::ranks).shard(shard, shards);
    Notice.LISTING.give();
    Job.run(ranks.count().longValue(), job -> list(range, ranks, by, tally, job));
    List<TallyRow> rows = new ArrayList<>();
    tally
        .sorted()
        .forEach(
            (values, count) ->
                rows.add(new TallyRow(values, BigInteger.valueOf(count)).ofSize(range.size())));
    return rows;
  }

  private static <W> Tally list(Range<W> range, Ranks ranks, Measures<W> by, Tally total, Job job) {
    List<StepRule> rules = by.dyckRules();
    DyckPaths paths =
        rules != null && range.size() > 0 && Engine.ODOMETER.isOn()
            ? DyckPaths.of(by.recipe(), range.size())
            : null;
    long piece = paths != null ? PIECE : PIECE / 32;
    Ranks rest = ranks;
    while (rest.count().signum() > 0) {
      Ranks round = rest.limit(BigInteger.valueOf(piece * PIECES_A_ROUND));
      int pieces = (int) ((round.count().longValue() - 1) / piece + 1);
      Parallel.each(
          pieces,
          true,
          i -> {
            job.advance(0);
            Ranks part = round.shard(i + 1, pieces);
            Tally tally = new Tally(by.all().size());
            if (paths != null) {
              // A close-first piece is listed from its other end.
              W first =
                  range.unrank(
                      paths.backwards() ? part.end().subtract(BigInteger.ONE) : part.start());
              new Odometer(paths, DyckWord.parse(first.toString()), requireNonNull(rules))
                  .count(part.count().longValue(), tally);
            } else {
              range.stream(part).forEach(word -> tally.add(k -> by.all().get(k).of(word)));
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
}
