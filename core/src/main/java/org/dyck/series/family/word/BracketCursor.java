package org.dyck.series.family.word;

import static java.util.Objects.requireNonNull;

import org.dyck.series.ranking.RatioCursor;
import org.jspecify.annotations.Nullable;

/**
 * The walk over b kinds of bracket. Its state is that of the Dyck walk times b^k, for the k opening
 * brackets left, and the words that open next are shared equally among the kinds. Its counts hold
 * only where the depth is not bounded.
 */
final class BracketCursor extends RatioCursor {
  /**
   * An open bracket. Cursors share the brackets around them, so that a copy takes constant time.
   */
  private record Open(int kind, @Nullable Open outer) {}

  private final int kinds;
  private final int maxDepth;
  private final BallotCursor path;
  private @Nullable Open innermost;

  BracketCursor(int kinds, int maxDepth, int size) {
    this(kinds, maxDepth, new BallotCursor(2, size), 2 * size);
  }

  private BracketCursor(int kinds, int maxDepth, BallotCursor path, int left) {
    super(2 * kinds, left);
    this.kinds = kinds;
    this.maxDepth = maxDepth;
    this.path = path;
  }

  @Override
  public BracketCursor copy() {
    BracketCursor copy = new BracketCursor(kinds, maxDepth, path.copy(), left);
    copy.innermost = innermost;
    return copy;
  }

  /** Returns the number of kinds whose opening letter comes before this letter. */
  static int opensBefore(int letter) {
    return (letter + 1) / 2;
  }

  /** Returns whether the closing letter that is allowed here comes before this letter. */
  boolean closesBefore(int letter) {
    return innermost != null && 2 * innermost.kind + 1 < letter;
  }

  /** Returns the number of brackets that are open. */
  int height() {
    return (int) weight() - 1;
  }

  @Override
  public boolean allows(int letter) {
    return letter % 2 == 0
        ? path.allows(0) && weight() <= maxDepth
        : innermost != null && innermost.kind == letter / 2;
  }

  @Override
  public void append(int letter) {
    innermost = letter % 2 == 0 ? new Open(letter / 2, innermost) : requireNonNull(innermost).outer;
    path.append(letter % 2);
    left--;
  }

  @Override
  protected void step(int letter) {
    long opening = path.opening();
    long closing = left * weight() - opening;
    p = path.factor(letter % 2) * (letter % 2 == 0 ? 1 : kinds);
    q = (long) left * kinds;
    t = opensBefore(letter) * opening + (closesBefore(letter) ? kinds * closing : 0);
  }

  @Override
  protected boolean hasSmallFactors() {
    return true;
  }

  @Override
  protected long weight() {
    return path.weight();
  }

  @Override
  protected long key() {
    return kinds == 1 ? path.key() : NO_KEY;
  }

  @Override
  protected boolean isSettled() {
    return path.isSettled();
  }

  @Override
  protected int countBits() {
    long opens = (left - weight() + 1) / 2;
    return path.countBits() + (int) Math.ceil((double) opens * Math.log(kinds) / Math.log(2));
  }
}
