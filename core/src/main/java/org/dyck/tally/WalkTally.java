package org.dyck.tally;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.arithmetic.Binomials;
import org.dyck.work.Job;
import org.dyck.work.Parallel;

/**
 * Counts paths by statistics that a walk can carry, in one pass over (position, height, last step).
 * At each such place, the widest additive statistic runs along dense lines of counts, and the
 * others' values are the key of a line.
 */
final class WalkTally {
  /**
   * A count is a row of digits of this many bits. A step at most quadruples a digit, so a long has
   * room for five steps before the carries must be passed on.
   */
  private static final int DIGIT_BITS = 52;

  private static final int STEPS_A_CARRY = 5;

  /** A key has so many bits for each value; it holds at most six. */
  private static final int KEY_BITS = 10;

  /** Before so many steps, the lines are too short to be worth a second thread. */
  private static final int PARALLEL_STEPS = 40;

  /** The counts for the values from {@code least} on. */
  private static final class Line {
    int least = Integer.MAX_VALUE;
    int end;
    long[] digits = {};
  }

  private final DyckPaths paths;
  private final List<StepRule> asked;

  /** The statistics in a key, and the one along a line. */
  private final List<StepRule> keyed = new ArrayList<>();

  private final StepRule along;
  private final int width;

  WalkTally(DyckPaths paths, List<StepRule> asked) {
    this.paths = paths;
    this.asked = asked;
    along =
        asked.stream()
            .filter(StepRule::isAdditive)
            .reduce(
                StepRule.SIZE, (a, b) -> b.degree >= a.degree && a != StepRule.MAJOR_INDEX ? b : a);
    // The last value in a key may take all the bits that are left. So the area, which is in the key
    // only when the major index runs along the lines, goes last.

    Stream.concat(asked.stream(), paths.peaks() > 0 ? Stream.of(StepRule.PEAKS) : Stream.empty())
        .filter(
            rule ->
                rule != StepRule.SIZE
                    && (rule != along || (rule == StepRule.PEAKS && paths.peaks() > 0)))
        .distinct()
        .sorted(Comparator.comparingInt(rule -> rule.degree))
        .forEach(keyed::add);
    int n = paths.size();
    int peaks = Math.min(paths.peaks(), n);
    width = (peaks > 0 ? 2 * Binomials.bitsOfChoose(n, peaks) : 2 * n) / DIGIT_BITS + 1;
  }

  List<TallyRow> rows() {
    int length = 2 * paths.size();
    // The places of height h are 2h, after a down-step, and 2h + 1.
    List<Map<Long, Line>> start = places();
    Line one = new Line();
    one.least = 0;
    one.end = 1;
    one.digits = new long[] {1};
    start.set(0, Map.of(0L, one));
    long work = IntStream.range(0, length).mapToLong(this::work).sum();
    return Job.run(
        work,
        job -> {
          List<Map<Long, Line>> places = start;
          for (int done = 0; done < length; done++) {
            places = step(places, done);
            job.advance(work(done));
          }
          return collect(places.get(0));
        });
  }

  private long work(int done) {
    int degree = asked.stream().mapToInt(rule -> rule.degree).sum();
    return (long) Math.pow(done, Math.min(4, degree))
        * (1 + Math.min(done, 2 * paths.size() - done));
  }

  private List<Map<Long, Line>> places() {
    return new ArrayList<>(Collections.nCopies(2 * paths.depth() + 2, Map.of()));
  }

  /** After so many steps, no count has more bits than that. */
  private int width(int done) {
    return Math.min(width, done / DIGIT_BITS + 1);
  }

  /** Moves each height's two places on, and lets go of them. */
  private List<Map<Long, Line>> step(List<Map<Long, Line>> places, int done) {
    List<Map<Long, Line>> next = places();
    int left = 2 * paths.size() - done;
    int top = Math.min(paths.depth(), Math.min(done, left));
    Parallel.each(
        (top - done % 2) / 2 + 1,
        done > PARALLEL_STEPS,
        i -> {
          int height = 2 * i + done % 2;
          List<Map<Long, Line>> from =
              List.of(places.set(2 * height, Map.of()), places.set(2 * height + 1, Map.of()));
          if (height > 0) {
            next.set(2 * height - 2, move(from, done, height, false));
          }
          if (height < Math.min(paths.depth(), left - 1)) {
            next.set(2 * height + 3, move(from, done, height, true));
          }
        });
    return next;
  }

  /** The first round finds each new line's extent, and the second fills it. */
  private Map<Long, Line> move(List<Map<Long, Line>> from, int done, int height, boolean up) {
    Map<Long, Line> lines = new HashMap<>();
    for (int round = 0; round < 2; round++) {
      for (int last = 0; last < 2; last++) {
        int shift = up ? (int) along.after(0, (done + height) / 2, height, last == 1) : 0;
        for (Map.Entry<Long, Line> entry : from.get(last).entrySet()) {
          long key = after(entry.getKey(), done, height, last == 1, up);
          Line old = entry.getValue();
          if (key >= 0 && round == 0) {
            Line line = lines.computeIfAbsent(key, unseen -> new Line());
            line.least = Math.min(line.least, old.least + shift);
            line.end = Math.max(line.end, old.end + shift);
          } else if (key >= 0) {
            add(old, shift, requireNonNull(lines.get(key)), done);
          }
        }
      }
    }
    if (done % STEPS_A_CARRY == 0 || width(done + 1) > width(done)) {
      lines.values().forEach(line -> carry(line.digits, width(done + 1)));
    }
    return lines;
  }

  private void add(Line old, int shift, Line line, int done) {
    int before = width(done);
    int now = width(done + 1);
    int at = (old.least + shift - line.least) * now;
    boolean fresh = line.digits.length == 0;
    long[] sum = fresh ? new long[(line.end - line.least) * now] : line.digits;
    line.digits = sum;
    if (before < now) {
      for (int i = 0; i < old.digits.length; i++) {
        sum[at + i + i / before] += old.digits[i];
      }
    } else if (fresh) {
      System.arraycopy(old.digits, 0, sum, at, old.digits.length);
    } else {
      long[] terms = old.digits;
      for (int i = 0; i < terms.length; i++) {
        sum[at + i] += terms[i];
      }
    }
  }

  /**
   * Passes the carries on. The width holds the count of every prefix that some word has, so a carry
   * out of the top digit can only spoil counts that never reach the end.
   */
  private static void carry(long[] digits, int width) {
    for (int cell = 0; cell < digits.length; cell += width) {
      long carry = 0;
      for (int i = cell; i < cell + width; i++) {
        carry += digits[i];
        digits[i] = carry & ((1L << DIGIT_BITS) - 1);
        carry >>>= DIGIT_BITS;
      }
    }
  }

  /** Returns the key after a step, or -1 if no word with the right number of peaks goes on so. */
  private long after(long key, int done, int height, boolean wasUp, boolean up) {
    if (!up) {
      return key;
    }
    int opened = (done + height) / 2;
    long next = 0;
    for (int k = 0; k < keyed.size(); k++) {
      long value = keyed.get(k).after(valueIn(key, k), opened, height, wasUp);
      // Each opening bracket that is still to come can start at most one more peak.
      if (keyed.get(k) == StepRule.PEAKS
          && paths.peaks() > 0
          && (value > paths.peaks() || value + paths.size() - opened - 1 < paths.peaks())) {
        return -1;
      }
      next |= value << (KEY_BITS * k);
    }
    return next;
  }

  private int valueIn(long key, int place) {
    return (int) (key >>> (KEY_BITS * place))
        & (place == keyed.size() - 1 ? -1 : (1 << KEY_BITS) - 1);
  }

  private List<TallyRow> collect(Map<Long, Line> lines) {
    List<TallyRow> rows = new ArrayList<>();
    int digits = width(2 * paths.size());
    lines.forEach(
        (key, line) -> {
          carry(line.digits, digits);
          for (int value = line.least; value < line.end; value++) {
            BigInteger count = ZERO;
            for (int k = digits - 1; k >= 0; k--) {
              count =
                  count
                      .shiftLeft(DIGIT_BITS)
                      .add(BigInteger.valueOf(line.digits[(value - line.least) * digits + k]));
            }
            if (count.signum() > 0) {
              List<Long> values = new ArrayList<>();
              for (StepRule rule : asked) {
                values.add(
                    (long)
                        (rule == along
                            ? value
                            : rule == StepRule.SIZE
                                ? paths.size()
                                : valueIn(key, keyed.indexOf(rule))));
              }
              rows.add(new TallyRow(values, count));
            }
          }
        });
    return rows;
  }
}
