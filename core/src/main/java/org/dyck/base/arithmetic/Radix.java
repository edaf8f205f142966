package org.dyck.base.arithmetic;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Numbers to and from their digits in a mixed radix, lowest digit first, in quasi-linear time by a
 * tree of the products of the bases.
 */
public final class Radix {
  private static final int LEAF_DIGITS = 32;
  private static final int PARALLEL_DIGITS = 2048;

  /** The digits from one place up to another, with the product of their bases. */
  private record Span(BigInteger product, @Nullable Span low, @Nullable Span high) {}

  private record Value(Wide value, Wide product) {}

  private final IntUnaryOperator bases;
  private final int[] digits;
  private final Job job;

  private Radix(IntUnaryOperator bases, int[] digits, Job job) {
    this.bases = bases;
    this.digits = digits;
    this.job = job;
  }

  /** Returns the number that has these digits. */
  public static BigInteger value(int[] digits, IntUnaryOperator bases) {
    return Job.run(
        work(digits.length),
        job -> new Radix(bases, digits, job).join(0, digits.length).value.toBigInteger());
  }

  /** Returns the digits of a number that is below the product of the first {@code count} bases. */
  public static int[] digits(BigInteger value, int count, IntUnaryOperator bases) {
    return Job.run(
        2 * work(count),
        job -> {
          Radix radix = new Radix(bases, new int[count], job);
          radix.split(value, radix.span(0, count), 0, count);
          return radix.digits;
        });
  }

  private static long work(int count) {
    return (long) count * (Integer.SIZE - Integer.numberOfLeadingZeros(count / PARALLEL_DIGITS));
  }

  private Value join(int from, int to) {
    if (to - from <= LEAF_DIGITS) {
      Limbs value = new Limbs(0, 0);
      Limbs product = new Limbs(1, 0);
      for (int i = from; i < to; i++) {
        value.multiplyAndAdd(1, product, digits[i]);
        product.multiply(bases.applyAsInt(i));
      }
      return new Value(value.toWide(), product.toWide());
    }
    int middle = (from + to) >>> 1;
    return Parallel.halves(
        isLarge(from, to),
        half -> half == 0 ? join(from, middle) : join(middle, to),
        (low, high) -> {
          // Nothing is above the highest digit, so no product that ends there is needed.
          Wide above = to == digits.length ? Wide.of(0) : high.product;
          Wide[] joined =
              Products.sums(new Wide[] {high.value, low.product}, new Wide[] {above, low.product});
          return new Value(joined[0].plus(low.value), joined[1]);
        });
  }

  private Span span(int from, int to) {
    if (to - from <= LEAF_DIGITS) {
      Limbs product = new Limbs(1, 0);
      for (int i = from; i < to; i++) {
        product.multiply(bases.applyAsInt(i));
      }
      return new Span(product.toBigInteger(), null, null);
    }
    int middle = (from + to) >>> 1;
    return Parallel.halves(
        isLarge(from, to),
        half -> half == 0 ? span(from, middle) : span(middle, to),
        (low, high) ->
            new Span(
                to == digits.length ? ZERO : Products.multiply(low.product, high.product),
                low,
                high));
  }

  private void split(BigInteger value, Span span, int from, int to) {
    Span low = span.low;
    Span high = span.high;
    if (low == null || high == null) {
      splitShort(value, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    BigInteger[] parts = Divisor.divide(value, low.product);
    Parallel.each(
        2,
        isLarge(from, to),
        half -> {
          if (half == 0) {
            split(parts[1], low, from, middle);
          } else {
            split(parts[0], high, middle, to);
          }
        });
  }

  /** Returns the digits of a non-negative value in base 2^32, lowest first. */
  static int[] words(BigInteger value) {
    byte[] bytes = value.toByteArray();
    int[] words = new int[(bytes.length + 3) / 4];
    for (int i = 0; i < bytes.length; i++) {
      words[i / 4] |= (bytes[bytes.length - 1 - i] & 0xFF) << (8 * (i % 4));
    }
    return words;
  }

  private void splitShort(BigInteger value, int from, int to) {
    int[] words = words(value);
    for (int i = from, top = words.length - 1; i < to; i++) {
      long base = bases.applyAsInt(i);
      long rest = 0;
      for (int k = top; k >= 0; k--) {
        rest = rest << Integer.SIZE | (words[k] & 0xFFFFFFFFL);
        words[k] = (int) (rest / base);
        rest -= (words[k] & 0xFFFFFFFFL) * base;
      }
      top -= top > 0 && words[top] == 0 ? 1 : 0;
      digits[i] = (int) rest;
    }
  }

  /** Returns whether a span is worth a thread, and counts it as progress if so. */
  private boolean isLarge(int from, int to) {
    boolean large = to - from >= PARALLEL_DIGITS;
    if (large) {
      job.advance(to - from);
    }
    return large;
  }
}
