package org.dyck.series.family.word;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.arithmetic.Limbs;
import org.dyck.base.arithmetic.Wide;
import org.dyck.series.ranking.Cursor;
import org.dyck.series.ranking.Run;

/**
 * The walk of Motzkin words, over the letters {@code 0 ( )}. Its state is a pair.
 *
 * <p>Let T(R, K) be the coefficient of x^K in (1/x + 1 + x)^R. With r letters left at height h, put
 * R = r + 1 and K = h + 1. The state is (a, b) = (T(R, K), T(R, K + 1))/R, and K·a words go on.
 * Each coefficient is the sum of three in the shorter row, and by differentiation K·T(R, K) =
 * R·(T(r, K − 1) − T(r, K + 1)). Solving these gives 3·T(r, K − 1) to 3·T(r, K + 2) as
 *
 * <pre>
 * (2R + K)·a − (R + K + 1)·b,    (K − R)·a + 2(R + K + 1)·b,
 * 2(R − K)·a − (R + K + 1)·b,    (K − R)·a + (2R − K − 1)·b.
 * </pre>
 *
 * <p>A letter that rises by ρ keeps the two from T(r, K + ρ) on, over 3r.
 */
final class MotzkinCursor extends Cursor {
  private static final int[] RISE = {0, 1, -1};

  /** Letters left at which a zero is not allowed, or -1. */
  private final int noZeroAt;

  private int height;

  MotzkinCursor(int left, int height, int noZeroAt) {
    super(3, left);
    this.height = height;
    this.noZeroAt = noZeroAt;
  }

  @Override
  public MotzkinCursor copy() {
    return new MotzkinCursor(left, height, noZeroAt);
  }

  @Override
  public boolean allows(int letter) {
    int reached = height + RISE[letter];
    return reached >= 0 && reached < left && (letter != 0 || left != noZeroAt);
  }

  @Override
  public void append(int letter) {
    height += RISE[letter];
    left--;
  }

  @Override
  protected long key() {
    return height;
  }

  @Override
  protected boolean isSettled() {
    return height == left;
  }

  @Override
  protected long weight() {
    return height + 1L;
  }

  @Override
  protected int countBits() {
    return MotzkinNumbers.bits(left);
  }

  /**
   * The step has a second solution, at the saddle point z between −2 and −1, which errors feed. A
   * closing bracket multiplies it by z²/(z² + z + 1) ≤ 4/3 &lt; √2, and the other letters by at
   * most 1. There are at most (r + h)/2 closing brackets. The constant pays for the bounds on each
   * run.
   */
  @Override
  protected int precision() {
    return countBits() + (left + height) / 4 + 1500;
  }

  /** From height 1, M(n + 1) − M(n) words go on, and that is 2b. */
  @Override
  protected BigInteger[] state(BigInteger count) {
    return new BigInteger[] {count.shiftLeft(1), MotzkinNumbers.of(left).longer().subtract(count)};
  }

  @Override
  protected Run read(byte[] word, int count) {
    return count <= Math.max(1, shortLetters())
        ? readShort(word, count)
        : read(word, count / 2).then(read(word, count - count / 2)).reduced();
  }

  /** A letter multiplies the entries by under 8R, and t has a further factor of under 4(K + 16). */
  private int shortLetters() {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(left + 1);
    int heightBits = Integer.SIZE - Integer.numberOfLeadingZeros(height + 16);
    return (Limbs.BITS - 2 - heightBits) / (bits + 3);
  }

  private Run readShort(byte[] word, int count) {
    long[] run = {1, 0, 0, 1, 0, 0, 1};
    for (int i = 0; i < count; i++) {
      int letter = word[word.length - left];
      long q = 3L * left;
      for (int column = 0; column < 2; column++) {
        long a = run[column];
        long b = run[2 + column];
        long zero = letter > 0 ? weight() * (ofA(1) * a + ofB(1) * b) : 0;
        long open = letter > 1 ? (weight() + 1) * (ofA(2) * a + ofB(2) * b) : 0;
        int row = 1 + RISE[letter];
        run[column] = ofA(row) * a + ofB(row) * b;
        run[2 + column] = ofA(row + 1) * a + ofB(row + 1) * b;
        run[4 + column] = run[4 + column] * q + zero + open;
      }
      run[6] *= q;
      append(letter);
    }
    Wide[] entries = new Wide[run.length];
    Arrays.setAll(entries, i -> Wide.of(run[i]));
    return new Run(entries);
  }

  @Override
  protected void writeCertain(byte[] word, double fraction, double ratio, double error) {
    double a = 1.0 / weight();
    double b = ratio * a;
    double stateError = error * a;
    while (!isSettled()) {
      // Each new number is a combination of a and b whose factors, over 3r, add up to at most norm.
      double q = 3.0 * left;
      double norm = (3.0 * left + 4 + 2 * weight()) / q;
      stateError = norm * (stateError + ROUNDING * (Math.abs(a) + Math.abs(b)));
      double zeros = weight() * (ofA(1) * a + ofB(1) * b) / q;
      double opens = zeros + (weight() + 1) * (ofA(2) * a + ofB(2) * b) / q;
      double doubt = error + (2 * weight() + 1) * stateError + ROUNDING * Math.abs(fraction);
      if (((allows(1) || allows(2)) && Math.abs(fraction - zeros) <= doubt)
          || (allows(1) && allows(2) && Math.abs(fraction - opens) <= doubt)) {
        return;
      }
      int letter =
          allows(2) && fraction > (allows(1) ? opens : zeros)
              ? 2
              : allows(1) && fraction > zeros ? 1 : 0;
      fraction -= letter == 0 ? 0 : letter == 1 ? zeros : opens;
      if (letter != 0) {
        error = doubt;
      }
      int row = 1 + RISE[letter];
      double nextA = (ofA(row) * a + ofB(row) * b) / q;
      b = (ofA(row + 1) * a + ofB(row + 1) * b) / q;
      a = nextA;
      write(word, letter);
    }
  }

  /** The factor of a in 3·T(r, K − 1 + row). */
  private int ofA(int row) {
    int gap = left - height;
    return row == 0 ? 2 * left + height + 3 : row == 2 ? 2 * gap : -gap;
  }

  /** The factor of b in 3·T(r, K − 1 + row). */
  private int ofB(int row) {
    int sum = left + height + 3;
    return row == 1 ? 2 * sum : row == 3 ? 2 * left - height : -sum;
  }
}
