package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.dyck.base.arithmetic.Limbs;
import org.dyck.series.rule.syntax.Ints;

/**
 * Counts for the values of a statistic from {@code least} on. A line is never changed once it is
 * made, so lines share their digits, until the last reader gives them up.
 *
 * @param digits the lowest digit of every count, then the next digit of every count, and so on
 * @param readers how many sums have yet to read these digits; the first is counted from the start
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
record CountLine(int least, int length, int width, long[] digits, AtomicInteger readers) {
  static CountLine one(int value) {
    return new CountLine(value, 1, 1, new long[] {1}, new AtomicInteger(1));
  }

  /** Returns the same counts for values that are so much greater. */
  CountLine shifted(int shift) {
    return shift == 0 ? this : new CountLine(least + shift, length, width, digits, readers);
  }

  /** Returns Σ times·line in so many digits, which must hold it, with no carries passed on. */
  static CountLine sum(List<CountLine> lines, Ints times, int width, Spares spares) {
    int least = Integer.MAX_VALUE;
    int end = Integer.MIN_VALUE;
    for (CountLine line : lines) {
      least = Math.min(least, line.least);
      end = Math.max(end, line.least + line.length);
    }
    CountLine sum =
        new CountLine(
            least,
            end - least,
            width,
            spares.take(Math.multiplyExact(end - least, width)),
            new AtomicInteger(1));
    for (int i = 0; i < lines.size(); i++) {
      CountLine line = lines.get(i);
      for (int digit = 0; digit < line.width; digit++) {
        int from = digit * line.length;
        int to = digit * sum.length + line.least - least;
        if (i == 0 && times.get(i) == 1) {
          System.arraycopy(line.digits, from, sum.digits, to, line.length);
        } else {
          add(line.digits, from, sum.digits, to, line.length, times.get(i));
        }
      }
      if (line.readers.decrementAndGet() == 0) {
        spares.give(line.digits);
      }
    }
    return sum;
  }

  private static void add(long[] terms, int from, long[] sum, int to, int length, long times) {
    if (times == 1) {
      for (int i = 0; i < length; i++) {
        sum[to + i] += terms[from + i];
      }
    } else {
      for (int i = 0; i < length; i++) {
        sum[to + i] += times * terms[from + i];
      }
    }
  }

  /** Passes the carries on, in a line that is not yet shared. */
  void carry(int digitBits) {
    long mask = (1L << digitBits) - 1;
    for (int i = 0; i < (width - 1) * length; i++) {
      digits[i + length] += digits[i] >>> digitBits;
      digits[i] &= mask;
    }
  }

  /** Returns the count for the value {@code least + i}. */
  BigInteger count(int i, int digitBits) {
    long[] own = new long[width + 2];
    long carry = 0;
    for (int digit = 0; digit < own.length; digit++) {
      carry += digit < width ? digits[digit * length + i] : 0;
      own[digit] = carry & ((1L << digitBits) - 1);
      carry >>>= digitBits;
    }
    return Limbs.ofDigits(own, digitBits);
  }
}
