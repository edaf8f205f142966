package org.dyck.series.ranking;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.arithmetic.Limbs;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.arithmetic.Wide;

/**
 * How far through the words that go on from some place a sought word lies: x/v₀, where x is its
 * rank among them and v = w·G, both times an unknown scale, so that nothing is ever divided out.
 * The quotients x/v₀ and v₁/v₀ are right to within 2^-accuracy.
 */
final class Fraction {
  /** Bits carried beyond the accuracy. Cutting there adds under a thousandth to the error. */
  private static final int GUARD = 14;

  /** The same for {@link #decode}, which cuts far more often. */
  private static final int CUT_GUARD = 38;

  private final Wide x;
  private final Wide[] v;
  final int accuracy;

  Fraction(BigInteger x, BigInteger[] v, int accuracy) {
    this(Wide.of(x), new Wide[v.length], accuracy);
    Arrays.setAll(this.v, i -> Wide.of(v[i]));
  }

  private Fraction(Wide x, Wide[] v, int accuracy) {
    this.x = x;
    this.v = v;
    this.accuracy = accuracy;
  }

  /** Returns the same fraction to fewer bits. */
  Fraction truncated(int bits) {
    // One bit pays for the cut, if the old error has none to spare.
    int kept = Math.min(bits, accuracy - 1);
    int drop = Math.max(0, v[0].bitLength() - Math.max(0, kept) - GUARD);
    Wide[] cut = new Wide[v.length];
    for (int i = 0; i < v.length; i++) {
      cut[i] = v[i].shiftRight(drop);
    }
    return new Fraction(x.shiftRight(drop), cut, kept);
  }

  /**
   * Returns the fraction among the words that begin with a run, which must hold the sought one.
   * With the weights w before it and w′ after it, x′ = q·w·x − t·v and v′ = w′·P·v.
   */
  Fraction after(Run run, long fromWeight, long toWeight) {
    int d = v.length;
    Run cut = run.cut(accuracy + GUARD + Long.SIZE);
    Wide whole = cut.q().times(fromWeight);
    Wide[][] rows = new Wide[d + 1][];
    double widest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= d; i++) {
      rows[i] = new Wide[i < d ? 2 * d : 2 * d + 2];
      for (int k = 0; k < d; k++) {
        rows[i][2 * k] = cut.at(i, k).times(i < d ? toWeight : -1);
        rows[i][2 * k + 1] = v[k];
      }
      if (d != 1) {
        widest = Math.max(widest, rows[i][2].log2());
      }
    }
    rows[d][2 * d] = x;
    rows[d][2 * d + 1] = whole;
    Wide[] next = Products.sums(rows);
    // Taking v₀ as exact, an error e in x/v₀ and v₁/v₀ moves x′ and v′ by at most
    // e·v₀·(q·w + the widest entry that multiplies v₁), and each new quotient, being at most 2, by
    // that over v₀′, plus twice the part that the entry has in it.
    double grown = whole.log2();
    if (d > 1) {
      grown += Math.log1p(4 * Math.pow(2, Math.min(60, widest - grown))) / Math.log(2);
      grown = Math.max(grown, widest + 2);
    }
    double lost = grown + v[0].log2() - next[0].log2();
    int left = (int) Math.max(0, Math.floor(accuracy - lost - 0.01));
    return new Fraction(next[d], Arrays.copyOf(next, d), left).truncated(left);
  }

  /**
   * Writes letters for as long as doubles can tell them, or until at most so many are left, and
   * returns the fraction there. This is {@link #after} for a state of one number: in place, and a
   * machine word at a time.
   */
  Fraction decode(RatioCursor at, byte[] word, int endLeft) {
    // The error may have taken x below 0, which limbs cannot hold.
    if (x.signum() < 0 || accuracy < SplitUnrank.USEFUL_BITS) {
      return this;
    }
    Limbs rest = new Limbs(x);
    Limbs words = new Limbs(v[0]);
    // Each cut adds under 2^(1 − CUT_GUARD) of the error, and a round has under 2^25 cuts.
    double bits = accuracy;
    for (RatioCursor ahead = at.copy();
        bits >= SplitUnrank.USEFUL_BITS && at.left > endLeft && !at.isSettled(); ) {
      ahead.writeCertain(
          word,
          rest.fractionOf(words),
          1,
          Math.scalb(1.5, -Math.min(SplitUnrank.LEAF_BITS, (int) bits)));
      if (ahead.left == at.left) {
        break;
      }
      double share = 1;
      while (at.left > ahead.left) {
        long from = at.weight();
        at.readShort(word, ahead.left);
        Limbs.narrow(rest, words, at.q * from, at.t, at.p * at.weight(), (int) bits + CUT_GUARD);
        share *= (double) (at.p * at.weight()) / (double) (at.q * from);
      }
      bits += Math.log(share) / Math.log(2) - 0.001;
    }
    return new Fraction(rest.toWide(), new Wide[] {words.toWide()}, Math.max(0, (int) bits));
  }

  /** Returns the sign of x − t·v/(q·w) for a letter's run, or 0 if the accuracy does not tell. */
  int compareTo(Run letter, long weight) {
    BigInteger whole = letter.q().times(weight).toBigInteger();
    BigInteger gap = x.toBigInteger().multiply(whole);
    BigInteger doubt = whole;
    for (int k = 0; k < v.length; k++) {
      BigInteger t = letter.at(v.length, k).toBigInteger();
      gap = gap.subtract(v[k].toBigInteger().multiply(t));
      if (k != 0) {
        doubt = doubt.add(t.abs());
      }
    }
    doubt = doubt.multiply(v[0].toBigInteger());
    return gap.abs().shiftLeft(accuracy).compareTo(doubt) > 0 ? gap.signum() : 0;
  }

  /** Returns x/v₀ to within 2^-50. */
  double toDouble() {
    return overWords(x);
  }

  /** Returns the state's last number over its first, to within 2^-50. */
  double ratio() {
    return v.length == 1 ? 1 : overWords(v[1]);
  }

  private double overWords(Wide value) {
    int bits = v[0].bitLength();
    return value.scaledDown(bits) / v[0].scaledDown(bits);
  }
}
