package org.dyck.series.ranking;

import java.math.BigInteger;
import java.util.function.LongUnaryOperator;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Limbs;

/**
 * A cursor whose state is one number, so that a letter is three machine words: it skips G·t/q words
 * and leaves G·p/q. Since both count parts of the w·G words before it, t + p·w′ ≤ q·w, which the
 * family keeps below 2^62.
 */
public abstract class RatioCursor extends Cursor {
  /** The run that {@link #step} or {@link #readShort} found last. */
  protected long p;

  protected long q;
  protected long t;

  protected RatioCursor(int letters, int left) {
    super(letters, left);
  }

  @Override
  public abstract RatioCursor copy();

  /**
   * Sets p, q and t for an allowed letter, and stays in place. All letters here have the same q.
   */
  protected abstract void step(int letter);

  /**
   * Returns whether q is the letters left times the kinds of bracket, and p is at most one more
   * than the letters left, or else the kinds times such a number.
   */
  protected boolean hasSmallFactors() {
    return false;
  }

  @Override
  protected final BigInteger[] state(BigInteger count) {
    return new BigInteger[] {count.shiftLeft(1)};
  }

  /** Returns those of the {@code words} from here that go on with a letter before this one. */
  public final BigInteger skipped(BigInteger words, int letter) {
    step(letter);
    return Binomials.scale(words, t, q * weight());
  }

  /** Writes a uniform word of two letters, with one exact draw wherever there is a choice. */
  public final void draw(byte[] word, LongUnaryOperator below) {
    while (left > 0) {
      int letter = allowedBelow(2);
      if (letter == 1 && allows(0)) {
        step(1);
        letter = below.applyAsLong(q * weight()) < t ? 0 : 1;
      }
      write(word, letter);
    }
  }

  /**
   * Passes at least one letter and sets p, q and t to the run of all that it passed. It stops at
   * {@code endLeft} letters left, or before q·w could reach 2^62, which also bounds t and p·w′.
   */
  final void readShort(byte[] word, int endLeft) {
    int room = Limbs.BITS - bitLength(weight());
    long allP = 1;
    long allQ = 1;
    long allT = 0;
    do {
      int letter = word[word.length - left];
      step(letter);
      if (allQ > 1 && bitLength(allQ) + bitLength(q) > room) {
        break;
      }
      allT = allT * q + allP * t;
      allP *= p;
      allQ *= q;
      append(letter);
    } while (left > endLeft);
    p = allP;
    q = allQ;
    t = allT;
  }

  @Override
  protected final Run read(byte[] word, int count) {
    RunBuilder builder = new RunBuilder();
    read(word, left - count, builder);

    return builder.build();
  }

  /**
   * Passes letters, and returns their run in lowest terms. The primes must reach past the letters
   * left.
   */
  final FactoredRun read(byte[] word, int count, Primes primes) {
    return FactoredRun.of(
        (steps, leaf) -> {
          for (int at = word.length - left, end = at + steps; at < end; at++) {
            step(word[at]);
            leaf.append(p, q, t);
            append(word[at]);
          }
        },
        count,
        primes,
        letters / 2);
  }

  /** Passes letters until so many are left, and adds them to a run. */
  final void read(byte[] word, int endLeft, RunBuilder run) {
    while (left > endLeft) {
      readShort(word, endLeft);
      run.append(p, q, t);
    }
  }

  @Override
  protected void writeCertain(byte[] word, double fraction, double ratio, double error) {
    // The interval of the words that begin as written so far is `width` long, and the fraction is
    // kept relative to its start. Nothing is rescaled, so errors only add up.
    double width = 1;
    while (!isSettled()) {
      int letter = allowedBelow(letters);
      double start = 0;
      double end = width;
      error += width * ROUNDING;
      for (int lower; (lower = allowedBelow(letter)) >= 0; letter = lower) {
        step(letter);
        double border = width * ((double) t / (double) (q * weight()));
        if (Math.abs(fraction - border) <= error) {
          return;
        } else if (fraction > border) {
          start = border;
          break;
        }
        end = border;
      }
      fraction -= start;
      width = end - start;
      write(word, letter);
    }
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
