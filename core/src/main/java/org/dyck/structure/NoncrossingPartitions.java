package org.dyck.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.dyck.word.DyckWord;

/** Partitions of 1 to n into blocks that do not interleave. */
final class NoncrossingPartitions {
  private static final String KIND = "a noncrossing partition";

  private NoncrossingPartitions() {}

  /** Each descent pops one block off the stack, greatest element first. */
  static List<List<Integer>> of(DyckWord word) {
    int[] popped = Permutations.avoiding312(word);
    List<List<Integer>> blocks = new ArrayList<>();
    for (int start = 0, end = 1; start < popped.length; end++) {
      if (end == popped.length || popped[end] > popped[end - 1]) {
        int[] block = Arrays.copyOfRange(popped, start, end);
        Arrays.sort(block);
        blocks.add(new IntList(block));
        start = end;
      }
    }
    blocks.sort(Comparator.comparing(block -> block.get(0)));
    return Collections.unmodifiableList(blocks);
  }

  static DyckWord toWord(List<List<Integer>> blocks) {
    int[] elements = blocks.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
    Sequences.requireEachOnce(KIND, elements);
    int n = elements.length;
    int[] least = new int[n + 1];
    int[] greatest = new int[n + 1];
    for (List<Integer> block : blocks) {
      if (block.isEmpty()) {
        throw Sequences.refusal(KIND, "a block is empty");
      }
      int low = Collections.min(block);
      int high = Collections.max(block);
      for (int element : block) {
        least[element] = low;
        greatest[element] = high;
      }
    }
    BitSet openings = new BitSet();
    int[] stack = new int[n];
    for (int element = 1, depth = 0; element <= n; element++) {
      openings.set(2 * (element - 1) - depth);
      stack[depth++] = element;
      for (;
          greatest[element] == element && depth > 0 && stack[depth - 1] >= least[element];
          depth--) {
        int inside = stack[depth - 1];
        if (greatest[inside] != element) {
          throw Sequences.refusal(
              KIND,
              "the block of "
                  + least[element]
                  + " and "
                  + element
                  + " crosses the block of "
                  + inside
                  + " and "
                  + greatest[inside]);
        }
      }
    }
    return DyckWord.of(openings);
  }
}
