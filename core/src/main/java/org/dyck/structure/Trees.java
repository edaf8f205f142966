package org.dyck.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.dyck.base.text.Require;
import org.dyck.tree.nodes.FlatTree;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * Turns trees of any type into words, and words into trees of any type, in linear time and at any
 * depth.
 *
 * <p>An <i>ordered tree</i> with n + 1 nodes has a word of n pairs: a walk around it opens on each
 * edge going down, and closes coming back. A <i>binary tree</i> with n inner nodes has one too: a
 * leaf is the empty word, and an inner node is {@code (left)right}.
 */
public final class Trees {
  private Trees() {}

  /**
   * Returns the word of an ordered tree.
   *
   * @throws IllegalArgumentException if it has more than {@link DyckWord#MAX_SIZE} edges, or a
   *     cycle
   */
  public static <T> DyckWord word(
      T root, Function<? super T, ? extends Iterable<? extends T>> children) {
    BitSet openings = new BitSet();
    Deque<Iterator<? extends T>> path = new ArrayDeque<>();
    path.push(children.apply(root).iterator());
    for (int offset = 0, edges = 0; !path.isEmpty(); offset++) {
      Iterator<? extends T> siblings = path.element();
      if (siblings.hasNext()) {
        Require.limit("number of edges", ++edges, 0, DyckWord.MAX_SIZE);
        openings.set(offset);
        path.push(children.apply(siblings.next()).iterator());
      } else {
        path.pop();
      }
    }
    return DyckWord.of(openings);
  }

  /**
   * Returns the word of a binary tree.
   *
   * @param root the tree; null stands for a leaf if {@code isLeaf} says so
   * @param isLeaf tells leaves from inner nodes; {@code Objects::isNull} where missing children are
   *     null
   * @throws IllegalArgumentException if it has more than {@link DyckWord#MAX_SIZE} inner nodes, or
   *     a cycle
   */
  public static <T extends @Nullable Object> DyckWord binaryWord(
      T root, Predicate<? super T> isLeaf, UnaryOperator<T> left, UnaryOperator<T> right) {
    BitSet openings = new BitSet();
    List<T> path = new ArrayList<>();
    T node = root;
    for (int offset = 0, nodes = 0; ; offset++) {
      if (!isLeaf.test(node)) {
        Require.limit("number of inner nodes", ++nodes, 0, DyckWord.MAX_SIZE);
        openings.set(offset);
        path.add(node);
        node = left.apply(node);
      } else if (path.isEmpty()) {
        return DyckWord.of(openings);
      } else {
        node = right.apply(path.remove(path.size() - 1));
      }
    }
  }

  /**
   * Builds an ordered tree from the leaves up. {@code node} is called once for each node, in
   * postorder, with a new list of its finished children.
   */
  public static <T> T fold(DyckWord word, Function<? super List<T>, ? extends T> node) {
    Deque<List<T>> path = new ArrayDeque<>();
    path.push(new ArrayList<>());
    for (int i = 0; i < word.length(); i++) {
      if (word.isOpen(i)) {
        path.push(new ArrayList<>());
      } else {
        T child = node.apply(path.pop());
        path.element().add(child);
      }
    }
    return node.apply(path.pop());
  }

  /**
   * Builds a binary tree from the leaves up, calling {@code leaf} and {@code node} in postorder. A
   * leaf may be null.
   */
  public static <T extends @Nullable Object> T foldBinary(
      DyckWord word, Supplier<? extends T> leaf, BinaryOperator<T> node) {
    List<T> finished = new ArrayList<>();
    walkBinary(
        word,
        () -> {},
        () -> finished.add(leaf.get()),
        () -> {},
        () -> {
          T right = finished.remove(finished.size() - 1);
          int top = finished.size() - 1;
          finished.set(top, node.apply(finished.get(top), right));
        });
    return finished.get(0);
  }

  /**
   * Walks around a word's binary tree without building it.
   *
   * @param enter called before an inner node's left child
   * @param leaf called at each leaf
   * @param between called between an inner node's children
   * @param leave called after its right child
   */
  public static void walkBinary(
      DyckWord word, Runnable enter, Runnable leaf, Runnable between, Runnable leave) {
    FlatTree.walkBinary(word, enter, leaf, between, leave);
  }
}
