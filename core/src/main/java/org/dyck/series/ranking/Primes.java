package org.dyck.series.ranking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;

/**
 * The prime factors of all numbers up to a limit, with room to count them. Safe to share between
 * threads.
 */
final class Primes {
  private static final Cache<Primes> SHARED = new Cache<>(Engine.LOWEST_TERMS);

  final int limit;

  /** For each odd m, at m/2, a prime factor of it, or 0 if it is 1 or a prime. */
  private final char[] factors;

  private final Deque<char[]> spareCounts = new ArrayDeque<>();

  private Primes(int limit) {
    this.limit = limit;
    factors = new char[limit / 2 + 1];
    for (int prime = 3; prime <= limit / prime; prime += 2) {
      if (factors[prime / 2] == 0) {
        for (int at = prime * prime / 2; at < factors.length; at += prime) {
          factors[at] = (char) prime;
        }
      }
    }
  }

  /** Returns the factors of the numbers up to at least this one. */
  static Primes upTo(int limit) {
    Primes known = SHARED.get();
    return known != null && known.limit >= limit
        ? known
        : SHARED.put(new Primes(limit), 3L * limit);
  }

  /** Returns a prime factor of an odd number above 1. */
  int factorOf(int odd) {
    int factor = factors[odd >>> 1];
    return factor == 0 ? odd : factor;
  }

  /** Returns where a prime, or 0, has its count. */
  static int slot(int prime) {
    return (prime + 1) >>> 1;
  }

  /** Lends counts that are all 0, and takes them back so unless the work fails. */
  <T> T withCounts(Function<char[], T> work) {
    char[] counts;
    synchronized (this) {
      counts = spareCounts.poll();
    }
    if (counts == null) {
      counts = new char[slot(limit) + 1];
    }
    T result = work.apply(counts);
    synchronized (this) {
      spareCounts.push(counts);
    }
    return result;
  }
}
