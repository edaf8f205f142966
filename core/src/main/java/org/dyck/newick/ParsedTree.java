package org.dyck.newick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dyck.text.Quote;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/**
 * A tree as its text is read: its shape, its leaves' names if they are wanted, and its oddities.
 */
public final class ParsedTree {
  /** The arity that reads an ordered tree, with one pair of brackets for each edge. */
  public static final int ORDERED = 0;

  /** What the text may also mean. Each has one note in a run. */
  public enum Doubt {
    MISSING_COMMA("a label has a blank in it and is read as one name; is a comma missing?"),
    DECIMAL_COMMA(
        "a length is followed by a leaf named by digits; if that is a decimal comma, write a point"),
    NETWORK(
        "a tag such as #H1 or #1 stands twice, as in a network; it is read as a tree with two nodes"),
    WIDE_COMMA("a full-width comma is read as part of a name, as the tree's brackets are narrow"),
    NO_SEMICOLON("the last tree has no closing ';', and is read as it stands");

    private final String note;

    Doubt(String note) {
      this.note = note;
    }

    /** Returns the note. */
    public String note() {
      return note;
    }
  }

  private final int arity;
  private final boolean detailed;
  private final BitSet openings = new BitSet();
  private final List<String> names = new ArrayList<>();
  private final Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);

  /** For each open node, its children so far. */
  private int[] children = new int[16];

  /** If detailed: for each letter of the word, the position in the text that it comes from. */
  private int[] positions = {};

  private int depth;
  private int length;
  private int opens;
  private boolean markedUnrooted;
  private boolean markedRooted;
  private boolean named;
  private boolean zeroAtRoot;
  private String weight = "";
  private int weightPosition;

  /** The tree that this one was cut from, which has all that the text says besides its shape. */
  private ParsedTree written = this;

  private String singleName = "";

  /**
   * Prepares for a tree.
   *
   * @param arity ORDERED, or the number of children of every inner node, which is then an opening
   *     bracket, while each leaf but the last is a closing one
   * @param detailed whether to keep the leaves' names and the nodes' positions
   */
  public ParsedTree(int arity, boolean detailed) {
    this.arity = arity;
    this.detailed = detailed;
  }

  /** Returns the word of an ordered or a binary tree. */
  public DyckWord word() {
    return DyckWord.of(openings);
  }

  /**
   * Returns a detailed ordered tree taken down to some leaves. A node that is left with one child
   * is removed, and the child takes its place.
   *
   * @param kept the places of one or more leaves, from the left
   */
  public ParsedTree pruned(BitSet kept, int newArity) {
    // The nodes are in preorder. A kept leaf counts as a node with two children, since both stay.
    int[] parents = new int[opens + 1];
    int[] branches = new int[opens + 1];
    for (int i = 0, node = 0, made = 0, leaf = 0; i < length; i++) {
      if (openings.get(i)) {
        parents[++made] = node;
        node = made;
      } else {
        branches[node] += node == made && kept.get(leaf++) ? 2 : 0;
        branches[parents[node]] += Integer.signum(branches[node]);
        node = parents[node];
      }
    }
    ParsedTree tree = new ParsedTree(newArity, true);
    tree.written = this;
    boolean afterChild = false;
    for (int i = -1, node = 0, made = 0, leaf = 0; i <= length; i++) {
      boolean enters = i < 0 || openings.get(i);
      boolean isLeaf = enters ? !openings.get(i + 1) : node == made;
      node = enters && i >= 0 ? ++made : node;
      if (branches[node] > 1 || length == 0) {
        int position = positionOf(Math.min(i + 1, length)) - (enters && i >= 0 ? 1 : 0);
        if (enters && afterChild) {
          tree.comma(position);
        }
        if (enters && isLeaf) {
          tree.leaf(names.get(leaf), true);
        } else if (enters) {
          tree.open(position);
        } else if (!isLeaf) {
          tree.close(position);
        }
        afterChild = !enters;
      }
      leaf += enters && isLeaf ? 1 : 0;
      node = enters ? node : parents[node];
    }
    return tree;
  }

  /** Returns the letters of a tree of any arity. */
  public String letters() {
    StringBuilder letters = new StringBuilder(length);
    for (int i = 0; i < length; i++) {
      letters.append(openings.get(i) ? '(' : ')');
    }
    return letters.toString();
  }

  /** Returns the leaves' names from left to right; that of a leaf with none is empty. */
  public List<String> names() {
    return names;
  }

  /** Returns what the text may also mean. */
  public Set<Doubt> doubts() {
    return doubts;
  }

  /** Returns whether the tree has the comment {@code [&U]} before it. */
  public boolean isMarkedUnrooted() {
    return written.markedUnrooted;
  }

  /** Returns whether the tree has the comment {@code [&R]} before it. */
  public boolean isMarkedRooted() {
    return written.markedRooted;
  }

  /** Returns the tree's weight as it is written, or an empty text if it has none. */
  public String weight() {
    return written.weight;
  }

  /** Returns the position in the text of the comment that has the weight. */
  public int weightPosition() {
    return written.weightPosition;
  }

  /** Returns whether any leaf has a name. */
  public boolean hasNames() {
    return named;
  }

  /** Returns the number of children that the root is written with. */
  public int rootDegree() {
    return written.children[1];
  }

  /** Returns whether the root has two children, of which one is a leaf on an edge of length 0. */
  public boolean hangsFromLeaf() {
    return written.zeroAtRoot && rootDegree() == 2;
  }

  /** Returns the name of the first node that has a name and one child, or an empty text. */
  public String namedSingle() {
    return written.singleName;
  }

  void leaf(String name, boolean hasName) {
    named |= hasName;
    if (detailed) {
      names.add(name);
    }
  }

  /** Whether the node that has just closed has one child. */
  boolean closedSingle() {
    return children[depth + 1] == 1;
  }

  /** A label that starts with no letter is a support value or a mark. */
  void single(String label) {
    singleName =
        singleName.isEmpty() && !label.isEmpty() && Character.isLetter(label.charAt(0))
            ? label
            : singleName;
  }

  void zeroAtRoot() {
    zeroAtRoot = true;
  }

  /** Returns a fault of the word, moved to where its letter stands in the text. */
  public MalformedWordException inText(MalformedWordException fault) {
    return new MalformedWordException(fault.reason(), positionOf(fault.position()));
  }

  /** Returns the position in the text of a position in the word. Both count from 1. */
  public int positionOf(int letter) {
    return letter > 0 && letter <= Math.min(length, positions.length) ? positions[letter - 1] : 1;
  }

  /** Returns the position in the text of an ordered tree's leaf, by its place from the left. */
  public int positionOfLeaf(int leaf) {
    int at = -1;
    for (int passed = 0; passed <= leaf && length > 0; passed++) {
      at = openings.nextClearBit(openings.nextSetBit(at + 1));
    }
    return positionOf(at);
  }

  boolean isDetailed() {
    return detailed;
  }

  int depth() {
    return depth;
  }

  /**
   * Takes a comment that stands before the tree or at its end. NEXUS writes a weight as {@code [&W
   * 1/2]}. PHYLIP and ms write a bare number.
   */
  void mark(String comment, int position) {
    String text = comment.toUpperCase(Locale.ROOT);
    markedUnrooted |= text.equals("[&U]");
    markedRooted |= text.equals("[&R]");
    if (text.startsWith("[&W")
        && text.length() > 4
        && !Character.isLetter(text.charAt(3))
        && text.charAt(3) != '_') {
      weight = comment.substring(3, comment.length() - 1).replaceFirst("^\\s*=", "").strip();
      weightPosition = position;
    } else if (weight.isEmpty()
        && text.length() > 2
        && text.charAt(1) != '&'
        && text.matches("\\[\\s*[-+]?[\\d.]+(E[-+]?\\d+)?\\s*]")) {
      weight = comment.substring(1, comment.length() - 1).strip();
      weightPosition = position;
    }
  }

  void open(int position) {
    if (++depth == children.length) {
      children = Arrays.copyOf(children, 2 * depth);
    }
    children[depth] = 1;
    emit(true, arity == ORDERED ? position + 1 : position);
  }

  void comma(int position) {
    if (children[depth]++ == arity) {
      throw wrongDegree(arity == 2 ? "a third child" : "too many children", position);
    }
    emit(false, position);
    if (arity == ORDERED) {
      emit(true, position + 1);
    }
  }

  void close(int position) {
    if (children[depth] < arity) {
      throw wrongDegree(
          children[depth] == 1 ? "one child" : children[depth] + " children", position);
    }
    depth--;
    if (arity == ORDERED) {
      emit(false, position);
    }
  }

  private void emit(boolean open, int position) {
    if (open && ++opens > DyckWord.MAX_SIZE) {
      throw new MalformedWordException(
          "the tree goes on past the limit of " + Quote.count(DyckWord.MAX_SIZE) + " pairs",
          position);
    } else if (open) {
      openings.set(length);
    }
    if (detailed) {
      positions =
          length < positions.length ? positions : Arrays.copyOf(positions, 2 * length + 256);
      positions[length] = position;
    }
    length++;
  }

  private MalformedWordException wrongDegree(String found, int position) {
    return new MalformedWordException(
        "this node has "
            + found
            + (arity == 2
                ? "; in a binary tree every inner node has two"
                : "; with arity " + arity + " every inner node has " + arity),
        position);
  }
}
