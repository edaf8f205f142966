package org.dyck.series.ranking;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Divisor;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.arithmetic.Wide;
import org.dyck.base.work.Parallel;

/**
 * A stretch of a walk or a series. Entered with the state G, a vector of d numbers, it adds t·G/q
 * to the sum and leaves the state P·G/q. Two runs join as (P₂P₁, q₁q₂, t₁q₂ + t₂P₁).
 */
public final class Run {
  /**
   * Bits kept beyond those of the state that enters a run. A cut moves each of P/q and t/q by under
   * 2^-(bits + GUARD_BITS), and there are fewer than 2^30 cuts, so the sum moves by less than 2^(30
   * − GUARD_BITS) times a weight. {@link SplitUnrank} spends most of that room.
   */
  static final int GUARD_BITS = 1024;

  /** Bits after the point that {@link #sum} computes, of which all but the last few must agree. */
  private static final int FRACTION_BITS = 64;

  private static final int PARALLEL_BITS = 50_000;

  /** The d rows of P, then the row t, then q. */
  private final Wide[] entries;

  private final int d;

  /** Takes the entries of P row by row, then those of t, then q. */
  public Run(Wide... entries) {

    this.entries = entries;
    this.d = entries.length == 3 ? 1 : 2;
  }

  /** Returns this run and then the next, exactly. */
  public Run then(Run next) {

    Wide[][] rows = new Wide[entries.length][];
    for (int i = 0; i <= d; i++) {
      for (int j = 0; j < d; j++) {
        Wide[] row = new Wide[i < d ? 2 * d : 2 * d + 2];
        for (int k = 0; k < d; k++) {
          row[2 * k] = next.at(i, k);
          row[2 * k + 1] = at(k, j);
        }
        if (i == d) {
          row[2 * d] = at(d, j);
          row[2 * d + 1] = next.q();
        }
        rows[i * d + j] = row;
      }
    }
    rows[rows.length - 1] = new Wide[] {q(), next.q()};
    return new Run(Products.sums(rows));
  }

  /** Returns this run and then the next, cut down for an entering state of so many bits. */
  Run then(Run next, int bits) {
    return then(next).cut(bits + GUARD_BITS);
  }

  /** Divides all entries by a power of two that leaves q at most {@code bits} bits. */
  Run cut(int bits) {
    int dropped = q().bitLength() - bits;
    return shiftRight(dropped);
  }

  /** Cancels the common power of two, about one bit a letter, at no loss. */
  public Run reduced() {
    int twos = Integer.MAX_VALUE;
    for (Wide entry : entries) {
      twos = Math.min(twos, entry.twos());
    }
    return shiftRight(twos);
  }

  /**
   * Returns t·G/q, which must be whole. That it comes out whole checks the entire computation:
   * after any slip, the bits behind the point are noise.
   */
  BigInteger sum(BigInteger... state) {
    Wide[] row = new Wide[2 * d];
    int bits = 0;
    for (int k = 0; k < d; k++) {
      row[2 * k] = at(d, k);
      row[2 * k + 1] = Wide.of(state[k]);
      bits = Math.max(bits, at(d, k).bitLength() + state[k].bitLength());
    }
    int quotientBits = bits - q().bitLength() + FRACTION_BITS + d;
    BigInteger[] dividend = new BigInteger[1];
    Divisor[] divisor = new Divisor[1];
    Parallel.each(
        2,
        quotientBits > PARALLEL_BITS,
        half -> {
          if (half == 0) {
            divisor[0] = new Divisor(q().toBigInteger(), quotientBits);
          } else {
            dividend[0] = Products.sums(row)[0].toBigInteger().shiftLeft(FRACTION_BITS);
          }
        });
    return whole(divisor[0].estimate(dividend[0]));
  }

  /** Returns t·G/q and p·G/q, for a state of one number, with one division. */
  BigInteger[] apply(BigInteger state) {
    int extra = Math.max(at(0, 0).bitLength(), at(1, 0).bitLength());
    Wide quotient =
        Wide.of(Divisor.quotient(state.shiftLeft(extra + FRACTION_BITS), q().toBigInteger()));
    Wide[] products =
        Products.sums(new Wide[] {at(1, 0), quotient}, new Wide[] {at(0, 0), quotient});
    return new BigInteger[] {
      whole(products[0].shiftRight(extra).toBigInteger()),
      whole(products[1].shiftRight(extra).toBigInteger())
    };
  }

  private static BigInteger whole(BigInteger estimate) {
    BigInteger scaled = estimate.add(BigInteger.valueOf(8));
    if (scaled.longValue() >>> 4 != 0) {
      throw new AssertionError("a sum of whole numbers is not whole");
    }
    return scaled.shiftRight(FRACTION_BITS);
  }

  /** Returns an entry of P or, in row d, of t. */
  Wide at(int row, int column) {
    return entries[row * d + column];
  }

  Wide q() {
    return entries[entries.length - 1];
  }

  Run shiftRight(int bits) {
    if (bits <= 0) {
      return this;
    }
    Wide[] shifted = new Wide[entries.length];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = entries[i].shiftRight(bits);
    }
    return new Run(shifted);
  }
}
