package org.dyck.structure;

import java.util.List;
import java.util.function.Function;
import org.dyck.word.DyckWord;

/**
 * A one-to-one correspondence between Dyck words and another kind of Catalan object. Both
 * directions take O(n log n) time at most, and the lists returned are immutable. Examples are for
 * {@code (())()}.
 *
 * @param <T> the type of the object
 */
public final class Bijection<T> {
  /** The positions of the closing brackets, from 1: [3, 4, 6]. */
  public static final Bijection<List<Integer>> CLOSINGS =
      ofInts(word -> Sequences.positions(word, false), Sequences::fromClosings);

  /** The depth at which each opening bracket stands: [0, 1, 0]. */
  public static final Bijection<List<Integer>> AREA_SEQUENCE =
      ofInts(Sequences::areaSequence, Sequences::fromAreaSequence);

  /** The heights of the path's 2n + 1 points: [0, 1, 2, 1, 0, 1, 0]. */
  public static final Bijection<List<Integer>> HEIGHTS =
      ofInts(Sequences::heights, Sequences::fromHeights);

  /**
   * The non-decreasing parking function, one more than the closings before each opening: [1, 1, 3].
   */
  public static final Bijection<List<Integer>> PARKING_FUNCTION =
      ofInts(Sequences::parkingFunction, Sequences::fromParkingFunction);

  /** The 312-avoiding permutation that a stack puts out, pushing at each opening: [2, 1, 3]. */
  public static final Bijection<List<Integer>> PERMUTATION_312 =
      ofInts(Permutations::avoiding312, Permutations::from312);

  /** The 132-avoiding permutation whose Lehmer code is the {@link #PARTITION}: [3, 1, 2]. */
  public static final Bijection<List<Integer>> PERMUTATION_132 =
      ofInts(Permutations::avoiding132, Permutations::from132);

  /** The 321-avoiding permutation whose RSK tableaux are the word's halves: [3, 1, 2]. */
  public static final Bijection<List<Integer>> PERMUTATION_321 =
      ofInts(Permutations::avoiding321, Permutations::from321);

  /** The cells above the path in its staircase: size 3 with the parts [2]. */
  public static final Bijection<Partition> PARTITION =
      new Bijection<>(Sequences::partition, Sequences::fromPartition);

  /**
   * The standard tableau of the positions of the opening and closing brackets: [1, 2, 5] over [3,
   * 4, 6].
   */
  public static final Bijection<Tableau> TABLEAU =
      new Bijection<>(Sequences::tableau, Sequences::fromTableau);

  /** The pairs, numbered as they open, grouped by the descent that closes them: [[1, 2], [3]]. */
  public static final Bijection<List<List<Integer>>> NONCROSSING_PARTITION =
      new Bijection<>(NoncrossingPartitions::of, NoncrossingPartitions::toWord);

  /** A triangulation of the polygon with the corners 0 to n + 1: the diagonals 1–3 and 1–4. */
  public static final Bijection<Triangulation> TRIANGULATION =
      new Bijection<>(Triangulations::of, Triangulations::toWord);

  /**
   * An integer partition that fits the staircase (size − 1, size − 2, …, 1).
   *
   * @param size the number of pairs, which the parts alone do not tell
   * @param parts the parts, largest first
   */
  public record Partition(int size, List<Integer> parts) {
    /** Copies the parts. */
    public Partition {
      parts = IntList.copyOf(parts);
    }
  }

  /**
   * A standard Young tableau with two rows of equal length.
   *
   * @param top the first row
   * @param bottom the second row
   */
  public record Tableau(List<Integer> top, List<Integer> bottom) {
    /** Copies the rows. */
    public Tableau {
      top = IntList.copyOf(top);
      bottom = IntList.copyOf(bottom);
    }
  }

  /**
   * A convex polygon with size + 2 corners, numbered from 0, cut into triangles.
   *
   * @param size the number of triangles
   * @param diagonals the cuts, in any order
   */
  public record Triangulation(int size, List<Diagonal> diagonals) {
    /** Copies the diagonals. */
    public Triangulation {
      diagonals = List.copyOf(diagonals);
    }
  }

  /**
   * A line between two corners of a polygon.
   *
   * @param from one corner
   * @param to the other
   */
  public record Diagonal(int from, int to) {}

  private final Function<DyckWord, T> fromWord;
  private final Function<T, DyckWord> toWord;

  private Bijection(Function<DyckWord, T> fromWord, Function<T, DyckWord> toWord) {
    this.fromWord = fromWord;
    this.toWord = toWord;
  }

  private static Bijection<List<Integer>> ofInts(
      Function<DyckWord, int[]> fromWord, Function<int[], DyckWord> toWord) {
    return new Bijection<>(
        word -> new IntList(fromWord.apply(word)), list -> toWord.apply(IntList.values(list)));
  }

  /** Returns a word's object. */
  public T fromWord(DyckWord word) {
    return fromWord.apply(word);
  }

  /**
   * Returns an object's word.
   *
   * @throws IllegalArgumentException if the object is not of its kind, with a witness
   */
  public DyckWord toWord(T object) {
    return toWord.apply(object);
  }
}
