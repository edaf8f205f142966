package org.dyck.base.work;

import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The optional engines and caches. Each is only a faster way to an answer that a plain method gives
 * too, so tests can switch it off.
 *
 * <p>A word is ranked by the first of the engines up to {@link #SCAN_TO_UNRANK} that serves its
 * length and has its tables, and else by binary splitting. The benchmark {@code Cutoffs} measures
 * both ends of each range.
 */
public enum Engine {
  /** Dyck words that fit a long: eight look-ups. */
  BYTE_TABLES(0, 64),
  /** Many Dyck words: every eighth column of the triangle. */
  STORED_TRIANGLE(65, 3_999),
  /** Many words of one length in any family: the whole triangle. */
  JUMP_TABLE(0, 512),
  /** The same where the scan could serve too. */
  JUMP_TABLE_FOR_RATIOS(0, 128),
  /** The same under a ceiling, where the triangle is a narrow strip. */
  JUMP_TABLE_FOR_STRIPS(0, 2_048),
  /** Many words of one length: every m-th column of the triangle. */
  CHECKPOINTS(4_000, 24_000),
  CHECKPOINTS_TO_UNRANK(12_000, 24_000),
  /** The paper's scan, in quadratic time. */
  SCAN_TO_RANK(0, 7_999),
  SCAN_TO_UNRANK(0, 12_999),

  /**
   * Binary splitting whose shorter runs are kept in lowest terms, with a table of prime factors.
   */
  LOWEST_TERMS,

  /** Listing as text, with the lines of equal endings used again. */
  LINE_BLOCKS,
  /** The formulas for some tallies of Dyck words, in place of the walk or a listing. */
  TALLY_FORMULAS,
  /** A listing of Dyck words that works out again only the end that has changed. */
  ODOMETER,
  /** The counts of each series by rule. */
  RULE_TABLES,
  /** The choices of a small series by rule, laid out for samples. */
  DRAW_TABLE,
  /** The counts of trees and of Motzkin words. */
  COUNT_TABLES,
  /** The roots of unity of long products. */
  ROOT_TABLES;

  private static final Set<Engine> OFF = Collections.newSetFromMap(new ConcurrentHashMap<>());

  private final int shortest;
  private final int longest;

  @SuppressWarnings("ImmutableEnumChecker") // Only tests and benchmarks switch an engine off.
  private volatile boolean missed;

  Engine(int shortest, int longest) {
    this.shortest = shortest;
    this.longest = longest;
  }

  Engine() {
    this(0, Integer.MAX_VALUE);
  }

  /** Returns the least letters of a word that it serves. */
  public int shortest() {
    return shortest;
  }

  /** Returns the most letters of a word that it serves. */
  public int longest() {
    return longest;
  }

  public boolean isOn() {
    if (OFF.isEmpty() || !OFF.contains(this)) {
      return true;
    }
    missed = true;
    return false;
  }

  /** Returns whether some work would have used it since it was switched off. */
  public boolean wasMissed() {
    return missed;
  }

  /** Returns whether it is the method for words of so many letters. */
  public boolean serves(int letters) {
    return letters >= shortest && letters <= longest && isOn();
  }

  /** Switches it on or off in the whole JVM. This is for tests and benchmarks. */
  public void turn(boolean on) {
    missed = false;
    if (on) {
      OFF.remove(this);
    } else {
      OFF.add(this);
    }
  }
}
