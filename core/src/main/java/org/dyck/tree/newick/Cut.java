package org.dyck.tree.newick;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the edges of one tree that go. A parser tells it what stands at each inner node, which has
 * its number in preorder.
 *
 * <p>The text may cut one edge into pieces: at a node with one child, and at the root of an
 * unrooted tree if that has two. Their lengths add up, and the edge is weak if a piece is.
 */
public final class Cut {
  /** The keys of BEAST, MrBayes, ASTRAL and NHX, and some that other programs share. */
  private static final List<String> USUAL_KEYS =
      List.of("posterior", "prob", "pp1", "B", "support", "bootstrap", "label");

  /** A length counts as shorter only if rounding cannot be the cause. */
  private static final double SURELY = 1 - 1e-14;

  private static final int SUPPORTED = 1;
  private static final int WEAK = 2;
  private static final int MEASURED = 4;

  private final Collapse asked;
  private final Loss loss;
  private byte[] marks = new byte[64];
  private double[] lengths = new double[marks.length];

  Cut(Collapse asked) {
    this.asked = asked;
    loss = new Loss(asked);
  }

  boolean takesLengths() {
    return asked.takesLengths();
  }

  void length(int node, double length) {
    mark(node, MEASURED);
    lengths[node] = length;
  }

  /** Takes a label, which is a part of a text and stands at a position in the tree. */
  void label(int node, String text, int from, int to, int position) {
    if (text.startsWith("[", from)) {
      // ASTRAL writes its comment in quotes.
      comment(node, text.substring(from, to), position);
    } else if (asked.least.length > 0 && asked.key.isEmpty()) {
      int numbers = numbers(node, text, from, to, position, 0);
      if (numbers > 0 && asked.place > numbers) {
        throw wrong(
            text.substring(from, to), "a label of " + asked.place + " or more numbers", position);
      } else if (numbers > 0 && asked.least.length > 1 && numbers != asked.least.length) {
        throw wrong(
            text.substring(from, to),
            "a support of " + asked.least.length + " numbers, as in the least one,",
            position);
      } else if (asked.place > 0) {
        numbers(node, text, from, to, position, numbers);
      } else if (numbers > asked.least.length && loss.longLabel.isEmpty()) {
        loss.longLabel = text.substring(from, to);
      }
    }
  }

  /**
   * Reads a label's numbers from its end, and returns how many there are. A place can be found once
   * that is known.
   */
  private int numbers(int node, String text, int from, int to, int position, int known) {
    int numbers = 0;
    for (int end = to; end > from; numbers++) {
      int start = end;
      while (start > from && text.charAt(start - 1) != '/') {
        start--;
      }
      if (start == end || "0123456789.-+".indexOf(text.charAt(start)) < 0) {
        break;
      }
      double value = Collapse.number(text, start, end);
      if (Double.isNaN(value)) {
        throw wrong(text.substring(from, to), "a support such as 95 or 80/95", position);
      } else if (asked.place > 0 ? known - numbers == asked.place : numbers == 0) {
        support(node, value);
      } else if (numbers < asked.least.length
          && numbers > 0
          && value < asked.least[asked.least.length - 1 - numbers]) {
        mark(node, WEAK);
      }
      end = start - 1;
    }
    return numbers;
  }

  /** Takes a comment with its brackets. */
  void comment(int node, String comment, int position) {
    String value = asked.key.isEmpty() ? null : valueOf(asked.key, comment);
    if (value != null) {
      double number = Collapse.number(value, 0, value.length());
      if (Double.isNaN(number)) {
        throw wrong(value, "a number for " + Quote.excerpt(asked.key, 0), position);
      }
      loss.hasKey = true;
      support(node, number);
    } else if (asked.least.length > 0 && loss.likelyKey.isEmpty() && !loss.hasKey) {
      for (String key : USUAL_KEYS) {
        if (loss.likelyKey.isEmpty() && valueOf(key, comment) != null) {
          loss.likelyKey = key;
        }
      }
      if (node > 0 && valueOf(Collapse.COMMENT, comment) != null) {
        loss.likelyKey = Collapse.COMMENT;
      }
    }
  }

  private static @Nullable String valueOf(String key, String comment) {
    if (key.equals(Collapse.COMMENT)) {
      String content = comment.substring(1, Math.max(1, comment.length() - 1)).strip();
      return Double.isNaN(Collapse.number(content, 0, content.length())) ? null : content;
    }
    for (int at = comment.indexOf(key, 1); at > 0; at = comment.indexOf(key, at + 1)) {
      int equals = Characters.skipSpaces(comment, at + key.length());
      if ("[&,:; ".indexOf(comment.charAt(at - 1)) >= 0 && comment.startsWith("=", equals)) {
        int end = equals;
        while (end < comment.length() && ",:;]".indexOf(comment.charAt(end)) < 0) {
          end++;
        }
        return comment.substring(equals + 1, end).replace('"', ' ').strip();
      }
    }
    return null;
  }

  private void support(int node, double value) {
    loss.greatestSupport = Math.max(loss.greatestSupport, value);
    mark(node, value < asked.leastSupport() ? SUPPORTED | WEAK : SUPPORTED);
  }

  private void mark(int node, int mark) {
    if (node >= marks.length) {
      marks = Arrays.copyOf(marks, 2 * node);
      lengths = Arrays.copyOf(lengths, 2 * node);
    }
    marks[node] |= (byte) mark;
  }

  /** Returns the nodes that go, once all has been told. */
  BitSet weakNodes(int[] parents, int nodes) {
    mark(nodes, 0);
    int[] children = new int[nodes];
    for (int node = 1; node < nodes; node++) {
      children[parents[node]]++;
    }
    // Nothing lies above the first node that has several children.
    int top = lowerEnd(0, children);
    BitSet gone = new BitSet();
    int second = -1;
    if (asked.unrooted && children[top] == 2) {
      second = top + 2;
      while (parents[second] != top) {
        second++;
      }
    }
    for (int node = top + 1; node < nodes; node = lowerEnd(node, children) + 1) {
      int end = lowerEnd(node, children);
      int other = node == top + 1 && second > 0 ? second : node;
      int otherEnd = lowerEnd(other, children);
      if (node != second && children[end] > 0 && children[otherEnd] > 0) {
        join(node, node + 1, end);
        if (other != node) {
          join(node, other, otherEnd);
        }
        if (goes(node)) {
          gone.set(node, end + 1);
          gone.set(other, otherEnd + 1);
        }
      }
    }
    return gone;
  }

  private static int lowerEnd(int node, int[] children) {
    int end = node;
    while (children[end] == 1) {
      end++;
    }
    return end;
  }

  private void join(int edge, int first, int last) {
    for (int piece = first; piece <= last; piece++) {
      marks[edge] |= marks[piece];
      lengths[edge] += lengths[piece];
    }
  }

  private boolean goes(int edge) {
    boolean weak = (marks[edge] & WEAK) != 0;
    boolean measured = (marks[edge] & MEASURED) != 0;
    boolean tooShort = measured && lengths[edge] < asked.shortest * SURELY;
    loss.edges++;
    loss.supported += marks[edge] & SUPPORTED;
    loss.weak += weak ? 1 : 0;
    loss.measured += measured ? 1 : 0;
    loss.tooShort += tooShort ? 1 : 0;
    return weak || tooShort;
  }

  /** Returns what the tree has lost. */
  public Loss loss() {
    return loss;
  }

  static MalformedWordException wrong(String found, String needed, int position) {
    return new MalformedWordException(
        "found " + Quote.excerpt(found, 0) + " where " + needed + " is needed", position);
  }
}
