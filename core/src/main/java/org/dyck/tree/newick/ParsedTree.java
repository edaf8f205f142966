package org.dyck.tree.newick;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.dyck.base.text.Quote;
import org.dyck.tree.nodes.Parents;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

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

  /** For each open node, its number in preorder. */
  private int[] openNodes = new int[children.length];

  private @Nullable Cut cut;
  private final Marks marks = new Marks();

  /** If detailed: for each letter of the word, the position in the text that it comes from. */
  private int[] positions = {};

  private int depth;
  private int length;
  private int opens;

  private boolean named;
  private boolean zeroAtRoot;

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

  /** Makes a detailed ordered tree tell its supports to a cut, as it is read. Returns this tree. */
  public ParsedTree withSupports(Cut supports) {
    cut = supports;
    return this;
  }

  /** Returns that tree without the cut's weak edges. */
  public ParsedTree collapsed(int newArity) {
    BitSet stays = new BitSet();
    stays.set(0, opens + 1);
    stays.andNot(requireNonNull(cut).weakNodes(Parents.of(word()), opens + 1));
    return keeping(stays, newArity);
  }

  /**
   * Returns a detailed ordered tree taken down to some leaves. A node that is left with one child
   * is removed, and the child takes its place.
   *
   * @param kept the places of one or more leaves, from the left
   */
  public ParsedTree pruned(BitSet kept, int newArity) {
    int[] parents = Parents.of(word());
    int[] branches = new int[parents.length];
    BitSet stays = new BitSet();
    int leaf = names.size();
    for (int node = parents.length - 1; node >= 0; node--) {
      stays.set(node, Parents.isLeaf(parents, node) ? kept.get(--leaf) : branches[node] > 1);
      if (node > 0 && (stays.get(node) || branches[node] > 0)) {
        branches[parents[node]]++;
      }
    }
    return keeping(stays, newArity);
  }

  /** Writes the tree again with only some of its nodes, which are numbered in preorder. */
  private ParsedTree keeping(BitSet stays, int newArity) {
    ParsedTree tree = new ParsedTree(newArity, true);
    tree.written = written;
    int[] parents = Parents.of(word());
    boolean afterSibling = false;
    int leaves = 0;
    int letter = 0;
    for (int node = 0; node < parents.length; node++) {
      boolean isLeaf = Parents.isLeaf(parents, node);
      int position = node == 0 ? positionOf(1) : positionOf(++letter) - 1;
      if (stays.get(node)) {
        if (afterSibling) {
          tree.comma(position);
        }
        if (isLeaf) {
          tree.leaf(names.get(leaves), !names.get(leaves).isEmpty());
        } else {
          tree.open(position);
        }
        afterSibling = isLeaf;
      }
      if (isLeaf) {
        leaves++;
        letter++;
        // The nodes above a leaf end with it, up to the parent of the next node.
        int next = node + 1 < parents.length ? parents[node + 1] : -1;
        for (int above = parents[node]; above != next; above = parents[above]) {
          letter++;
          if (stays.get(above)) {
            tree.close(positionOf(Math.min(letter, length)));
          }
        }
      }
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
    return written.marks.unrooted;
  }

  /** Returns that mark as the file has it. */
  public String unrootedMark() {
    return written.marks.byCommand ? "UTREE" : "[&U]";
  }

  /** Returns whether the tree has the comment {@code [&R]} before it. */
  public boolean isMarkedRooted() {
    return written.marks.rooted;
  }

  /** Returns the tree's weight as it is written, or an empty text if it has none. */
  public String weight() {
    return written.marks.weight;
  }

  /** Returns the position in the text of the comment that has the weight. */
  public int weightPosition() {
    return written.marks.weightPosition;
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

  /** Whether the label of the node that has just closed is of any use. */
  boolean wantsInnerLabel() {
    return cut != null || children[depth + 1] == 1;
  }

  /** Takes that label. One that starts with no letter is a support or a mark, and no name. */
  void innerLabel(String label, int position) {
    if (cut != null) {
      cut.label(openNodes[depth + 1], label, 0, label.length(), position);
    }
    if (children[depth + 1] == 1
        && singleName.isEmpty()
        && !label.isEmpty()
        && Character.isLetter(label.charAt(0))) {
      singleName = label;
    }
  }

  /** Takes a comment of the node that has just closed. */
  void innerComment(String text, int from, int to) {
    if (cut != null) {
      cut.comment(openNodes[depth + 1], text.substring(from, to), from + 1);
    }
  }

  /** Takes that node's length. */
  void innerLength(String text, int from, int to) {
    if (cut != null && cut.takesLengths() && to > from) {
      double value = Collapse.number(text, from, to);
      if (Double.isNaN(value)) {
        throw Cut.wrong(text.substring(from, to), "a length that is a number", from + 1);
      }
      cut.length(openNodes[depth + 1], value);
    }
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

  /** Takes a comment that stands before the tree or at its end. */
  void mark(String comment, int position) {
    marks.read(comment, position);
  }

  void open(int position) {
    if (++depth == children.length) {
      children = Arrays.copyOf(children, 2 * depth);
      openNodes = Arrays.copyOf(openNodes, 2 * depth);
    }
    openNodes[depth] = opens;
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
      if (length >= positions.length) {
        positions = Arrays.copyOf(positions, 2 * length + 256);
      }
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
