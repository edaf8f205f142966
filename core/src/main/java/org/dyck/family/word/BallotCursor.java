package org.dyck.family.word;

import org.dyck.arithmetic.Binomials;
import org.dyck.ranking.RatioCursor;

/**
 * The walk of Dyck words and of full trees of any arity K: {@code (} climbs K − 1 and {@code )}
 * descends 1.
 *
 * <p>With r letters left, k of them opening, the height is h = r − K·k, and the words that go on
 * number (h + 1)·G with G = C(r + 1, k)/(r + 1). Opening multiplies G by k/r. Closing skips the
 * G·k·(h + K)/r words that open, and multiplies G by (r − k + 1)/r.
 */
public final class BallotCursor extends RatioCursor {
  private final int arity;
  private int opens;

  /** Stands before the first letter of the words with {@code size} opening brackets. */
  public BallotCursor(int arity, int size) {
    this(arity, arity * size, size);
  }

  private BallotCursor(int arity, int left, int opens) {
    super(2, left);
    this.arity = arity;
    this.opens = opens;
  }

  @Override
  public BallotCursor copy() {
    return new BallotCursor(arity, left, opens);
  }

  @Override
  public boolean allows(int letter) {
    return letter == 0 ? opens > 0 : weight() > 1;
  }

  @Override
  public void append(int letter) {
    left--;
    opens -= 1 - letter;
  }

  @Override
  protected void step(int letter) {
    p = factor(letter);
    q = left;
    t = letter * opening();
  }

  @Override
  protected boolean fallsInStretches() {
    return true;
  }

  /** Returns r times the factor by which a letter multiplies G. */
  long factor(int letter) {
    return opens + letter * (left - 2L * opens + 1);
  }

  /** Returns the share of the words that open next, in parts of r·(h + 1). */
  long opening() {
    return opens * (weight() - 1 + arity);
  }

  @Override
  protected long weight() {
    return left - arity * opens + 1L;
  }

  @Override
  protected long key() {
    return opens;
  }

  @Override
  protected boolean isSettled() {
    return opens == 0;
  }

  @Override
  protected int countBits() {
    return Binomials.bitsOfChoose(left, opens);
  }
}
