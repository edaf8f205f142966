package org.dyck.series.ranking;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.base.arithmetic.Limbs;
import org.jspecify.annotations.Nullable;

/**
 * The whole triangle of one size, for any walk: each place that a word can reach, with the words
 * that each letter skips there. A rank is then one addition a letter.
 *
 * <p>Numbers are rows of 52-bit digits, so that a word's jumps add up with no carry until the end.
 * Up to 2,048 letters those sums stay below 2^63.
 */
final class JumpTable {

  private static final int DIGIT_BITS = 52;
  private static final long MASK = (1L << DIGIT_BITS) - 1;

  private final int length;
  private final int letters;
  private final int digits;

  /** For each place and letter, the first entry of the place that it leads to; 0 if none. */
  private final int[] next;

  /** For each digit, lowest first, and each place and letter: that digit of the words skipped. */
  private final long[][] jumps;

  /** For each digit, the first entry from which on it is 0: later letters skip fewer words. */
  private final int[] zeroFrom;

  private JumpTable(Cursor start, int[] next, int entries) {
    this.length = start.left;
    this.letters = start.letters;
    this.next = Arrays.copyOf(next, entries);
    digits = start.countBits() / DIGIT_BITS + 1;
    jumps = new long[digits][entries];
    zeroFrom = new int[digits];
    long[][] counts = new long[entries / letters][digits];
    for (int place = counts.length - 1; place >= 0; place--) {
      long[] count = counts[place];
      boolean end = true;
      for (int entry = place * letters; entry < (place + 1) * letters; entry++) {
        long carry = 0;
        for (int k = 0; k < digits; k++) {
          jumps[k][entry] = count[k];
          zeroFrom[k] = Math.max(zeroFrom[k], count[k] == 0 ? 0 : entry + 1);
          carry += count[k] + (next[entry] == 0 ? 0 : counts[next[entry] / letters][k]);
          count[k] = carry & MASK;
          carry >>= DIGIT_BITS;
        }
        end &= next[entry] == 0;
      }
      count[0] += end ? 1 : 0;
    }
  }

  /** Returns the table, or null if the walk has no keys or would take more than so many bytes. */
  static @Nullable JumpTable of(Cursor start, int maxBytes) {
    if (start.key() == Cursor.NO_KEY) {
      return null;
    }
    int letters = start.letters;
    int most = maxBytes / bytesAnEntry(start.countBits() / DIGIT_BITS + 1);
    List<Cursor> places = new ArrayList<>(List.of(start));
    Map<Long, Integer> known = new HashMap<>();
    int[] next = new int[letters];
    for (int place = 0; place < places.size(); place++) {
      Cursor at = places.get(place);
      if (place > 0 && at.left < places.get(place - 1).left) {
        known.clear();
      }
      for (int letter = 0; letter < letters && at.left > 0; letter++) {
        if (at.allows(letter)) {
          Cursor after = at.copy();
          after.append(letter);
          Integer found = known.putIfAbsent(after.key(), places.size());
          next[place * letters + letter] = letters * (found == null ? places.size() : found);
          if (found == null) {
            places.add(after);
          }
        }
      }
      if (places.size() * letters > most) {
        return null;
      } else if (next.length < places.size() * letters) {
        next = Arrays.copyOf(next, 2 * places.size() * letters);
      }
    }
    return new JumpTable(start, next, places.size() * letters);
  }

  int bytes() {
    return next.length * bytesAnEntry(digits);
  }

  BigInteger rank(byte[] word) {
    int[] path = new int[length];
    for (int i = 0, place = 0; i < length; place = next[path[i++]]) {
      path[i] = place + word[i];
    }
    long[] rank = new long[digits];
    long sum = 0;
    for (int k = 0; k < digits; k++, sum >>= DIGIT_BITS) {
      long[] digit = jumps[k];
      for (int i = 0; i < length && path[i] < zeroFrom[k]; i++) {
        sum += digit[path[i]];
      }
      rank[k] = sum & MASK;
    }
    return Limbs.ofDigits(rank, DIGIT_BITS);
  }

  byte[] unrank(BigInteger rank) {
    long[] rest = Limbs.toDigits(rank, DIGIT_BITS, digits);
    byte[] word = new byte[length];
    for (int i = 0, place = 0; i < length; i++) {
      int entry = place + letters - 1;
      while (next[entry] == 0 || isBelow(rest, entry)) {
        entry--;
      }
      long borrow = 0;
      for (int k = 0; k < digits; k++) {
        borrow += rest[k] - jumps[k][entry];
        rest[k] = borrow & MASK;
        borrow >>= DIGIT_BITS;
      }
      word[i] = (byte) (entry - place);
      place = next[entry];
    }
    return word;
  }

  private boolean isBelow(long[] value, int entry) {
    int k = digits - 1;
    while (k > 0 && value[k] == jumps[k][entry]) {
      k--;
    }
    return value[k] < jumps[k][entry];
  }

  private static int bytesAnEntry(int digits) {
    return Integer.BYTES + digits * Long.BYTES;
  }
}
