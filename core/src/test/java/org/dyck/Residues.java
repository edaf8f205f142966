package org.dyck;

import static org.dyck.Oracle.big;

import java.math.BigInteger;

/** Ranks modulo {@link Oracle#PRIME} in linear time, by formulas that the library does not use. */
public final class Residues {
  private static final long P = Oracle.PRIME;

  private final long[] factorial;
  private final long[] inverse;

  /** Prepares for words of up to so many letters. */
  public Residues(int length) {
    factorial = new long[2 * length + 8];
    inverse = new long[factorial.length];
    factorial[0] = 1;
    for (int i = 1; i < factorial.length; i++) {
      factorial[i] = factorial[i - 1] * i % P;
    }
    int last = factorial.length - 1;
    inverse[last] = big(factorial[last]).modInverse(big(P)).longValue();
    for (int i = last; i > 0; i--) {
      inverse[i - 1] = inverse[i] * i % P;
    }
  }

  public static long of(BigInteger value) {
    return value.mod(big(P)).longValue();
  }

  private long choose(int n, int k) {
    return k < 0 || k > n ? 0 : factorial[n] * inverse[k] % P * inverse[n - k] % P;
  }

  /** The paths of r steps, k of them up by arity − 1, that end on the axis and stay above it. */
  private long paths(int arity, int r, int k) {
    return Math.floorMod(choose(r, k) - (arity - 1) * choose(r, k - 1), P);
  }

  public long arity(String word, int arity) {
    long rank = 0;
    for (int i = 0, opens = word.length() / arity; i < word.length(); i++) {
      if (word.charAt(i) == '(') {
        opens--;
      } else {
        rank += paths(arity, word.length() - i - 1, opens - 1);
      }
    }
    return rank % P;
  }

  /** The words with k opening and m closing brackets and p peaks, not just after an opening one. */
  private long withPeaks(int k, int m, int p) {
    if (k <= 0 || p <= 0 || m < k) {
      return k == 0 && p == 0 && m >= 0 ? 1 : 0;
    }
    return Math.floorMod(
        choose(k - 1, p - 1) * choose(m + 1, p) - choose(k, p) * choose(m, p - 1), P);
  }

  /** At each closing bracket, the words skipped are all that go on, less those that close. */
  public long peaks(String word, int peaks) {
    long rank = 0;
    int k = word.length() / 2;
    int m = k;
    for (int i = 0, p = peaks; i < word.length(); i++) {
      if (word.charAt(i) == '(') {
        k--;
        continue;
      }
      boolean peak = word.charAt(i - 1) == '(';
      // After an opening bracket, the words that open again are those that would open anew here.
      rank += withPeaks(k, m, p) - withPeaks(k, m - 1, p);
      p -= peak ? 1 : 0;
      m--;
    }
    return Math.floorMod(rank, P);
  }

  /** For any depth. Under a ceiling the paths come from a whole column, kept from the end back. */
  public long brackets(String word, String pairs, int depth) {
    int kinds = pairs.length() / 2;
    int length = word.length();
    int[] closer = new int[length + 1];
    int[] stack = new int[length + 1];
    for (int i = 0, h = 0; i < length; i++) {
      closer[i] = h == 0 ? -1 : stack[h];
      int letter = pairs.indexOf(word.charAt(i));
      h += letter % 2 == 0 ? 1 : -1;
      stack[h] = letter % 2 == 0 ? letter + 1 : stack[h];
    }
    boolean bounded = depth < length / 2;
    long[] column = new long[bounded ? depth + 3 : 3];
    column[1] = 1;
    long rank = 0;
    long power = 1;
    long lower = 0;
    for (int i = length - 1, h = 0, k = 0; i >= 0; i--) {
      int letter = pairs.indexOf(word.charAt(i));
      if (letter % 2 == 0) {
        k++;
        lower = power;
        power = power * kinds % P;
      }
      h += letter % 2 == 0 ? -1 : 1;
      int r = length - i - 1;
      for (int earlier = 0; earlier < letter; earlier++) {
        if (earlier % 2 == 0) {
          rank += (bounded ? column[h + 2] : paths(2, r, k - 1)) * lower % P;
        } else if (earlier == closer[i]) {
          rank += (bounded ? column[h] : paths(2, r, k)) * power % P;
        }
      }
      long[] before = column.clone();
      for (int j = 1; j < column.length - 1; j++) {
        column[j] = (before[j - 1] + before[j + 1]) % P;
      }
    }
    return rank % P;
  }

  /** From the end back, by Pascal's rule for trinomials T; the paths are T(r, h) − T(r, h + 2). */
  public long motzkin(String word) {
    long rank = 0;
    long low = 1;
    long high = 0;
    for (int r = 0, h = 0; r < word.length(); r++) {
      // row[j] is T(r, h − 2 + j), by (r − k + 1)·T(k − 1) = k·T(k) + (r + k + 1)·T(k + 1).
      long[] row = {0, 0, low, high, 0, 0, 0};
      for (int j = 1; j >= 0; j--) {
        int k = h - 1 + j;
        row[j] = over(k * row[j + 1] + (r + k + 1L) * row[j + 2], r - k + 1);
      }
      for (int j = 4; j < row.length; j++) {
        int k = h - 3 + j;
        row[j] = over((r - k + 1L) * row[j - 2] - k * row[j - 1], r + k + 1);
      }
      char letter = word.charAt(word.length() - 1 - r);
      int at = letter == '(' ? 1 : letter == ')' ? 3 : 2;
      rank += letter == '0' ? 0 : row[at] - row[at + 2];
      rank += letter == ')' ? row[at + 1] - row[at + 3] : 0;
      low = (row[at - 1] + row[at] + row[at + 1]) % P;
      high = (row[at] + row[at + 1] + row[at + 2]) % P;
      h += at - 2;
    }
    return Math.floorMod(rank, P);
  }

  private long over(long value, int divisor) {
    return Math.floorMod(value, P) * inverse[divisor] % P * factorial[divisor - 1] % P;
  }
}
