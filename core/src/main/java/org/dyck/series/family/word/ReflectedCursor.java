package org.dyck.series.family.word;

import org.dyck.base.arithmetic.Binomials;
import org.dyck.series.ranking.RatioCursor;

/**
 * The walk of one term of {@link Reflections}: G = C(r, u)·b^k, with r letters left, k of them
 * opening, and u = k + offset. A part u/r of it goes on by opening, and once u is out of range it
 * is 0 for good.
 */
final class ReflectedCursor extends RatioCursor {
  private final BracketCursor word;
  private final int kinds;
  private final int offset;
  private int ups;

  ReflectedCursor(BracketCursor word, int kinds, int left, int opens, int offset) {
    super(2 * kinds, left);
    this.word = word;
    this.kinds = kinds;
    this.offset = offset;
    ups = opens + offset;
  }

  @Override
  public ReflectedCursor copy() {
    return new ReflectedCursor(word.copy(), kinds, left, ups - offset, offset);
  }

  @Override
  public boolean allows(int letter) {
    return word.allows(letter);
  }

  @Override
  public void append(int letter) {
    word.append(letter);
    left--;
    ups -= 1 - letter % 2;
  }

  @Override
  protected void step(int letter) {
    boolean isZero = isSettled();
    long opening = isZero ? 0 : ups;
    long closing = isZero ? 0 : (long) kinds * (left - ups);
    p = letter % 2 == 0 ? opening : closing;
    q = (long) left * kinds;
    t = BracketCursor.opensBefore(letter) * opening + (word.closesBefore(letter) ? closing : 0);
  }

  @Override
  protected boolean hasSmallFactors() {
    return true;
  }

  @Override
  protected long weight() {
    return 1;
  }

  @Override
  protected long key() {
    return NO_KEY;
  }

  @Override
  protected boolean isSettled() {
    return ups < 0 || ups > left || left == 0;
  }

  @Override
  protected int countBits() {
    return isSettled()
        ? 1
        : Binomials.bitsOfChoose(left, ups)
            + (int) Math.ceil((ups - offset) * Math.log(kinds) / Math.log(2));
  }
}
