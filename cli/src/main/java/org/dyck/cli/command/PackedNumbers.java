package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.dyck.cli.io.Output;
import org.dyck.series.PackedRange;

/** Prints the ranks or indices of words of up to 32 pairs, straight from their bits. */
final class PackedNumbers implements LongPredicate {
  private final Output out;
  private final IntFunction<BigInteger> firstOfSize;

  /** What {@code firstOfSize} gave for each size, or -1 until a word of that size comes. */
  private final long[] firsts = new long[PackedRange.MAX_SIZE + 1];

  /** {@code firstOfSize} gives the number to print for a size's first word. */
  PackedNumbers(Output out, IntFunction<BigInteger> firstOfSize) {
    this.out = out;
    this.firstOfSize = firstOfSize;
    Arrays.fill(firsts, -1);
  }

  /** Prints the number of a word and returns true, or returns false if the bits are not one. */
  @Override
  public boolean test(long bits) {
    int size = Long.bitCount(bits);
    try {
      long rank = PackedRange.of(size).rank(bits);
      if (firsts[size] < 0) {
        firsts[size] = firstOfSize.apply(size).longValueExact();
      }
      out.line(firsts[size] + rank);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
