package org.dyck.series.family.word;

import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.text.Require;
import org.dyck.series.family.Alphabet;
import org.dyck.series.family.Growth;
import org.dyck.series.family.Letterwise;
import org.dyck.series.family.Uniform;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.ranking.Hypergeometric;
import org.dyck.word.MalformedWordException;

/** The words of full trees whose inner nodes have K children; see {@link BallotCursor}. */
public final class FullTrees extends Letterwise<String> {
  /** The largest K. */
  public static final int MAX_ARITY = 1_000;

  private final int arity;

  /** Takes K. */
  public FullTrees(int arity) {
    super(new Alphabet("()"), Require.within("arity", arity, 2, MAX_ARITY));
    this.arity = arity;
  }

  @Override
  protected BallotCursor start(int size) {
    return new BallotCursor(arity, size);
  }

  @Override
  protected void checkRules(String text) {
    long height = 0;
    for (int i = 0; i < text.length(); i++) {
      height += text.charAt(i) == '(' ? arity - 1 : -1;
      if (height < 0) {
        throw new MalformedWordException(
            "this ')' closes nothing; each '(' allows " + (arity - 1) + " of them", i + 1);
      }
    }
    if (height > 0) {
      throw new MalformedWordException(
          "the word lacks " + height + " ')'; each '(' needs " + (arity - 1), text.length() + 1);
    }
  }

  @Override
  public WalkPlan<String> plan() {
    return WalkPlan.nested(spelling, arity, arity - 1, -1);
  }

  @Override
  public BigInteger count(int size) {
    return Binomials.fussCatalan(arity, size);
  }

  /**
   * The count is (Kn)!/(n!·m!) with m = (K − 1)n + 1. Going down to n − 1 multiplies it by n/(Kn),
   * and by (m − j + 1)/(Kn − j) for j from 1 to K − 1.
   */
  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    return Hypergeometric.sum(
        count,
        (size - 1) * (arity - 1),
        count.bitLength(),
        (i, run) -> {
          long n = (long) size - i / (arity - 1);
          int j = i % (arity - 1) + 1;
          long p = (arity - 1) * n + 2 - j;
          boolean last = j == arity - 1;
          run.append(p, (arity * n - j) * (last ? arity : 1), last ? p : 0);
        });
  }

  @Override
  public int estimateSize(BigInteger index) {
    double k = arity;
    double rho = k * Math.pow(k / (k - 1), k - 1);
    return Growth.exponential(index, Math.sqrt(k / (2 * Math.PI * Math.pow(k - 1, 3))), rho, 1.5);
  }

  @Override
  public String random(int size, RandomGenerator random, Supplier<String> byRank) {
    return spell(Uniform.word(start(size), arity * size, random));
  }
}
