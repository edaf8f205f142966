package org.dyck.tree.newick;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the trees that programs write by the thousand: ASCII labels, lengths with a
 * decimal point, and nothing that could need a note. It declines any other text, which {@link
 * NewickParser} then reads. So it keeps no positions, and reports no fault but a wrong support.
 */
public final class PlainNewick {
  private static final boolean[] IN_LABEL = new boolean[256];

  static {
    for (int c = 0; c < 128; c++) {
      IN_LABEL[c] = Character.isLetterOrDigit(c) || "_.-/|".indexOf(c) >= 0;
    }
  }

  /** The labels of the leaves, from left to right. */
  public final List<String> labels = new ArrayList<>();

  /** U or R if the tree is marked as unrooted or rooted, and else 0. */
  public final char mark;

  private final String text;
  private final @Nullable Cut cut;
  private final byte[] bytes;

  /** The parent of each node, in preorder. */
  private int[] parents = new int[256];

  private int nodes;
  private int rootDegree;
  private boolean rootLeafHasLength;

  private PlainNewick(String text, @Nullable Cut cut) {
    this.text = text;
    this.cut = cut;
    bytes = text.getBytes(ISO_8859_1);
    mark = text.startsWith("[&U]") || text.startsWith("[&R]") ? text.charAt(2) : 0;
  }

  /** Returns the tree without the edges that a cut takes, or null if the text is not that plain. */
  public static @Nullable PlainNewick of(String text, @Nullable Cut cut) {
    PlainNewick tree = new PlainNewick(text, cut);
    int start = tree.mark == 0 ? 0 : text.startsWith(" ", 4) ? 5 : 4;
    boolean plain =
        text.startsWith("(", start)
            && text.endsWith(";")
            && text.length() < DyckWord.MAX_SIZE
            && tree.bytes.length == text.length()
            && tree.read(start);
    if (plain && cut != null) {
      tree.collapse(cut.weakNodes(tree.parents, tree.nodes));
    }
    return plain ? tree : null;
  }

  /** The children of a node that goes take its place. */
  private void collapse(BitSet weak) {
    int[] heirs = new int[nodes];
    int kept = 1;
    for (int node = 1; node < nodes; node++) {
      int parent = heirs[parents[node]];
      if (weak.get(node)) {
        heirs[node] = parent;
      } else {
        heirs[node] = kept;
        parents[kept++] = parent;
      }
    }
    nodes = kept;
  }

  /** Returns whether nothing about the root suggests that the tree is unrooted. */
  public boolean looksRooted() {
    return mark != 'U' && rootDegree == 2 && !rootLeafHasLength;
  }

  /** Returns the parent of each node in preorder, with -1 for the root's. */
  public int[] parents() {
    return Arrays.copyOf(parents, nodes);
  }

  /** Returns the word of the ordered tree. */
  public DyckWord word() {
    BitSet openings = new BitSet(2 * nodes);
    for (int node = 1, at = 0; node < nodes; node++) {
      for (int above = node - 1; above != parents[node]; above = parents[above]) {
        at++;
      }
      openings.set(at++);
    }
    return DyckWord.of(openings);
  }

  /** The closing {@code ;} ends every loop. */
  private boolean read(int start) {
    int open = -1;
    for (int at = start; ; at++) {
      if (nodes >= parents.length) {
        parents = Arrays.copyOf(parents, 2 * nodes);
      }
      parents[nodes++] = open;
      rootDegree += open == 0 ? 1 : 0;
      if (bytes[at] == '(') {
        open = nodes - 1;
        continue;
      }
      int end = afterLabel(at);
      labels.add(text.substring(at, end));
      rootLeafHasLength |= open == 0 && bytes[end] == ':';
      at = end == at ? -1 : afterLength(end);
      // A node that closes at its first child has only that one.
      for (int child = nodes - 1; at >= 0 && bytes[at] == ')' && open >= 0; open = parents[open]) {
        at = child == open + 1 ? -1 : afterNode(open, at + 1);
        child = open;
      }
      if (at < 0 || open < 0 || bytes[at] != ',') {
        return open < 0 && at == bytes.length - 1;
      }
    }
  }

  private int afterNode(int node, int from) {
    int colon = afterLabel(from);
    int end = afterLength(colon);
    if (cut != null && end >= 0 && ",);".indexOf(bytes[end]) >= 0) {
      if (colon > from) {
        cut.label(node, text, from, colon, from + 1);
      }
      if (end > colon && cut.takesLengths()) {
        cut.length(node, length(colon + 1, end));
      }
    }
    return end;
  }

  /**
   * Returns a length to about 15 digits. Most have a few digits and no exponent, and so take a
   * short cut.
   */
  private double length(int from, int to) {
    long digits = 0;
    double scale = 0;
    for (int at = from; at < to; at++) {
      if (bytes[at] == '.') {
        scale = 1;
      } else if (bytes[at] > '9' || digits > Long.MAX_VALUE / 16 || scale > 1e20) {
        return Double.parseDouble(text.substring(from, to));
      } else {
        digits = 10 * digits + bytes[at] - '0';
        scale *= 10;
      }
    }
    return (double) digits / scale;
  }

  private int afterLabel(int from) {
    int at = from;
    while (IN_LABEL[bytes[at] & 0xFF]) {
      at++;
    }
    return at;
  }

  /** Returns -1 for a length with no point, which may have had a decimal comma. */
  private int afterLength(int colon) {
    if (bytes[colon] != ':') {
      return colon;
    }
    int point = afterDigits(colon + 1);
    int end = point < 0 || bytes[point] != '.' ? -1 : afterDigits(point + 1);
    if (end < 0 || (bytes[end] | ' ') != 'e') {
      return end;
    }
    return afterDigits(bytes[end + 1] == '-' || bytes[end + 1] == '+' ? end + 2 : end + 1);
  }

  private int afterDigits(int from) {
    int at = from;
    while (bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at > from ? at : -1;
  }
}
