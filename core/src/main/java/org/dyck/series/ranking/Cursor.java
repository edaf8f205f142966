package org.dyck.series.ranking;

import java.math.BigInteger;

/** A place in a word that is being read or written from left to right, with its counts. */
public abstract class Cursor implements Prefix {
  /** Stands for a place that has no small {@link #key}. */
  public static final long NO_KEY = -1;

  /** Covers the rounding of one step in doubles: a few operations on numbers up to 1. */
  protected static final double ROUNDING = 0x1p-50;

  /** The number of letters in the alphabet. */
  final int letters;

  /** The letters of the word that are still to come. */
  protected int left;

  protected Cursor(int letters, int left) {
    this.letters = letters;
    this.left = left;
  }

  /** Returns a cursor at the same place, which moves on its own. */
  public abstract Cursor copy();

  /** Returns a number that is equal at places that have the same endings left, or NO_KEY. */
  protected abstract long key();

  /** Returns true only if one word goes on from here; from then on no letter has a run. */
  protected abstract boolean isSettled();

  /** Returns w. */
  protected abstract long weight();

  /** Returns an upper bound for the bits of the number of words that go on from here. */
  protected abstract int countBits();

  /** Returns the bits to keep of the runs from here, which is more if errors in the state grow. */
  protected int precision() {
    return countBits();
  }

  /** Returns 2·w·G, exactly, for a cursor before the first letter of {@code count} words. */
  protected abstract BigInteger[] state(BigInteger count);

  /** Passes some of the word's letters, and returns their exact run. */
  protected abstract Run read(byte[] word, int count);

  /**
   * Writes the letters that are certain for a word that lies at {@code fraction} of the way through
   * those that go on from here.
   *
   * @param ratio G₁/G₀, if the state has two numbers
   * @param error bounds the error of both
   */
  protected abstract void writeCertain(byte[] word, double fraction, double ratio, double error);

  /** Passes some of the word's letters. */
  protected void pass(byte[] word, int count) {
    for (int at = word.length - left, end = at + count; at < end; at++) {
      append(word[at]);
    }
  }

  /** Writes a letter into the word and passes it. */
  protected final void write(byte[] word, int letter) {
    word[word.length - left] = (byte) letter;
    append(letter);
  }

  /** Returns the greatest allowed letter below {@code above}, or -1. */
  protected final int allowedBelow(int above) {
    return firstAllowed(above - 1, -1, letters);
  }

  /** Returns the number of the word's letters from here up to where it is settled. */
  final int unsettled(byte[] word) {
    Cursor at = copy();
    while (!at.isSettled()) {
      at.append(word[word.length - at.left]);
    }
    return left - at.left;
  }

  /** Writes the letters of a settled word. */
  final void finish(byte[] word) {
    while (left > 0) {
      write(word, allowedBelow(letters));
    }
  }
}
