package org.dyck.spark;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dyck.series.Ranks;

/** A set of numbers from 0 to 2^63 − 2, as intervals. Immutable. */
final class Intervals implements Serializable {
  private static final long serialVersionUID = 1;

  /** Rising: each interval's start, then its end. */
  private final long[] borders;

  private Intervals(long... borders) {
    this.borders = borders;
  }

  static Intervals below(long end) {
    return end <= 0 ? new Intervals() : new Intervals(0, end);
  }

  static Intervals of(LongStream numbers) {
    return toggling(
        numbers
            .filter(n -> n >= 0 && n < Long.MAX_VALUE)
            .distinct()
            .flatMap(n -> LongStream.of(n, n + 1)));
  }

  Intervals not() {
    return toggling(LongStream.concat(LongStream.of(0, Long.MAX_VALUE), Arrays.stream(borders)));
  }

  Intervals and(Intervals other) {
    return new Intervals(
        LongStream.concat(Arrays.stream(borders), Arrays.stream(other.borders))
            .sorted()
            .distinct()
            .filter(n -> (holds(n) && other.holds(n)) != (holds(n - 1) && other.holds(n - 1)))
            .toArray());
  }

  Intervals or(Intervals other) {
    return not().and(other.not()).not();
  }

  long count() {
    return stream().mapToLong(ranks -> ranks.count().longValue()).sum();
  }

  Stream<Ranks> stream() {
    return IntStream.range(0, borders.length / 2)
        .mapToObj(
            i ->
                new Ranks(
                    BigInteger.valueOf(borders[2 * i]), BigInteger.valueOf(borders[2 * i + 1])));
  }

  /** Returns up to so many nearly equal parts, in order. None is empty. */
  List<Intervals> split(int most) {
    Ranks all = new Ranks(BigInteger.ZERO, BigInteger.valueOf(count()));
    int parts = (int) Math.min(most, count());
    List<Intervals> split = new ArrayList<>();
    long next = 0;
    for (int part = 1, at = 0; part <= parts; part++) {
      LongStream.Builder taken = LongStream.builder();
      for (long wanted = all.shard(part, parts).count().longValue(); wanted > 0; ) {
        long start = Math.max(next, borders[at]);
        next = start + Math.min(wanted, borders[at + 1] - start);
        wanted -= next - start;
        taken.add(start).add(next);
        at += next == borders[at + 1] ? 2 : 0;
      }
      split.add(new Intervals(taken.build().toArray()));
    }
    return split;
  }

  private boolean holds(long number) {
    int found = Arrays.binarySearch(borders, number);
    return (found >= 0 ? found + 1 : -found - 1) % 2 == 1;
  }

  /** Takes borders in any order, of which two at one place cancel. */
  private static Intervals toggling(LongStream borders) {
    Set<Long> odd = new TreeSet<>();
    borders.forEach(
        border -> {
          if (!odd.add(border)) {
            odd.remove(border);
          }
        });
    return new Intervals(odd.stream().mapToLong(Long::longValue).toArray());
  }
}
