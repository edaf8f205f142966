package org.dyck.tree.nodes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Writes lines of canonical Newick straight from the steps of {@link Attachments}, with no tree in
 * between. The text is a linked list of signs. A new leaf is the greatest so far, so it always goes
 * in as a last child.
 */
public final class GrownText {
  private static final int BLOCK_BYTES = 1 << 16;

  /**
   * With n leaves, sign j is leaf j, and n + j its comma. Inner node j has the brackets 2n + j and
   * 3n + j. Sign 4n joins the ends.
   */
  private final int[] next;

  private final int[] previous;
  private final byte[][] signs;
  private final int leaves;
  private final byte[] start;
  private final byte[] text;
  private int used;

  /** Takes three or more taxa. */
  public GrownText(Taxa taxa, boolean unrooted) {
    int skipped = unrooted ? 1 : 0;
    leaves = taxa.size() - skipped;
    next = new int[4 * leaves + 1];
    previous = new int[next.length];
    signs = new byte[4 * leaves][];
    Arrays.setAll(
        signs,
        i ->
            (i < leaves ? taxa.newick(i + skipped) : ",()".substring(i / leaves - 1, i / leaves))
                .getBytes(UTF_8));
    // An unrooted tree has its first taxon among the root's children.
    start = (unrooted ? "(" + taxa.newick(0) + "," : "(").getBytes(UTF_8);
    text =
        new byte
            [BLOCK_BYTES + start.length + Arrays.stream(signs).mapToInt(sign -> sign.length).sum()];
  }

  /** Adds the line of a tree. */
  public void add(int[] steps) {
    int end = 4 * leaves;
    link(end, 0);
    link(0, end);
    for (int m = 1, made = 0; m <= steps.length; m++) {
      int step = steps[m - 1];
      int close = 3 * leaves + (step < 0 ? -1 - step : made++);
      if (step >= 0) {
        int first = step < m ? step : 2 * leaves + step - m;
        int last = step < m ? step : first + leaves;
        link(previous[first], close - leaves);
        link(close - leaves, first);
        link(close, next[last]);
        link(last, close);
      }
      link(previous[close], leaves + m);
      link(leaves + m, m);
      link(m, close);
    }
    System.arraycopy(start, 0, text, used, start.length);
    int at = used + start.length;
    for (int sign = next[next[end]]; sign != end; sign = next[sign]) {
      byte[] bytes = signs[sign];
      text[at] = bytes[0];
      if (bytes.length > 1) {
        System.arraycopy(bytes, 0, text, at, bytes.length);
      }
      at += bytes.length;
    }
    text[at] = ';';
    text[at + 1] = '\n';
    used = at + 2;
  }

  /** Returns whether the lines must be taken before the next is added. */
  public boolean isFull() {
    return used >= BLOCK_BYTES;
  }

  /** Returns the lines so far, which are good until the next is added. */
  public ByteBuffer take() {
    ByteBuffer lines = ByteBuffer.wrap(text, 0, used);
    used = 0;
    return lines;
  }

  private void link(int before, int after) {
    next[before] = after;
    previous[after] = before;
  }
}
