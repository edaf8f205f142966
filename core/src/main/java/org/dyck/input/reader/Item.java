package org.dyck.input.reader;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.tree.newick.Collapse;
import org.dyck.tree.newick.Cut;
import org.dyck.tree.newick.Loss;
import org.dyck.tree.newick.NewickParser;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.tree.newick.PlainNewick;
import org.dyck.tree.newick.TntParser;
import org.jspecify.annotations.Nullable;

/** One piece of input, cut out of its file but not yet parsed, so that any thread can parse it. */
public final class Item {
  /** What the reader knows about the text. */
  public enum Kind {
    /** In the notation that the command expects. */
    PLAIN,
    /** A Newick tree. */
    NEWICK,
    /** A Newick tree with nothing after it, which may lack its {@code ;}. */
    LAST_NEWICK,
    /** A tree in TNT's notation. */
    TNT
  }

  /**
   * Something to tell the user once in a run.
   *
   * @param topic notes with equal topics are the same note
   */
  public record Note(Object topic, Message message) {}

  private final String source;
  private final long line;
  private final int column;
  private final String text;
  private final Kind kind;
  private LeafNames translation = LeafNames.NONE;
  private String name = "";
  private @Nullable ParsedTree parsed;
  private @Nullable Restriction restriction;
  private @Nullable Collapse support;
  private @Nullable Loss loss;
  private @Nullable Window window;
  private @Nullable Problem refusal;
  private List<Note> notes = List.of();
  private @Nullable Object frame;

  /** Takes the text, which may have several lines, and the line and column where it starts. */
  public Item(String source, long line, int column, String text, Kind kind) {
    this.source = source;
    this.line = line;
    this.column = column;
    this.text = text;
    this.kind = kind;
  }

  /** Returns the text, or throws the fault that the reader has found in it. */
  public String text() {
    if (refusal != null) {
      throw refusal;
    }
    return text;
  }

  /** Returns the text, good or bad. */
  public String rawText() {
    return text;
  }

  /** Returns whether the reader took this for a tree. */
  public boolean isTree() {
    return kind != Kind.PLAIN;
  }

  /** Parses the item as a tree; see {@link ParsedTree#ParsedTree}. */
  public ParsedTree tree(int arity, boolean detailed) {
    parsed =
        restriction == null
            ? supported(arity, detailed)
            : restriction.apply(supported(ParsedTree.ORDERED, true), this, arity);
    return parsed;
  }

  private ParsedTree supported(int arity, boolean detailed) {
    if (support == null) {
      return read(new ParsedTree(arity, detailed));
    }
    Cut cut = support.cut();
    ParsedTree tree =
        read(new ParsedTree(ParsedTree.ORDERED, true).withSupports(cut)).collapsed(arity);
    loss = cut.loss();
    return tree;
  }

  /** Returns the tree with all its leaves by a short cut, or null if it needs {@link #tree}. */
  public @Nullable PlainNewick plainTree() {
    if (kind != Kind.NEWICK && kind != Kind.LAST_NEWICK) {
      return null;
    }
    Cut cut = support == null ? null : support.cut();
    PlainNewick tree = PlainNewick.of(text(), cut);
    loss = cut == null ? null : cut.loss();
    return tree;
  }

  /** Returns the position of a leaf in the text of the whole tree, for a fault. */
  public int positionOfLeaf(int leaf) {
    return read(new ParsedTree(ParsedTree.ORDERED, true)).positionOfLeaf(leaf);
  }

  /** Makes {@link #tree} take the tree down to some leaves. */
  public void restrict(Restriction leaves) {
    restriction = leaves;
  }

  /** Makes the tree lose its weak or short edges. */
  public void collapse(Collapse least) {
    support = least;
  }

  /** Returns the edges that the tree has lost for that, or null if none were to go. */
  public @Nullable Loss loss() {
    return loss;
  }

  /** Gives the item a place along a plot's axis. */
  public void placeIn(Window place) {
    window = place;
  }

  /** Returns that place, or null. */
  public @Nullable Window window() {
    return window;
  }

  private ParsedTree read(ParsedTree tree) {
    if (kind == Kind.TNT) {
      return TntParser.parse(text(), tree);
    }
    NewickParser.parse(text(), tree, kind == Kind.LAST_NEWICK);
    for (ParsedTree.Doubt doubt : tree.doubts()) {
      note(doubt, doubt.note());
    }
    return tree;
  }

  /** Returns the tree as it was parsed last, with what it says besides its shape, or null. */
  public @Nullable ParsedTree parsed() {
    return parsed;
  }

  /** Lets the parsed tree go, since thousands of items may wait for their turn. */
  public void dropParsed() {
    parsed = null;
  }

  /** Returns the name that the file gives the item, or else its place. */
  public String name() {
    return name.isEmpty() ? place() : name;
  }

  /** Gives the item a name, and returns it. */
  public Item named(String given) {
    name = given;
    return this;
  }

  /** Returns what the leaves' labels stand for. */
  public LeafNames translation() {
    return translation;
  }

  /** Leaves a note, which is shown only if none before it had the topic. */
  public Item note(Object topic, Object... message) {
    if (notes.isEmpty()) {
      notes = new ArrayList<>();
    }
    notes.add(new Note(topic, Message.of(message)));
    return this;
  }

  /** Says what the item's number is relative to, such as its taxa; see {@link Notes}. */
  public void relateTo(Object what) {
    frame = what;
  }

  /** Returns whether {@link Notes} has anything to do with this item. */
  public boolean isNoteworthy() {
    return frame != null || loss != null || !notes.isEmpty();
  }

  /** Gives a fault of this item its place. */
  public Fault locate(IllegalArgumentException fault) {
    Problem problem = Problem.of(fault);
    Message reason = problem.message();
    if (text.indexOf(0) >= 0) {
      reason =
          Message.of(
              "found a zero byte, so this is not text, or it is UTF-16 with no byte-order mark; save it as UTF-8");
    } else if (text.contains("\u001B[")) {
      reason =
          Message.of(
              reason,
              " (the text has a terminal's colour codes; save the program's output without colours)");
    } else if (reason.toString().indexOf('\uFFFD') >= 0 && text.indexOf('\uFFFD') >= 0) {
      reason = Message.of(reason, " (some bytes here are not UTF-8; save the file as UTF-8)");
    }
    if (problem.position() == 0) {
      return new Fault(source, line, column, reason, "");
    }
    int offset = Math.min(text.length(), problem.position() - 1);
    int start = source.equals(Items.ARGUMENTS) ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', offset);
    long below = text.chars().limit(start).filter(c -> c == '\n').count();
    return new Fault(
        source,
        line + below,
        offset - start + (below == 0 ? column : 1),
        reason,
        Quote.excerpt(text.substring(start, end < 0 ? text.length() : end), offset - start));
  }

  /** Returns the file and the line, as in {@code run1.t:12}. */
  public String place() {
    return source + ":" + line;
  }

  /** Returns the notes that were left. */
  public List<Note> notes() {
    return notes;
  }

  @Nullable Object frame() {
    return frame;
  }

  public Item translated(LeafNames names) {
    translation = names;
    return this;
  }

  /** Makes this a bad item, for a fault at a position in its text. */
  public Item refused(Object reason, int position) {
    refusal = Problem.at(position, reason);
    return this;
  }
}
