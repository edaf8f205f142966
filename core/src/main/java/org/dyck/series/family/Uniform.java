package org.dyck.series.family;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.random.RandomGenerator;
import org.dyck.series.ranking.RatioCursor;

/**
 * Exactly uniform numbers, by rejection. Stored seeds depend on how these methods use their longs,
 * so that may never change.
 */
public final class Uniform {
  private Uniform() {}

  /** Returns a uniform word of a walk over two letters. */
  public static byte[] word(RatioCursor start, int length, RandomGenerator random) {
    byte[] word = new byte[length];
    start.draw(word, bound -> below(bound, random));
    return word;
  }

  /** Returns a number from 0 to {@code bound - 1}, for a bound of at least 2. */
  public static long below(long bound, RandomGenerator random) {
    int unused = Long.numberOfLeadingZeros(bound - 1);
    long value;
    do {
      value = random.nextLong() >>> unused;
    } while (value >= bound);
    return value;
  }

  /** Returns a number from 0 to {@code bound - 1}, for a positive bound. */
  public static BigInteger below(BigInteger bound, RandomGenerator random) {
    int bits = bound.subtract(BigInteger.ONE).bitLength();
    ByteBuffer bytes = ByteBuffer.allocate((bits + 63) / 64 * Long.BYTES);
    BigInteger value;
    do {
      for (int at = 0; at < bytes.capacity(); at += Long.BYTES) {
        bytes.putLong(at, random.nextLong());
      }
      value = new BigInteger(1, bytes.array()).shiftRight(8 * bytes.capacity() - bits);
    } while (value.compareTo(bound) >= 0);
    return value;
  }
}
