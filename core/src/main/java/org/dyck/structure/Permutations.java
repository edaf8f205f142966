package org.dyck.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dyck.word.DyckWord;

/** Permutations of 1 to n that avoid a pattern of length three. */
final class Permutations {
  private Permutations() {}

  static int[] avoiding312(DyckWord word) {
    int[] permutation = new int[word.size()];
    int[] stack = new int[word.size()];
    for (int i = 0, pushed = 0, popped = 0; i < word.length(); i++) {
      if (word.isOpen(i)) {
        stack[pushed - popped] = pushed + 1;
        pushed++;
      } else {
        permutation[popped] = stack[pushed - popped - 1];
        popped++;
      }
    }
    return permutation;
  }

  static DyckWord from312(int[] permutation) {
    Sequences.requireEachOnce("a permutation", permutation);
    return stackWord(permutation, "312", value -> value);
  }

  static int[] avoiding132(DyckWord word) {
    return complement(avoiding312(WordMap.REVERSE.apply(word)));
  }

  static DyckWord from132(int[] permutation) {
    Sequences.requireEachOnce("a permutation", permutation);
    return WordMap.REVERSE.apply(
        stackWord(complement(permutation), "132", value -> permutation.length + 1 - value));
  }

  /**
   * Knuth's bijection. The word's first half says which row of the insertion tableau holds each
   * value, and its second half, backwards, does so for the recording tableau. This undoes RSK.
   */
  static int[] avoiding321(DyckWord word) {
    int n = word.size();
    int[] top = IntStream.rangeClosed(1, n).filter(value -> word.isOpen(value - 1)).toArray();
    int[] bottom = IntStream.rangeClosed(1, n).filter(value -> !word.isOpen(value - 1)).toArray();
    int topLength = top.length;
    int bottomLength = bottom.length;
    int[] permutation = new int[n];
    for (int time = n - 1; time >= 0; time--) {
      if (word.isOpen(2 * n - 1 - time)) {
        int bumped = bottom[--bottomLength];
        int place = -Arrays.binarySearch(top, 0, topLength, bumped) - 2;
        permutation[time] = top[place];
        top[place] = bumped;
      } else {
        permutation[time] = top[--topLength];
      }
    }
    return permutation;
  }

  static DyckWord from321(int[] permutation) {
    Sequences.requireEachOnce("a permutation", permutation);
    requireNo321(permutation);
    int n = permutation.length;
    BitSet openings = new BitSet(2 * n);
    int[] top = new int[n];
    int topLength = 0;
    for (int time = 0; time < n; time++) {
      int place = -Arrays.binarySearch(top, 0, topLength, permutation[time]) - 1;
      top[place] = permutation[time];
      if (place == topLength) {
        topLength++;
      } else {
        openings.set(2 * n - 1 - time);
      }
    }
    for (int place = 0; place < topLength; place++) {
      openings.set(top[place] - 1);
    }
    return DyckWord.of(openings);
  }

  /**
   * Finds the pushes and pops that put out a permutation. {@code shown} maps values for a witness.
   */
  private static DyckWord stackWord(int[] permutation, String pattern, IntUnaryOperator shown) {
    BitSet openings = new BitSet();
    int[] stack = new int[permutation.length];
    int pushed = 0;
    for (int popped = 0; popped < permutation.length; popped++) {
      for (; pushed < permutation[popped]; pushed++) {
        openings.set(pushed + popped);
        stack[pushed - popped] = pushed + 1;
      }
      int onTop = stack[pushed - popped - 1];
      if (onTop != permutation[popped]) {
        throw holds(
            pattern,
            shown.applyAsInt(pushed),
            shown.applyAsInt(permutation[popped]),
            shown.applyAsInt(onTop));
      }
    }
    return DyckWord.of(openings);
  }

  /** The entries that are not the greatest so far must increase. */
  private static void requireNo321(int[] permutation) {
    int greatest = 0;
    int middle = 0;
    int beforeMiddle = 0;
    for (int value : permutation) {
      if (value > greatest) {
        greatest = value;
      } else if (value > middle) {
        middle = value;
        beforeMiddle = greatest;
      } else {
        throw holds("321", beforeMiddle, middle, value);
      }
    }
  }

  private static IllegalArgumentException holds(String pattern, int first, int second, int third) {
    return Sequences.refusal(
        "a " + pattern + "-avoiding permutation",
        "the entries " + first + ", " + second + ", " + third + " form the pattern");
  }

  private static int[] complement(int[] permutation) {
    return Arrays.stream(permutation).map(value -> permutation.length + 1 - value).toArray();
  }
}
