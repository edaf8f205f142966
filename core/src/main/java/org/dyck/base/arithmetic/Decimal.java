package org.dyck.base.arithmetic;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;

/** Decimal text of non-negative integers, both ways, in quasi-linear time by halving the digits. */
public final class Decimal {
  /** Pieces this short are left to quadratic methods. */
  static final int PLAIN_DIGITS = 400;

  private static final int PARALLEL_DIGITS = 8_000;
  private static final int LONG_DIGITS = 18;
  private static final int BILLION = 1_000_000_000;
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  private Decimal() {}

  /** Returns 10 to the power of a non-negative exponent. */
  public static BigInteger powerOfTen(int exponent) {
    return Products.power(FIVE, exponent).shiftLeft(exponent);
  }

  /** Returns the value of one or more ASCII digits. */
  public static BigInteger parse(String digits) {
    if (digits.length() <= LONG_DIGITS) {
      return BigInteger.valueOf(Long.parseLong(digits));
    }
    Halving halving = new Halving(digits.length());
    return parse(digits, digits.length(), halving.levels, halving);
  }

  /** Reads the piece of the given level that ends at {@code end}. */
  private static BigInteger parse(String digits, int end, int level, Halving halving) {
    if (end <= 0) {
      return BigInteger.ZERO;
    }
    if (level == 0) {
      return new BigInteger(digits.substring(Math.max(0, end - halving.leafDigits), end));
    }
    int half = halving.leafDigits << (level - 1);
    return Parallel.halves(
        half > PARALLEL_DIGITS,
        side -> parse(digits, end - side * half, level - 1, halving),
        (low, high) -> Products.multiply(high, halving.fives[level - 1]).shiftLeft(half).add(low));
  }

  /** Returns the digits of a non-negative value. */
  public static String format(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return Long.toString(value.longValue());
    }
    int most = (int) (value.bitLength() * Math.log10(2)) + 2;
    if (most <= PLAIN_DIGITS) {
      char[] text = new char[most];
      int start = formatShort(value, text, most);
      return new String(text, start, most - start);
    }
    Halving halving = new Halving(most);
    Divisor[] divisors = new Divisor[halving.levels];
    Parallel.each(
        divisors.length,
        value.bitLength() > 4 * PARALLEL_DIGITS,
        level -> {
          BigInteger five = halving.fives[level];
          divisors[level] = new Divisor(five, five.bitLength() + (halving.leafDigits << level));
        });
    char[] text = new char[halving.leafDigits << halving.levels];
    Arrays.fill(text, '0');
    Job.run(
        (long) text.length * halving.levels,
        job -> {
          format(value, text, text.length, halving.levels, divisors, job);
          return text;
        });
    int start = 0;
    while (text[start] == '0') {
      start++;
    }
    return new String(text, start, text.length - start);
  }

  private static void format(
      BigInteger value, char[] text, int end, int level, Divisor[] fives, Job job) {
    if (level == 0) {
      formatShort(value, text, end);
      return;
    }
    int half = text.length >> (fives.length - level + 1);
    BigInteger shifted = value.shiftRight(half);
    BigInteger[] parts = fives[level - 1].divide(shifted);
    parts[1] = parts[1].shiftLeft(half).add(value.subtract(shifted.shiftLeft(half)));
    if (half > PLAIN_DIGITS) {
      job.advance(2L * half);
    }
    Parallel.each(
        2,
        half > PARALLEL_DIGITS,
        side -> format(parts[1 - side], text, end - side * half, level - 1, fives, job));
  }

  /** Writes digits that end at an offset, nine to a division, and returns where they start. */
  private static int formatShort(BigInteger value, char[] text, int end) {
    int[] words = Radix.words(value);
    int at = end;
    for (int length = words.length; length > 0; ) {
      long rest = 0;
      for (int k = length - 1; k >= 0; k--) {
        rest = rest << Integer.SIZE | (words[k] & 0xFFFFFFFFL);
        words[k] = (int) (rest / BILLION);
        rest %= BILLION;
      }
      while (length > 0 && words[length - 1] == 0) {
        length--;
      }
      for (int nine = (int) rest, i = 0; length > 0 ? i < 9 : nine > 0; nine /= 10, i++) {
        text[--at] = (char) ('0' + nine % 10);
      }
    }
    return at;
  }

  /**
   * Cuts digits into 2^levels equal leaves; 10^m = 5^m·2^m, and fives[k] is 5^m for the m digits of
   * level k.
   */
  private static final class Halving {
    final int levels;
    final int leafDigits;
    final BigInteger[] fives;

    Halving(int digits) {
      levels = Integer.SIZE - Integer.numberOfLeadingZeros((digits - 1) / PLAIN_DIGITS);
      leafDigits = ((digits - 1) >> levels) + 1;
      fives = new BigInteger[levels];
      for (int k = 0; k < levels; k++) {
        fives[k] = k == 0 ? FIVE.pow(leafDigits) : Products.multiply(fives[k - 1], fives[k - 1]);
      }
    }
  }
}
