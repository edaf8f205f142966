package org.dyck.base.text;

import java.math.BigInteger;
import org.dyck.limit.LimitException;

/** Argument checks whose message gives the value and what is allowed. */
public final class Require {
  private Require() {}

  /** Returns {@code value} if it lies from {@code least} to {@code most}. */
  public static int within(String name, int value, int least, int most) {
    return value >= least && value <= most
        ? value
        : within(name, BigInteger.valueOf(value), least, most);
  }

  /** The same for a value of any length. */
  public static int within(String name, BigInteger value, int least, int most) {
    if (value.bitLength() >= Integer.SIZE || value.intValue() < least || value.intValue() > most) {
      throw new IllegalArgumentException(outside(name, value, least, most));
    }
    return value.intValue();
  }

  /**
   * As {@link #within}, where a greater value would make sense, and so is a {@link LimitException}.
   */
  public static int limit(String name, int value, int least, int most) {
    return value >= least && value <= most
        ? value
        : limit(name, BigInteger.valueOf(value), least, most);
  }

  /** The same for a value of any length. */
  public static int limit(String name, BigInteger value, int least, int most) {
    if (value.compareTo(BigInteger.valueOf(most)) > 0) {
      throw new LimitException(outside(name, value, least, most));
    }
    return within(name, value, least, most);
  }

  private static String outside(String name, BigInteger value, int least, int most) {
    return name
        + " "
        + Quote.number(value)
        + " is out of range; allowed: "
        + Quote.count(least)
        + " to "
        + Quote.count(most);
  }

  /** Returns {@code rank} if a range of {@code count} words of that size has it. */
  public static BigInteger rank(BigInteger rank, BigInteger count, int size) {
    if (rank.signum() < 0 || rank.compareTo(count) >= 0) {
      throw outsideRange("rank", rank, 0, count, size);
    }
    return rank;
  }

  /** The error for a place, counted from {@code first}, that a range does not have. */
  public static IllegalArgumentException outsideRange(
      String name, BigInteger place, int first, BigInteger count, int size) {
    BigInteger last = count.add(BigInteger.valueOf(first - 1L));
    return new IllegalArgumentException(
        name
            + " "
            + Quote.number(place)
            + " is out of range; size "
            + size
            + (count.signum() == 0
                ? " has no words"
                : " allows " + first + " to " + Quote.number(last)));
  }
}
