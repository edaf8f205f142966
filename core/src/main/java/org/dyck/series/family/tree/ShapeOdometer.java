package org.dyck.series.family.tree;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.dyck.base.work.Job;
import org.dyck.tree.nodes.SortedShape;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * Lists small shapes in the order of {@link Shapes} with no arithmetic. The last child that has a
 * successor of its size takes it, and those after it start again; when none has, the parts move on.
 * Subtrees are immutable and shared, and the small ones remember their successor and their text.
 */
final class ShapeOdometer {
  /** The recursion is no deeper than this. */
  static final int MAX_SIZE = 64;

  /** Subtrees up to this size, some ten thousand, are made only once. */
  private static final int KEPT_SIZE = 12;

  private static final class Tree {
    final int size;
    final Tree[] children;
    @Nullable Tree next;
    boolean knowsNext;
    byte @Nullable [] newick;

    Tree(int size, Tree[] children) {
      this.size = size;
      this.children = children;
    }
  }

  private final Shapes.Kind kind;
  private final boolean unrooted;
  private final @Nullable Tree[] firsts = new Tree[MAX_SIZE + 1];
  private Tree root;
  private boolean twoCentroids;

  ShapeOdometer(Shapes.Kind kind, boolean unrooted, SortedShape first) {
    this.kind = kind;
    this.unrooted = unrooted;
    twoCentroids = first.hasTwoCentroids();
    root = copy(first, first.ascending()[first.ascending().length - 1]);
  }

  void forEach(long words, Consumer<? super DyckWord> action) {
    BitSet openings = new BitSet();
    for (long i = 0; i < words; i++) {
      advance(i);
      openings.clear();
      mark(topChildren(), openings, 0);
      action.accept(DyckWord.of(openings));
    }
  }

  void writeLines(long words, Consumer<ByteBuffer> out) {
    byte[] text = new byte[1 << 16];
    int at = 0;
    for (long i = 0; i < words; i++) {
      advance(i);
      at = write(topChildren(), text, at);
      text[at++] = ';';
      text[at++] = '\n';
      if (at > text.length - 4 * MAX_SIZE || i == words - 1) {
        out.accept(ByteBuffer.wrap(text, 0, at));
        at = 0;
      }
    }
  }

  private void advance(long done) {
    if (done % 4096 == 0) {
      Job.checkInterrupt();
    }
    if (done > 0) {
      Tree next = successor(root, unrooted, !twoCentroids);
      twoCentroids |= next == null;
      root =
          next != null ? next : withParts(root.size, new int[] {root.size / 2, root.size / 2}, 2);
    }
  }

  private Tree[] topChildren() {
    if (!SortedShape.merges(twoCentroids, kind.isByLeaves(), root.size)) {
      return root.children;
    }
    Tree[] lesser = root.children[0].children;
    Tree[] merged = Arrays.copyOf(lesser, lesser.length + 1);
    merged[lesser.length] = root.children[1];
    return merged;
  }

  private @Nullable Tree next(Tree tree) {
    if (tree.knowsNext) {
      return tree.next;
    }
    Tree next = successor(tree, false, true);
    tree.knowsNext = tree.size <= KEPT_SIZE || next == null;
    tree.next = tree.knowsNext ? next : null;
    return next;
  }

  private @Nullable Tree successor(Tree tree, boolean centroid, boolean mayRepart) {
    Tree[] children = tree.children;
    for (int i = children.length - 1; i >= 0; i--) {
      Tree next = next(children[i]);
      if (next != null) {
        Tree[] changed = children.clone();
        for (int j = i; j < changed.length; j++) {
          changed[j] = changed[j].size == next.size ? next : first(changed[j].size);
        }
        return new Tree(tree.size, changed);
      }
    }
    int[] parts = new int[tree.size];
    for (int i = 0; i < children.length; i++) {
      parts[i] = children[i].size;
    }
    for (int i = children.length - 2; mayRepart && i >= 0; i--) {
      Tree next = complete(tree.size, parts, i, children[i].size + 1, centroid);
      if (next != null) {
        return next;
      }
    }
    return null;
  }

  private Tree first(int size) {
    Tree first = firsts[size];
    if (first == null) {
      first =
          size == 1
              ? new Tree(1, new Tree[0])
              : requireNonNull(complete(size, new int[size], 0, 1, false));
      firsts[size] = first;
    }
    return first;
  }

  /** Keeps some parts, and returns the first tree whose others are at least {@code least}. */
  private @Nullable Tree complete(int size, int[] parts, int kept, int least, boolean centroid) {
    int most = centroid ? (size - 1) / 2 : size - 1;
    int rest = size - (kind.isByLeaves() ? 0 : 1) - Arrays.stream(parts, 0, kept).sum();
    int count = kept;
    for (int part = least; rest > 0; ) {
      // After this part come exactly so many in a binary tree, and else as few as can be.
      int more =
          kind == Shapes.Kind.BINARY ? (centroid ? 2 : 1) - count : (rest - part + most - 1) / most;
      if (part > Math.min(most, rest)) {
        return null;
      } else if (more * part <= rest - part && rest - part <= more * most) {
        parts[count++] = part;
        rest -= part;
      } else {
        part++;
      }
    }
    return withParts(size, parts, count);
  }

  private Tree withParts(int size, int[] parts, int count) {
    Tree[] children = new Tree[count];
    Arrays.setAll(children, i -> first(parts[i]));
    return new Tree(size, children);
  }

  private static Tree copy(SortedShape shape, int node) {
    return new Tree(
        shape.size(node),
        Arrays.stream(shape.children(node))
            .mapToObj(child -> copy(shape, child))
            .toArray(Tree[]::new));
  }

  private static int mark(Tree[] children, BitSet openings, int from) {
    int at = from;
    for (Tree child : children) {
      openings.set(at);
      at = mark(child.children, openings, at + 1) + 1;
    }
    return at;
  }

  private static int write(Tree[] children, byte[] text, int from) {
    int at = from;
    for (Tree child : children) {
      text[at] = (byte) (at == from ? '(' : ',');
      at++;
      if (child.newick == null) {
        child.newick = Arrays.copyOfRange(text, at, write(child.children, text, at));
      } else if (child.size > 1) {
        System.arraycopy(child.newick, 0, text, at, child.newick.length);
      }
      at += child.newick.length;
    }
    if (at > from) {
      text[at++] = ')';
    }
    return at;
  }
}
