package org.dyck.tree.newick;

import java.util.BitSet;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/**
 * The least support that an edge needs to stay. An edge's support is the label of the node below
 * it. A label may have several numbers, as IQ-TREE's {@code 80/95} has.
 */
public final class Support {
  private final String text;
  private final double[] least;
  private final boolean unrooted;

  /** Reads one number, which a label's last number must reach, or one for each of its numbers. */
  public Support(String text, boolean unrooted) {
    String[] parts = text.split("/", -1);
    least = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      String part = parts[i].strip();
      least[i] = number(part, 0, part.length());
      if (!(least[i] >= 0)) {
        throw new IllegalArgumentException(
            "found "
                + Quote.excerpt(text, 0)
                + " where a number from 0 up is needed, such as 75, 0.95 or 80/95");
      }
    }
    this.text = text;
    this.unrooted = unrooted;
  }

  @Override
  public String toString() {
    return text;
  }

  /** Returns NaN for a text that is no number. */
  private static double number(String text, int from, int to) {
    int whole = 0;
    boolean digits = to > from && to - from < 9;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (Characters.isDigit(c)) {
        whole = 10 * whole + c - '0';
      } else if ("+-.eE".indexOf(c) >= 0) {
        digits = false;
      } else {
        return Double.NaN;
      }
    }
    try {
      return digits ? whole : Double.parseDouble(text.substring(from, to));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /**
   * What has been collapsed in some trees.
   *
   * @param supported the inner edges that have a support
   * @param greatest the greatest of those supports
   * @param least the support that was asked for
   */
  public record Loss(long supported, long collapsed, double greatest, double least) {
    /** Returns the loss of these trees and some more. */
    public Loss plus(Loss other) {
      return new Loss(
          supported + other.supported,
          collapsed + other.collapsed,
          Math.max(greatest, other.greatest),
          least);
    }

    /** Returns it as a note. */
    @Override
    public String toString() {
      if (supported == 0) {
        return "no inner edge has a support as its node's label, so none was collapsed";
      }
      String text =
          "collapsed "
              + Quote.count(collapsed)
              + " of "
              + Quote.plural(supported, "inner edge")
              + " with a support";
      return greatest <= 1 && least > 1
          ? text + "; no support is above 1, so they look like fractions, such as 0.95"
          : text;
    }
  }

  /** Prepares for one tree. */
  public Cut cut() {
    return new Cut();
  }

  /** The edges of one tree that go. Each has the number in preorder of the node below it. */
  public final class Cut {
    private final BitSet supported = new BitSet();
    private final BitSet weak = new BitSet();
    private double greatest;
    private Loss loss = new Loss(0, 0, 0, 0);

    private Cut() {}

    /**
     * Takes an inner node's label, which is a part of a text and stands at a position in the tree.
     */
    void label(int node, String text, int from, int to, int position) {
      int numbers = 0;
      for (int end = to; end > from; ) {
        int start = end;
        while (start > from && text.charAt(start - 1) != '/') {
          start--;
        }
        if (start == end || "0123456789.-+".indexOf(text.charAt(start)) < 0) {
          break;
        }
        double value = number(text, start, end);
        if (Double.isNaN(value)) {
          throw wrong(
              text.substring(from, to), "a support such as 95 or 80/95 is needed", position);
        }
        if (++numbers == 1) {
          greatest = Math.max(greatest, value);
          supported.set(node);
        }
        if (numbers <= least.length && value < least[least.length - numbers]) {
          weak.set(node);
        }
        end = start - 1;
      }
      if (numbers > 0 && least.length > 1 && numbers != least.length) {
        throw wrong(
            text.substring(from, to),
            "a support of " + least.length + " numbers is needed, as in the least one",
            position);
      }
    }

    /** Returns the nodes that go, once all labels have come. */
    BitSet weakNodes(int[] parents, int nodes) {
      // Nothing lies above the first node that has several children.
      int top = 0;
      int[] children = new int[nodes];
      for (int node = 1; node < nodes; node++) {
        children[parents[node]]++;
      }
      while (children[top] == 1) {
        top++;
      }
      supported.clear(0, top + 1);
      weak.clear(0, top + 1);
      int twice = 0;
      if (unrooted && children[top] == 2) {
        int second = top + 2;
        while (parents[second] != top) {
          second++;
        }
        twice = joinAtRoot(top + 1, second, children[top + 1] > 0 && children[second] > 0);
      }
      loss =
          new Loss(
              supported.cardinality(),
              weak.cardinality() - twice,
              greatest,
              least[least.length - 1]);
      return weak;
    }

    /** Makes one edge of the root's two. Returns 1 if it goes, and both its nodes with it. */
    private int joinAtRoot(int first, int second, boolean inner) {
      boolean goes = inner && (weak.get(first) || weak.get(second));
      supported.set(first, inner && (supported.get(first) || supported.get(second)));
      supported.clear(second);
      weak.set(first, goes);
      weak.set(second, goes);
      return goes ? 1 : 0;
    }

    /** Returns what the tree has lost. */
    public Loss loss() {
      return loss;
    }
  }

  private static MalformedWordException wrong(String label, String needed, int position) {
    return new MalformedWordException(
        "found " + Quote.excerpt(label, 0) + " where " + needed, position);
  }
}
