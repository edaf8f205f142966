package org.dyck.ranking;

import java.math.BigInteger;
import org.dyck.arithmetic.Divisor;
import org.dyck.arithmetic.Parallel;
import org.dyck.arithmetic.Products;

/**
 * A stretch of a series whose terms have rational ratios. Entered with a term G, it adds G·t/q to
 * the sum and leaves the term G·p/q. For letters of a word, G is the number of words that go on
 * from there, over h + 1, and the sum is the rank.
 */
record Run(BigInteger p, BigInteger q, BigInteger t) {
  /**
   * Bits kept beyond those of the term that enters a run. A cut then moves the sum by less than
   * 2^(30 − GUARD_BITS), and there are fewer than 2^30 cuts. {@link SplitUnrank} spends most of it.
   */
  static final int GUARD_BITS = 384;

  /** Bits after the point that {@link #sum} computes, of which all but the last few must agree. */
  private static final int FRACTION_BITS = 64;

  /** This run and then the next, cut down for an entering term of {@code termBits} bits. */
  Run then(Run next, int termBits) {
    BigInteger[] joined =
        Products.sums(new BigInteger[][] {{t, next.q, p, next.t}, {p, next.p}, {q, next.q}});
    return new Run(joined[1], joined[2], joined[0]).cut(termBits + GUARD_BITS);
  }

  /** Divides all three by a power of two that leaves q at most {@code bits} bits. */
  Run cut(int bits) {
    int drop = q.bitLength() - bits;
    return drop <= 0 ? this : shiftRight(drop);
  }

  /** Cancels the common power of two, about one bit a letter, at no loss. */
  Run reduced() {
    int twos = Math.min(p.getLowestSetBit(), q.getLowestSetBit());
    return shiftRight(t.signum() == 0 ? twos : Math.min(twos, t.getLowestSetBit()));
  }

  /**
   * Returns term·t/q, which must be whole. That it comes out whole checks the entire computation:
   * after any slip, the bits behind the point are noise.
   */
  BigInteger sum(BigInteger term) {
    BigInteger[] dividend = new BigInteger[1];
    Divisor[] divisor = new Divisor[1];
    int bits = term.bitLength() + t.bitLength() - q.bitLength() + FRACTION_BITS + 1;
    Parallel.each(
        2,
        bits > 50_000,
        half -> {
          if (half == 0) {
            divisor[0] = new Divisor(q, bits);
          } else {
            dividend[0] = Products.multiply(term, t).shiftLeft(FRACTION_BITS);
          }
        });
    BigInteger scaled = divisor[0].estimate(dividend[0]).add(BigInteger.valueOf(8));
    if (scaled.longValue() >>> 4 != 0) {
      throw new AssertionError("a sum of whole numbers is not whole");
    }
    return scaled.shiftRight(FRACTION_BITS);
  }

  private Run shiftRight(int bits) {
    return new Run(p.shiftRight(bits), q.shiftRight(bits), t.shiftRight(bits));
  }
}
