package org.dyck.input.census;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For a part of a tree, the ways to get each topology by taking at most one of its leaves from each
 * group. Immutable.
 *
 * <p>The topologies stand in runs, one for each set of groups, so that two parts are joined run by
 * run. The ways are longs, unless the tree has more than a long holds.
 */
final class Ways {
  /** How a topology from each of two parts becomes one. */
  enum Join {
    /** Only where one of them is empty. */
    APART,
    /** As the two children of a new root, where neither is empty. */
    TOGETHER,
    /** Both of these. */
    ANY,
    /** The second becomes one more child of the first's root. */
    WIDEN
  }

  private static final long MAX_PAIRS_OF_RUNS = 1L << 28;

  final int[] clades;
  private final long[] ways;
  private final BigInteger @Nullable [] longWays;
  private final long[] masks;
  private final int[] runStarts;

  private Ways(
      int[] clades, long[] ways, BigInteger @Nullable [] longWays, long[] masks, int[] runStarts) {
    this.clades = clades;
    this.ways = ways;
    this.longWays = longWays;
    this.masks = masks;
    this.runStarts = runStarts;
  }

  /** Returns the ways of one leaf of a group, or for -1 of a leaf that has none. */
  static Ways ofLeaf(int group) {
    return group < 0
        ? new Ways(new int[1], new long[] {1}, null, new long[1], new int[] {0, 1})
        : new Ways(
            new int[] {0, group + 1},
            new long[] {1, 1},
            null,
            new long[] {0, 1L << group},
            new int[] {0, 1, 2});
  }

  BigInteger get(int entry) {
    return longWays == null ? BigInteger.valueOf(ways[entry]) : longWays[entry];
  }

  /** Sums joins of parts. It is used again and again, by one thread. */
  static final class Sum {
    boolean outgrowsLong;

    private final Clades table;

    /** The entries so far, from 1. Those of one set are a linked list. */
    private int[] clades = new int[64];

    private long[] ways = new long[clades.length];
    private BigInteger[] longWays = new BigInteger[clades.length];
    private int[] next = new int[clades.length];
    private int[] sets = new int[clades.length];
    private int entries;
    private int runs;
    private int[] entryOfClade = {};
    private int[] lastOfSet = {};

    Sum(Clades table) {
      this.table = table;
    }

    /** Adds the joins that have all of some groups. */
    Sum add(Ways a, Ways b, Join join, long needed) {
      if ((long) a.masks.length * b.masks.length > MAX_PAIRS_OF_RUNS) {
        throw Clades.tooMany();
      }
      for (int r = 0; r < a.masks.length; r++) {
        for (int s = 0; s < b.masks.length; s++) {
          long x = a.masks[r];
          long y = b.masks[s];
          if ((x & y) == 0
              && (needed & ~(x | y)) == 0
              && join != (x == 0 || y == 0 ? Join.TOGETHER : Join.APART)) {
            addRuns(a, r, b, s, join == Join.WIDEN);
          }
        }
      }
      return this;
    }

    private void addRuns(Ways a, int r, Ways b, int s, boolean widens) {
      for (int i = a.runStarts[r]; i < a.runStarts[r + 1]; i++) {
        for (int j = b.runStarts[s]; j < b.runStarts[s + 1]; j++) {
          int entry =
              entry(
                  widens
                      ? table.widen(a.clades[i], b.clades[j])
                      : table.pair(a.clades[i], b.clades[j]));
          if (outgrowsLong) {
            longWays[entry] = longWays[entry].add(a.get(i).multiply(b.get(j)));
          } else {
            ways[entry] += a.ways[i] * b.ways[j];
          }
        }
      }
    }

    private int entry(int clade) {
      if (clade >= entryOfClade.length || entries + 1 == clades.length) {
        grow();
      }
      if (entryOfClade[clade] == 0) {
        int set = table.set(clade);
        entryOfClade[clade] = ++entries;
        clades[entries] = clade;
        ways[entries] = 0;
        if (outgrowsLong) {
          longWays[entries] = BigInteger.ZERO;
        }
        next[entries] = lastOfSet[set];
        sets[runs] = set;
        runs += lastOfSet[set] == 0 ? 1 : 0;
        lastOfSet[set] = entries;
      }
      return entryOfClade[clade];
    }

    private void grow() {
      if (entries + 1 == clades.length) {
        clades = Arrays.copyOf(clades, 2 * entries);
        ways = Arrays.copyOf(ways, clades.length);
        longWays = Arrays.copyOf(longWays, clades.length);
        next = Arrays.copyOf(next, clades.length);
        sets = Arrays.copyOf(sets, clades.length);
      }
      if (table.size > entryOfClade.length) {
        entryOfClade = Arrays.copyOf(entryOfClade, 2 * table.size);
        lastOfSet = Arrays.copyOf(lastOfSet, entryOfClade.length);
      }
    }

    /** Returns the sum, and starts again from nothing. */
    Ways take() {
      BigInteger[] longOnes = outgrowsLong ? new BigInteger[entries] : null;
      Ways sum =
          new Ways(
              new int[entries], new long[entries], longOnes, new long[runs], new int[runs + 1]);
      for (int run = 0, at = 0; run < runs; run++) {
        sum.masks[run] = table.mask(sets[run]);
        for (int entry = lastOfSet[sets[run]]; entry > 0; entry = next[entry]) {
          entryOfClade[clades[entry]] = 0;
          if (longOnes != null) {
            longOnes[at] = longWays[entry];
          }
          sum.clades[at] = clades[entry];
          sum.ways[at++] = ways[entry];
        }
        lastOfSet[sets[run]] = 0;
        sum.runStarts[run + 1] = at;
      }
      entries = 0;
      runs = 0;
      return sum;
    }
  }
}
