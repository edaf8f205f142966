package org.dyck.series.rule.walk;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.work.Job;

/**
 * One place of a {@link Lattice}: for each cell, its edges and the number of words that go on from
 * it. Immutable.
 *
 * <p>Counts have limbs of 32 bits, lowest first. They are summed in longs, and a range has under
 * 2^21 letters, so a sum can take the edges of 512 cells before its carries must be passed on.
 */
final class Column {

  private static final long LOW = 0xFFFF_FFFFL;

  final Exits exits;

  /** The most limbs of a count. */
  final int longest;

  private final int[] firstLimb;

  /** This is cut to its length once the column is made. */
  private int[] limbs;

  /** Makes the last column, in which each cell has one word. */
  Column(Exits none) {
    exits = none;
    firstLimb = new int[exits.cells() + 1];
    Arrays.setAll(firstLimb, cell -> cell);
    limbs = new int[exits.cells()];
    Arrays.fill(limbs, 1);
    longest = 1;
  }

  /** Takes over the edges at a place. The later columns that they lead to must be there. */
  Column(Exits exits, Column[] columns, int place) {
    this.exits = exits;
    int widest = 0;
    boolean leadsWithin = false;
    for (int edge = 0; edge < exits.start(exits.cells()); edge++) {
      if (exits.width(edge) > 0) {
        widest = Math.max(widest, columns[place + exits.width(edge)].longest);
      } else {
        leadsWithin = true;
      }
    }
    int most = widest + (leadsWithin ? 2 : 1);
    firstLimb = new int[exits.cells() + 1];
    limbs = new int[exits.cells() * most];
    long[] sum = new long[most];
    int found = 0;
    for (int cell = 0; cell < exits.cells(); cell++) {
      int length = 0;
      for (int edge = exits.start(cell); edge < exits.start(cell + 1); edge++) {
        Column next = exits.width(edge) == 0 ? this : columns[place + exits.width(edge)];
        length = Math.max(length, next.addTo(sum, exits.target(edge), exits.letters(edge)));
      }
      int at = firstLimb[cell];
      long carry = 0;
      for (int i = 0; i < length; i++) {
        carry += sum[i];
        sum[i] = 0;
        limbs[at++] = (int) carry;
        carry >>>= Integer.SIZE;
      }
      if (carry != 0) {
        limbs[at++] = (int) carry;
      }
      firstLimb[cell + 1] = at;
      found = Math.max(found, at - firstLimb[cell]);
    }
    longest = found;
    limbs = Arrays.copyOf(limbs, firstLimb[exits.cells()]);
  }

  /** Makes the column of a place from the later ones. */
  static Column of(Cells cells, Column[] columns, int place) {
    Job.checkInterrupt();
    Exits exits = new Exits(cells, place, 0, cells.size(place));
    return place == cells.length ? new Column(exits) : new Column(exits, columns, place);
  }

  /** Returns the words after each edge of a cell. Only a few columns are held at a time. */
  static List<BigInteger> weights(Cells cells, int place, int cell) {
    Column[] columns = new Column[cells.length + 2 + cells.walk.widest()];
    for (int later = cells.length; later >= place; later--) {
      Arrays.fill(columns, later + 1 + cells.walk.widest(), later + 2 + cells.walk.widest(), null);
      columns[later] = of(cells, columns, later);
    }
    Exits exits = columns[place].exits;
    List<BigInteger> weights = new ArrayList<>();
    for (int edge = exits.start(cell); edge < exits.start(cell + 1); edge++) {
      weights.add(
          columns[place + exits.width(edge)]
              .count(exits.target(edge))
              .multiply(BigInteger.valueOf(exits.letters(edge))));
    }
    return weights;
  }

  /** Returns the top three of so many limbs of a count, as a number whose top limb is its units. */
  private double leading(int cell, int length) {
    double value = 0;
    for (int i = length - 3; i < length; i++) {
      int at = firstLimb[cell] + i;
      value =
          value * 0x1p-32 + (i >= 0 && at < firstLimb[cell + 1] ? (double) (limbs[at] & LOW) : 0);
    }
    return value;
  }

  /** Adds a multiple of a cell's count to a sum, with no carries, and returns the count's limbs. */
  int addTo(long[] sum, int cell, long times) {
    int first = firstLimb[cell];
    int length = firstLimb[cell + 1] - first;
    for (int i = 0; i < length; i++) {
      sum[i] += times * (limbs[first + i] & LOW);
    }
    return length;
  }

  /**
   * Takes a cell's count from a number as often as it goes, but at most so many times, and returns
   * how often. The number has its carries passed on, and no more than {@code length} limbs.
   */
  int takeFrom(long[] rest, int length, int cell, int most) {
    int own = firstLimb[cell + 1] - firstLimb[cell];
    double above = 0;
    for (int i = length - 1; i >= own; i--) {
      above = above * 0x1p32 + (double) rest[i];
    }
    double top = above * 0x1p32 + (double) rest[own - 1];
    top +=
        (own > 1 ? (double) rest[own - 2] * 0x1p-32 : 0)
            + (own > 2 ? (double) rest[own - 3] * 0x1p-64 : 0);
    // The quotient is below 2^21 where it matters, so it is known to within 2^-28.
    double quotient = Math.min(most + 1.0, top / leading(cell, own));
    int times = Math.min(most, (int) (quotient - 0x1p-24));
    if (times > 0) {
      subtract(rest, length, cell, times);
    }
    if (times < most && quotient + 0x1p-24 >= times + 1) {
      if (subtract(rest, length, cell, 1) == 0) {
        return times + 1;
      }
      subtract(rest, length, cell, -1);
    }
    return times;
  }

  /** Returns the borrow from past the last limb, which is 0 unless the result is negative. */
  private long subtract(long[] rest, int length, int cell, long times) {
    int first = firstLimb[cell];
    int own = firstLimb[cell + 1] - first;
    long carry = 0;
    for (int i = 0; i < own; i++) {
      carry += rest[i] - times * (limbs[first + i] & LOW);
      rest[i] = carry & LOW;
      carry >>= Integer.SIZE;
    }
    for (int i = own; i < length && carry != 0; i++) {
      carry += rest[i];
      rest[i] = carry & LOW;
      carry >>= Integer.SIZE;
    }
    return carry;
  }

  BigInteger count(int cell) {
    long[] sum = new long[longest];
    addTo(sum, cell, 1);
    return value(sum);
  }

  static void passCarries(long[] sum) {
    long carry = 0;
    for (int i = 0; i < sum.length; i++) {
      carry += sum[i];
      sum[i] = carry & LOW;
      carry >>>= Integer.SIZE;
    }
  }

  static BigInteger value(long[] sum) {
    passCarries(sum);
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * sum.length);
    for (int i = sum.length - 1; i >= 0; i--) {
      bytes.putInt((int) sum[i]);
    }
    return new BigInteger(1, bytes.array());
  }

  static long[] limbs(BigInteger value, int length) {
    byte[] bytes = value.toByteArray();
    long[] limbs = new long[length];
    for (int i = 0; i < Math.min(bytes.length, Integer.BYTES * length); i++) {
      limbs[i / Integer.BYTES] |=
          (bytes[bytes.length - 1 - i] & 0xFFL) << (i % Integer.BYTES * Byte.SIZE);
    }
    return limbs;
  }
}
