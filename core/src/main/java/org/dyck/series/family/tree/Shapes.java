package org.dyck.series.family.tree;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.Consumer;
import org.dyck.base.arithmetic.Divisor;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.series.family.Growth;
import org.dyck.series.family.Numbering;
import org.dyck.tree.Rooting;
import org.dyck.tree.nodes.ChildCounts;
import org.dyck.tree.nodes.SortedShape;
import org.dyck.word.DyckWord;

/**
 * Trees with no names and no order of children, held as canonical words; see {@link SortedShape}.
 *
 * <p>Trees come in the order of their {@link Branchings}, and then by mixed radix over the groups
 * of children of equal size, the smallest size most significant. Unrooted trees with one centroid
 * come first, in that same order, and then those with two, as the pair of their halves.
 */
public final class Shapes implements Numbering<DyckWord> {
  /**
   * The three families, with their counts of about c·ρⁿ/n^(3/2) rooted and c′·ρⁿ/n^(5/2) unrooted.
   */
  public enum Kind {
    /** Every inner node has two children; the size is the leaves. */
    BINARY(2.4832535362, 0.3187766259, 0.2045),
    /** No node has one child; the size is the leaves. */
    BRANCHING(3.5608393095, 0.2063814446, 0.1110),
    /** Any tree; the size is the nodes. */
    ANY(2.9557652857, 0.4399240126, 0.5349496061);

    private final double rho;
    private final double rooted;
    private final double unrooted;

    Kind(double rho, double rooted, double unrooted) {
      this.rho = rho;
      this.rooted = rooted;
      this.unrooted = unrooted;
    }

    /** Returns whether the size is the leaves, so that nodes with one child are passed through. */
    public boolean isByLeaves() {
      return this != ANY;
    }
  }

  private record Task(int size, BigInteger rank, boolean bracketed) {}

  private static final Task CLOSE = new Task(0, ZERO, false);

  final Kind kind;
  private final boolean unrooted;
  private final BinarySplits splits = new BinarySplits();

  /** Makes a family. */
  public Shapes(Kind kind, Rooting rooting) {
    this.kind = kind;
    this.unrooted = requireNonNull(rooting) == Rooting.UNROOTED;
  }

  @Override
  public int maxSize() {
    return kind == Kind.BINARY ? WedderburnEtherington.MAX_SIZE : Forests.MAX_SIZE;
  }

  @Override
  public String alphabet() {
    return "()";
  }

  @Override
  public DyckWord parse(CharSequence text) {
    DyckWord word = DyckWord.parse(text);
    sizeOf(word);
    return sorted(word).word();
  }

  @Override
  public int sizeOf(DyckWord word) {
    if (!kind.isByLeaves()) {
      return Require.limit("number of nodes", word.size() + 1, 1, maxSize());
    }
    ChildCounts degrees = ChildCounts.of(word);
    if (kind == Kind.BINARY) {
      degrees.requireBinary(unrooted);
    }
    return Require.limit("number of leaves", degrees.leaves(), 1, maxSize());
  }

  @Override
  public BigInteger count(int size) {
    if (size <= 1) {
      return BigInteger.valueOf(size);
    } else if (!unrooted) {
      return branchings().rooted(size);
    }
    BigInteger centred = branchings().centred(size);
    return size % 2 == 0 ? centred.add(ways(branchings(), halves(size))) : centred;
  }

  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    return unrooted && branchings() instanceof BinarySplits binary
        ? binary.unrootedUpTo(size - 1)
        : Numbering.super.countBefore(size, count);
  }

  @Override
  public int estimateSize(BigInteger index) {
    // The counts are up to a few per cent above their asymptote, and the estimate must not be high.
    return Growth.exponential(
        index, 1.1 * (unrooted ? kind.unrooted : kind.rooted), kind.rho, unrooted ? 2.5 : 1.5);
  }

  @Override
  public BigInteger rank(DyckWord word, int size, BigInteger count) {
    SortedShape tree = sorted(word);
    BigInteger[] ranks = new BigInteger[tree.capacity()];
    BigInteger rank = ZERO;
    for (int node : tree.ascending()) {
      Job.checkInterrupt();
      int[] children = tree.children(node);
      int[] parts = new int[children.length];
      BigInteger[] tuple = new BigInteger[children.length];
      for (int i = 0; i < children.length; i++) {
        parts[i] = tree.size(children[i]);
        tuple[i] = ranks[children[i]];
      }
      rank = ZERO;
      for (int i = 0, end; i < parts.length; i = end) {
        end = endOfGroup(parts, i);
        BigInteger trees = branchings().rooted(parts[i]);
        rank =
            rank.multiply(Multisets.count(trees, end - i))
                .add(Multisets.rank(tuple, i, end, trees));
      }
      boolean centroid = unrooted && tree.size(node) == size;
      if (centroid && tree.hasTwoCentroids()) {
        rank = rank.add(count).subtract(ways(branchings(), parts));
      } else if (parts.length > 0) {
        rank = rank.add(branchings().before(tree.size(node), parts, centroid));
      }
      ranks[node] = rank;
    }
    return rank;
  }

  @Override
  public DyckWord unrank(int size, BigInteger rank, BigInteger count) {
    Deque<Task> tasks = new ArrayDeque<>();
    BigInteger past =
        unrooted && size % 2 == 0
            ? rank.subtract(count).add(ways(branchings(), halves(size)))
            : ONE.negate();
    if (past.signum() >= 0) {
      push(tasks, halves(size), past, SortedShape.merges(true, kind.isByLeaves(), size));
    } else {
      expand(tasks, size, rank, unrooted);
    }
    BitSet openings = new BitSet();
    for (int length = 0; !tasks.isEmpty(); ) {
      Job.checkInterrupt();
      Task task = tasks.pop();
      if (task.size == 0) {
        length++;
      } else {
        if (task.bracketed) {
          openings.set(length++);
          tasks.push(CLOSE);
        }
        expand(tasks, task.size, task.rank, false);
      }
    }
    return DyckWord.of(openings);
  }

  @Override
  public void forEach(DyckWord first, int size, long words, Consumer<? super DyckWord> action) {
    if (size <= ShapeOdometer.MAX_SIZE) {
      new ShapeOdometer(kind, unrooted, sorted(first)).forEach(words, action);
    } else {
      Numbering.super.forEach(first, size, words, action);
    }
  }

  /** The lines are Newick. */
  @Override
  public boolean writeLines(
      DyckWord first, int size, long words, boolean up, Consumer<ByteBuffer> out) {
    if (size <= ShapeOdometer.MAX_SIZE) {
      new ShapeOdometer(kind, unrooted, sorted(first)).writeLines(words, out);
    }
    return size <= ShapeOdometer.MAX_SIZE;
  }

  private SortedShape sorted(DyckWord word) {
    return new SortedShape(word, kind.isByLeaves(), unrooted);
  }

  private void expand(Deque<Task> tasks, int size, BigInteger rank, boolean centroid) {
    if (size > 1) {
      Branchings.Choice choice = branchings().find(size, rank, centroid);
      push(
          tasks,
          choice.parts().stream().mapToInt(Integer::intValue).toArray(),
          choice.rank(),
          false);
    }
  }

  /** Pushes the children that have some parts and a rank, so that the first is on top. */
  private void push(Deque<Task> tasks, int[] parts, BigInteger rank, boolean merged) {
    BigInteger[] tuple = new BigInteger[parts.length];
    BigInteger rest = rank;
    for (int end = parts.length, start; end > 0; end = start) {
      start = end - 1;
      while (start > 0 && parts[start - 1] == parts[start]) {
        start--;
      }
      BigInteger trees = branchings().rooted(parts[start]);
      BigInteger[] split = Divisor.divide(rest, Multisets.count(trees, end - start));
      Multisets.unrank(split[1], tuple, start, end, trees);
      rest = split[0];
    }
    for (int i = parts.length - 1; i >= 0; i--) {
      tasks.push(new Task(parts[i], tuple[i], i > 0 || !merged));
    }
  }

  private static int[] halves(int size) {
    return new int[] {size / 2, size / 2};
  }

  /** Returns the number of trees whose children have these sizes. */
  static BigInteger ways(Branchings branchings, int[] parts) {
    BigInteger ways = ONE;
    for (int i = 0, end; i < parts.length; i = end) {
      end = endOfGroup(parts, i);
      BigInteger group = Multisets.count(branchings.rooted(parts[i]), end - i);
      ways = i == 0 ? group : Products.multiply(ways, group);
    }
    return ways;
  }

  static int endOfGroup(int[] parts, int start) {
    int end = start + 1;
    while (end < parts.length && parts[end] == parts[start]) {
      end++;
    }
    return end;
  }

  private Branchings branchings() {
    return kind == Kind.BINARY ? splits : Forests.shared(kind == Kind.ANY);
  }
}
