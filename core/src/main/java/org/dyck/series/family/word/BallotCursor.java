package org.dyck.series.family.word;

import java.util.Arrays;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.series.ranking.RatioCursor;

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
  protected boolean hasSmallFactors() {
    return true;
  }

  /**
   * This is the general loop with its two letters written out, and no division that the next letter
   * must wait for.
   */
  @Override
  protected void writeCertain(byte[] word, double fraction, double ratio, double error) {
    int r = left;
    double k = opens;
    double above = (double) (weight() - 1 + arity);
    double g = 1.0 / (double) weight();
    for (; k > 0; r--) {
      double letters = r;
      error += g * above * ROUNDING;
      g *= 1.0 / letters;
      double border = g * k * above;
      double gap = above > arity ? fraction - border : -1;
      if (Math.abs(gap) <= error) {
        break;
      }
      long open = Double.doubleToRawLongBits(gap) >> 63;
      double closes = Double.longBitsToDouble(~open & 0x3FF0000000000000L);
      word[word.length - r] = (byte) (open + 1);
      fraction -= closes * border;
      g = g * k + closes * (g * (letters - 2 * k + 1));
      k = k - 1 + closes;
      above = above + (arity - 1) - closes * arity;
    }
    left = r;
    opens = (int) k;
  }

  /**
   * Moves to a place, and writes the letters that a fraction of its words makes certain. Returns
   * how many are left.
   */
  int decode(byte[] word, int lettersLeft, int height, double fraction) {
    left = lettersLeft;
    opens = (left - height) / arity;
    writeCertain(word, fraction, 1, 2 * ROUNDING);
    if (isSettled()) {
      Arrays.fill(word, word.length - left, word.length, (byte) 1);
    }
    return isSettled() ? 0 : left;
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
