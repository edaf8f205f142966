package org.dyck.series.rule.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.series.rule.syntax.Ints;

/** Gives each distinct list of ints a number, from 0 up. */
final class Register {
  /** About what a list takes besides its entries, in ints. */
  private static final int OVERHEAD = 24;

  private final List<Ints> lists = new ArrayList<>();
  private final Map<Ints, Integer> numbers = new HashMap<>();
  private long ints;

  /** Returns the number of a list, which may not be changed afterwards. */
  int numberOf(Ints list) {
    Integer known = numbers.putIfAbsent(list, lists.size());
    if (known != null) {
      return known;
    }
    lists.add(list);
    ints += list.size() + OVERHEAD;
    return lists.size() - 1;
  }

  Ints get(int number) {
    return lists.get(number);
  }

  int size() {
    return lists.size();
  }

  /** Returns the memory that the lists take, in ints. */
  long ints() {
    return ints;
  }

  /** Adds pairs to a list, sorted and without repeats, so that equal sets give equal lists. */
  static Ints addSorted(Ints list, Ints pairs) {
    long[] packed = new long[pairs.size() / 2];
    for (int i = 0; i < packed.length; i++) {
      packed[i] = (long) pairs.get(2 * i) << Integer.SIZE | pairs.get(2 * i + 1);
    }
    Arrays.sort(packed);
    for (int i = 0; i < packed.length; i++) {
      if (i == 0 || packed[i] != packed[i - 1]) {
        list.add((int) (packed[i] >> Integer.SIZE)).add((int) packed[i]);
      }
    }
    return list;
  }
}
