package org.dyck.series.family.word;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.series.family.Alphabet;
import org.dyck.series.family.Growth;
import org.dyck.series.family.Letterwise;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.ranking.Cursor;
import org.dyck.word.MalformedWordException;

/**
 * Motzkin words, with or without those that have a leading zero. The M(n − 1) words that have one
 * come first, so the truncated ranks are the others less that.
 */
public final class MotzkinWords extends Letterwise<String> {
  private final boolean truncated;

  /** Takes whether to leave out the words with a leading zero, but for {@code 0} itself. */
  public MotzkinWords(boolean truncated) {
    super(new Alphabet("0()"), 1);
    this.truncated = truncated;
  }

  @Override
  protected Cursor start(int size) {
    return new MotzkinCursor(size, 0, cuts(size) ? size : -1);
  }

  @Override
  protected Cursor counting(int size) {
    return new MotzkinCursor(size, 0, -1);
  }

  @Override
  protected void checkRules(String text) {
    if (cuts(text.length()) && text.startsWith("0")) {
      throw new MalformedWordException(
          "found a leading zero; a truncated Motzkin word is 0 or starts with '('", 1);
    }
    BracketWords.checkNesting(text, new Alphabet("()"), Integer.MAX_VALUE);
  }

  @Override
  public WalkPlan<String> plan() {
    return WalkPlan.nested(spelling, 1, 0, 1, -1)
        .matching(truncated ? "(?!0.).*" : WalkPlan.ANY_WORD);
  }

  @Override
  public BigInteger count(int size) {
    return MotzkinNumbers.of(size).count().subtract(leftOut(size));
  }

  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    return truncated ? leftOut(size) : MotzkinNumbers.sumBefore(size);
  }

  /** M(n) is about 3^(n + 3/2)/(2n·√(πn)), and two thirds of them have no leading zero. */
  @Override
  public int estimateSize(BigInteger index) {
    return Growth.exponential(index, Math.sqrt(27 / Math.PI) / (truncated ? 3 : 2), 3, 1.5);
  }

  @Override
  public BigInteger rank(String word, int size, BigInteger count) {
    BigInteger leftOut = leftOut(size);
    return super.rank(word, size, count.add(leftOut)).subtract(leftOut);
  }

  @Override
  public String unrank(int size, BigInteger rank, BigInteger count) {
    BigInteger leftOut = leftOut(size);
    return super.unrank(size, rank.add(leftOut), count.add(leftOut));
  }

  private BigInteger leftOut(int size) {
    return cuts(size) ? MotzkinNumbers.of(size).shorter() : ZERO;
  }

  private boolean cuts(int size) {
    return truncated && size > 1;
  }
}
