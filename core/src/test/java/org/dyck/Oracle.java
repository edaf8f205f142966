package org.dyck;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dyck.word.DyckWord;

/** Slow, obvious answers that share no code with the library. */
public final class Oracle {
  /** A prime above twice the largest size. */
  public static final long PRIME = 1_000_000_007L;

  private Oracle() {}

  /** All strings of a length that pass a test, in the alphabet's order. */
  public static List<String> strings(String alphabet, int length, Predicate<String> test) {
    List<String> strings = List.of("");
    for (int i = 0; i < length; i++) {
      strings =
          strings.stream()
              .flatMap(s -> alphabet.codePoints().mapToObj(c -> s + Character.toString(c)))
              .toList();
    }
    return strings.stream().filter(test).toList();
  }

  /** Whether deleting adjacent pairs, again and again, leaves nothing. */
  public static boolean balanced(String word, String... pairs) {
    String rest = word;
    for (String before = null; !rest.equals(before); ) {
      before = rest;
      for (String pair : pairs) {
        rest = rest.replace(pair, "");
      }
    }
    return rest.isEmpty();
  }

  /** The Dyck words of a size, in open-first order. */
  public static List<DyckWord> words(int size) {
    return strings("()", 2 * size, s -> balanced(s, "()")).stream().map(DyckWord::parse).toList();
  }

  /** The Dyck words of all sizes from 0. */
  public static List<DyckWord> wordsUpTo(int size) {
    return IntStream.rangeClosed(0, size).mapToObj(Oracle::words).flatMap(List::stream).toList();
  }

  /** A uniform word by the cycle lemma. */
  public static DyckWord random(int size, Random random) {
    List<Character> letters = new ArrayList<>(Collections.nCopies(size, '('));
    letters.addAll(Collections.nCopies(size + 1, ')'));
    Collections.shuffle(letters, random);
    StringBuilder text = new StringBuilder();
    int cut = 0;
    for (int i = 0, height = 0, lowest = 0; i < letters.size(); i++) {
      text.append(letters.get(i));
      height += letters.get(i) == '(' ? 1 : -1;
      if (height < lowest) {
        lowest = height;
        cut = i + 1;
      }
    }
    return DyckWord.parse(text.substring(cut) + text.substring(0, cut - 1));
  }

  /** The words that are hardest to unrank: extremes, and prefixes with extreme completions. */
  public static List<DyckWord> borders(int size, Random random) {
    String word = random(size, random).toString();
    List<String> borders = new ArrayList<>(List.of(word));
    for (int length : new int[] {0, 3, size, 2 * random.nextInt(size + 1)}) {
      String prefix = word.substring(0, Math.min(length, word.length()));
      int opens = prefix.replace(")", "").length();
      int height = 2 * opens - prefix.length();
      borders.add(prefix + "(".repeat(size - opens) + ")".repeat(size - opens + height));
      borders.add(prefix + ")".repeat(height) + "()".repeat(size - opens));
    }
    int third = size / 3;
    borders.add("(".repeat(third) + random(size - third, random) + ")".repeat(third));
    borders.add(
        ("(".repeat(third) + ")".repeat(third)).repeat(2) + random(size - 2 * third, random));
    borders.add(size < 2 ? word : "(".repeat(size - 1) + ")".repeat(size - 2) + "())");
    return borders.stream().map(DyckWord::parse).toList();
  }

  /** The open-first rank, by the paper's scan over a whole table of the dynamics equation. */
  public static BigInteger rank(DyckWord word) {
    BigInteger[] column = new BigInteger[word.length() + 3];
    Arrays.fill(column, BigInteger.ZERO);
    column[0] = BigInteger.ONE;
    BigInteger rank = BigInteger.ZERO;
    for (int i = word.length() - 1, height = 0; i >= 0; i--) {
      height += word.isOpen(i) ? -1 : 1;
      rank = word.isOpen(i) ? rank : rank.add(column[height + 1]);
      BigInteger[] before = column.clone();
      for (int j = 0; j <= word.length(); j++) {
        column[j] = j == 0 ? before[1] : before[j - 1].add(before[j + 1]);
      }
    }
    return rank;
  }

  /** The open-first rank and index modulo {@link #PRIME}, from factorials, in linear time. */
  public static long[] rankAndIndexModPrime(DyckWord word) {
    int length = word.length();
    long[] factorial = new long[length + 2];
    long[] inverse = new long[length + 2];
    factorial[0] = 1;
    for (int i = 1; i < factorial.length; i++) {
      factorial[i] = factorial[i - 1] * i % PRIME;
    }
    inverse[length + 1] =
        BigInteger.valueOf(factorial[length + 1]).modInverse(BigInteger.valueOf(PRIME)).longValue();
    for (int i = length + 1; i > 0; i--) {
      inverse[i - 1] = inverse[i] * i % PRIME;
    }
    long rank = 0;
    for (int i = 0, opens = word.size(); i < length; i++) {
      if (word.isOpen(i)) {
        opens--;
      } else {
        int left = length - i - 1;
        rank +=
            choose(left, opens - 1, factorial, inverse)
                - choose(left, opens - 2, factorial, inverse);
      }
    }
    long index = rank + 1;
    for (int n = 1; n < word.size(); n++) {
      index += choose(2 * n, n, factorial, inverse) - choose(2 * n, n - 1, factorial, inverse);
    }
    return new long[] {Math.floorMod(rank, PRIME), Math.floorMod(index, PRIME)};
  }

  private static long choose(int n, int k, long[] factorial, long[] inverse) {
    return k < 0 ? 0 : factorial[n] * inverse[k] % PRIME * inverse[n - k] % PRIME;
  }

  /** The numbers in a comma-separated list. */
  public static List<BigInteger> numbers(String list) {
    return Arrays.stream(list.split(",")).map(BigInteger::new).toList();
  }

  public static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
