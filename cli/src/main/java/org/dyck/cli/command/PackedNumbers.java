package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.dyck.cli.io.Output;
import org.dyck.series.PackedRange;

/** Prints the ranks or indices of words of up to 32 pairs, with no allocation for each. */
final class PackedNumbers implements LongPredicate {
  private final Output out;
  private final IntFunction<BigInteger> firstOfSize;
  private PackedRange range = PackedRange.of(0);
  private long first;

  /** {@code firstOfSize} gives the number to print for a size's first word. */
  PackedNumbers(Output out, IntFunction<BigInteger> firstOfSize) {
    this.out = out;
    this.firstOfSize = firstOfSize;
  }

  /** Prints the number of a word and returns true, or returns false if the bits are not one. */
  @Override
  public boolean test(long bits) {
    int size = Long.bitCount(bits);
    try {
      if (size != range.size()) {
        range = PackedRange.of(size);
        first = firstOfSize.apply(size).longValueExact();
      }
      out.line(first + range.rank(bits));
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
