package org.dyck.series.family;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * SplitMix64, by Steele, Lea and Flood. {@link SplittableRandom} gives the same longs today, but
 * does not promise to, and stored seeds must keep their meaning.
 */
public final class SplitMix implements RandomGenerator {
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  /** Starts the longs of a seed. */
  public SplitMix(long seed) {
    state = seed;
  }

  /** Returns the long at a place, from 0, among those of a seed, in constant time. */
  public static long at(long seed, long place) {
    return new SplitMix(seed + place * GAMMA).nextLong();
  }

  @Override
  public long nextLong() {
    state += GAMMA;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }
}
