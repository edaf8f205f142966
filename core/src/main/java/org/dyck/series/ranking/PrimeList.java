package org.dyck.series.ranking;

import java.util.Arrays;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.arithmetic.Wide;

/** A product that is kept as its prime factors, in any order. It may also have 0 as a factor. */
final class PrimeList {
  int[] primes;
  int size;

  PrimeList(int room) {
    primes = new int[room + 1];
  }

  /** Makes room for so many more factors. */
  void reserve(int more) {
    if (size + more >= primes.length) {
      primes = Arrays.copyOf(primes, 2 * (size + more));
    }
  }

  void add(int prime) {
    primes[size++] = prime;
  }

  /** Adds a prime if {@code taken} is 1, and not if it is 0. No branch could foresee which. */
  void addIf(int prime, int taken) {
    primes[size] = prime;
    size += taken;
  }

  void addAll(PrimeList other) {
    System.arraycopy(other.primes, 0, primes, size, other.size);
    size += other.size;
  }

  /** Adds the factors that have a count, as often as it says, and so uses the counts up. */
  void addCounted(PrimeList factors, char[] counts) {
    for (int i = 0; i < factors.size; i++) {
      addIf(factors.primes[i], take(factors.primes[i], counts));
    }
  }

  /** Lowers a prime's count and returns 1, or returns 0 if it has none. */
  static int take(int prime, char[] counts) {
    int taken = -counts[Primes.slot(prime)] >>> 31;
    counts[Primes.slot(prime)] -= (char) taken;
    return taken;
  }

  /** Returns numbers below 2^62 that have the same product. */
  long[] words() {
    long[] words = new long[size / 2 + 1];
    int count = 0;
    long word = 1;
    for (int i = 0; i < size; i++) {
      if (Long.numberOfLeadingZeros(word) + Integer.numberOfLeadingZeros(primes[i]) < 34) {
        words[count++] = word;
        word = 1;
      }
      word *= primes[i];
    }
    words[count] = word;
    return Arrays.copyOf(words, count + 1);
  }

  Wide product() {
    return Products.of(words());
  }
}
