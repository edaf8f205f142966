package org.dyck.series.family.word;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.series.family.Letterwise;
import org.dyck.series.family.Uniform;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.ranking.Hypergeometric;
import org.dyck.series.ranking.RatioCursor;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/** The Dyck words with exactly K peaks, which the Narayana numbers count. */
public final class PeakWords extends Letterwise<DyckWord> {
  /** No walk is long enough for so many peaks, so its expression need not tell more apart. */
  private static final int MOST_WALKED = 1_001;

  private final int peaks;

  /** Takes K. */
  public PeakWords(int peaks) {
    super(new DyckSpelling(), 2);
    this.peaks = Require.within("number of peaks", peaks, 1, MAX_LETTERS / 2);
  }

  /** Returns K. */
  public int peaks() {
    return peaks;
  }

  @Override
  public WalkPlan<DyckWord> plan() {
    return WalkPlan.nested(spelling, 2, 1, -1)
        .matching("(\\(+\\)+){" + Math.min(peaks, MOST_WALKED) + "}");
  }

  @Override
  public int minSize() {
    return peaks;
  }

  @Override
  protected RatioCursor start(int size) {
    return new PeakCursor(2 * size, size, peaks, false);
  }

  @Override
  protected void checkRules(String text) {
    int found = 0;
    int surplus = text.length();
    for (int at = text.indexOf("()"); at >= 0; at = text.indexOf("()", at + 2)) {
      if (++found == peaks + 1) {
        surplus = at;
      }
    }
    throw new MalformedWordException(
        "the word has " + Quote.plural(found, "peak") + " '()'; this family needs " + peaks,
        surplus + 1);
  }

  /** N(n, K) = C(n, K)·C(n, K − 1)/n = C(n, K)²·K/(n·(n − K + 1)). */
  @Override
  public BigInteger count(int size) {
    if (size < peaks) {
      return ZERO;
    }
    BigInteger choose = Binomials.choose(size, peaks);
    return Binomials.scale(Products.multiply(choose, choose), peaks, size * (size - peaks + 1L));
  }

  /** N(n − 1, K)/N(n, K) = (n − K)(n − K + 1)/(n·(n − 1)). */
  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    return Hypergeometric.sum(
        count,
        size - peaks,
        count.bitLength(),
        (i, run) -> {
          long n = (long) size - i;
          long p = (n - peaks) * (n - peaks + 1);
          run.append(p, n * (n - 1), p);
        });
  }

  /** Adds the counts up in doubles, scaled down whenever they grow large. */
  @Override
  public int estimateSize(BigInteger index) {
    double bitsLeft = Products.log2(index) - 1e-8;
    double goal = Math.pow(2, bitsLeft);
    double count = 1;
    double sum = 1;
    int n = peaks;
    for (; sum < goal && n <= maxSize(); n++) {
      count *= (n + 1.0) * n / ((n - peaks + 1.0) * (n - peaks + 2.0));
      sum += count;
      if (sum > 0x1p500) {
        sum *= 0x1p-500;
        count *= 0x1p-500;
        bitsLeft -= 500;
        goal = Math.pow(2, bitsLeft);
      }
    }
    return n;
  }

  @Override
  public DyckWord random(int size, RandomGenerator random, Supplier<DyckWord> byRank) {
    return spell(Uniform.word(start(size), 2 * size, random));
  }

  /**
   * With k opening and m closing brackets left, at height h = m − k, and u ascents still to begin:
   *
   * <ul>
   *   <li>between ascents, with s = u − 1: w = h + 1 and G = C(k − 1, s)·C(m, s)/u;
   *   <li>within one: w = m + u·(h − 1) and G = C(k, u)·C(m, u)/((u + 1)·m).
   * </ul>
   *
   * <p>Since u ≤ k and k + h ≤ n, q·w ≤ 4n³/27 + n², which is below 2^62 up to the largest size.
   */
  private static final class PeakCursor extends RatioCursor {
    private int opens;
    private int ascents;
    private boolean ascending;

    PeakCursor(int left, int opens, int ascents, boolean ascending) {
      super(2, left);
      this.opens = opens;
      this.ascents = ascents;
      this.ascending = ascending;
    }

    @Override
    public PeakCursor copy() {
      return new PeakCursor(left, opens, ascents, ascending);
    }

    @Override
    public boolean allows(int letter) {
      if (letter == 0) {
        return ascending ? opens > ascents : opens >= ascents && ascents > 0;
      }
      return left > 2 * opens && (ascents > 0 || opens == 0);
    }

    @Override
    public void append(int letter) {
      ascents -= letter == 0 && !ascending ? 1 : 0;
      ascending = letter == 0;
      opens -= 1 - letter;
      left--;
    }

    @Override
    protected void step(int letter) {
      long m = (long) left - opens;
      long h = m - opens;
      long u = ascents;
      if (ascending) {
        q = opens;
        p = letter == 0 ? opens - u : u * (u + 1);
        t = letter * (opens - u) * (m + u * h);
      } else {
        q = m;
        p = letter == 0 ? 1 : m - u + 1;
        t = letter * (m + (u - 1) * h);
      }
    }

    @Override
    protected long weight() {
      long height = left - 2L * opens;
      return ascending ? left - opens + ascents * (height - 1) : height + 1;
    }

    @Override
    protected long key() {
      return (long) opens << Integer.SIZE | 2L * ascents | (ascending ? 1 : 0);
    }

    @Override
    protected boolean isSettled() {
      return ascents == 0;
    }

    @Override
    protected int countBits() {
      return Binomials.bitsOfChoose(opens, ascents) + Binomials.bitsOfChoose(left - opens, ascents);
    }
  }
}
