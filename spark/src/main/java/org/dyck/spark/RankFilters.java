package org.dyck.spark;

import java.util.Arrays;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Not;
import org.apache.spark.sql.sources.Or;
import org.jspecify.annotations.Nullable;

/** Turns Spark's filters on the rank into intervals. */
final class RankFilters {
  private RankFilters() {}

  /** Returns the ranks that pass a filter, or null if Spark must apply it. */
  static @Nullable Intervals ranks(Filter filter) {
    if (!Arrays.stream(filter.references()).allMatch(DyckSource.RANK::equals)) {
      return null;
    } else if (filter instanceof Not not) {
      Intervals inner = ranks(not.child());
      return inner == null ? null : inner.not();
    } else if (filter instanceof And and) {
      return join(and.left(), and.right(), Intervals::and);
    } else if (filter instanceof Or or) {
      return join(or.left(), or.right(), Intervals::or);
    } else if (filter instanceof In in
        && Arrays.stream(in.values()).allMatch(Long.class::isInstance)) {
      return Intervals.of(Arrays.stream(in.values()).mapToLong(Long.class::cast));
    }
    return comparison(filter);
  }

  private static @Nullable Intervals comparison(Filter filter) {
    if (filter instanceof EqualTo is && is.value() instanceof Long rank) {
      return Intervals.of(LongStream.of(rank));
    } else if (filter instanceof LessThan is && is.value() instanceof Long rank) {
      return Intervals.below(rank);
    } else if (filter instanceof GreaterThanOrEqual is && is.value() instanceof Long rank) {
      return Intervals.below(rank).not();
    } else if (filter instanceof LessThanOrEqual is && is.value() instanceof Long rank) {
      return upTo(rank);
    } else if (filter instanceof GreaterThan is && is.value() instanceof Long rank) {
      return upTo(rank).not();
    }
    return null;
  }

  private static Intervals upTo(long last) {
    return Intervals.below(last == Long.MAX_VALUE ? last : last + 1);
  }

  private static @Nullable Intervals join(
      Filter left, Filter right, BinaryOperator<Intervals> join) {
    Intervals first = ranks(left);
    Intervals second = ranks(right);
    return first == null || second == null ? null : join.apply(first, second);
  }
}
