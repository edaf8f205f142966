package org.dyck.structure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.dyck.base.text.Require;
import org.dyck.structure.Bijection.Partition;
import org.dyck.structure.Bijection.Tableau;
import org.dyck.word.DyckWord;

/** The objects that list a word's positions or heights. */
final class Sequences {
  private Sequences() {}

  /** The positions, from 1, of the opening or the closing brackets. */
  static int[] positions(DyckWord word, boolean open) {
    int[] positions = new int[word.size()];
    for (int i = 0, found = 0; i < word.length(); i++) {
      if (word.isOpen(i) == open) {
        positions[found++] = i + 1;
      }
    }
    return positions;
  }

  /** The i-th closing bracket stands from 2i to n + i (section 1.1 of the paper). */
  static DyckWord fromClosings(int[] closings) {
    int n = size(closings.length);
    BitSet openings = new BitSet(2 * n);
    for (int i = 0, previous = 0; i < n; previous = closings[i++]) {
      entry(
          "a list of closing positions", closings, i, Math.max(2 * i + 2, previous + 1), n + i + 1);
      openings.set(previous, closings[i] - 1);
    }
    return DyckWord.of(openings);
  }

  static int[] areaSequence(DyckWord word) {
    int[] area = positions(word, true);
    Arrays.setAll(area, i -> 2 * i + 1 - area[i]);
    return area;
  }

  static DyckWord fromAreaSequence(int[] area) {
    BitSet openings = new BitSet();
    for (int i = 0; i < size(area.length); i++) {
      openings.set(2 * i - entry("an area sequence", area, i, 0, i == 0 ? 0 : area[i - 1] + 1));
    }
    return DyckWord.of(openings);
  }

  static int[] heights(DyckWord word) {
    int[] heights = new int[word.length() + 1];
    for (int i = 0; i < word.length(); i++) {
      heights[i + 1] = heights[i] + (word.isOpen(i) ? 1 : -1);
    }
    return heights;
  }

  static DyckWord fromHeights(int[] heights) {
    String kind = "a list of heights";
    if (heights.length == 0) {
      throw refusal(kind, "it is empty, but must start with 0");
    }
    entry(kind, heights, 0, 0, 0);
    BitSet openings = new BitSet();
    for (int i = 1; i < heights.length; i++) {
      if (heights[i] < 0 || Math.abs(heights[i] - heights[i - 1]) != 1) {
        throw refusal(
            kind,
            "entry "
                + (i + 1)
                + " is "
                + heights[i]
                + " after "
                + heights[i - 1]
                + ", but heights change by 1 and are never negative");
      }
      openings.set(i - 1, heights[i] > heights[i - 1]);
    }
    entry(kind, heights, heights.length - 1, 0, 0);
    return DyckWord.of(openings);
  }

  static int[] parkingFunction(DyckWord word) {
    int[] parking = positions(word, true);
    Arrays.setAll(parking, i -> parking[i] - i);
    return parking;
  }

  static DyckWord fromParkingFunction(int[] parking) {
    BitSet openings = new BitSet();
    for (int i = 0; i < size(parking.length); i++) {
      int least = i == 0 ? 1 : parking[i - 1];
      openings.set(i - 1 + entry("a non-decreasing parking function", parking, i, least, i + 1));
    }
    return DyckWord.of(openings);
  }

  static Partition partition(DyckWord word) {
    int[] parking = parkingFunction(word);
    int[] parts =
        IntStream.range(0, parking.length)
            .map(i -> parking[parking.length - 1 - i] - 1)
            .filter(part -> part > 0)
            .toArray();
    return new Partition(word.size(), new IntList(parts));
  }

  static DyckWord fromPartition(Partition partition) {
    int n = size(partition.size());
    int[] parts = IntList.values(partition.parts());
    int[] parking = new int[n];
    Arrays.fill(parking, 1);
    for (int i = 0; i < parts.length; i++) {
      int most = Math.max(0, Math.min(n - 1 - i, i == 0 ? n : parts[i - 1]));
      if (entry("a partition in the staircase of size " + n, parts, i, 0, most) > 0) {
        parking[n - 1 - i] += parts[i];
      }
    }
    return fromParkingFunction(parking);
  }

  static Tableau tableau(DyckWord word) {
    return new Tableau(new IntList(positions(word, true)), new IntList(positions(word, false)));
  }

  static DyckWord fromTableau(Tableau tableau) {
    String kind = "a standard tableau";
    int[] top = IntList.values(tableau.top());
    int[] bottom = IntList.values(tableau.bottom());
    if (top.length != bottom.length) {
      throw refusal(
          kind,
          "the rows have "
              + top.length
              + " and "
              + bottom.length
              + " entries, but must be equally long");
    }
    requireEachOnce(kind, IntStream.concat(Arrays.stream(top), Arrays.stream(bottom)).toArray());
    for (int i = 0; i < top.length; i++) {
      if (top[i] > bottom[i]) {
        throw refusal(kind, top[i] + " stands above " + bottom[i] + ", but columns must increase");
      }
      if (i > 0 && (top[i - 1] > top[i] || bottom[i - 1] > bottom[i])) {
        int[] row = top[i - 1] > top[i] ? top : bottom;
        throw refusal(kind, row[i - 1] + " stands before " + row[i] + ", but rows must increase");
      }
    }
    return fromClosings(bottom);
  }

  /** Requires the values to be 1 to their number, in any order. */
  static void requireEachOnce(String kind, int[] values) {
    BitSet seen = new BitSet(values.length + 1);
    for (int value : values) {
      if (value < 1 || value > values.length || seen.get(value)) {
        throw refusal(
            kind,
            "found "
                + value
                + (value >= 1 && value <= values.length ? " twice" : "")
                + ", but each of 1 to "
                + values.length
                + " must appear once");
      }
      seen.set(value);
    }
  }

  static IllegalArgumentException refusal(String kind, String witness) {
    return new IllegalArgumentException("not " + kind + ": " + witness);
  }

  static int size(int size) {
    return Require.limit("size", size, 0, DyckWord.MAX_SIZE);
  }

  private static int entry(String kind, int[] values, int i, int least, int most) {
    if (values[i] < least || values[i] > most) {
      throw refusal(
          kind,
          "entry "
              + (i + 1)
              + " is "
              + values[i]
              + ", but must be "
              + (least == most ? least : "from " + least + " to " + most));
    }
    return values[i];
  }
}
