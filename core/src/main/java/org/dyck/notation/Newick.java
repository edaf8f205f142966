package org.dyck.notation;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import org.dyck.base.text.Require;
import org.dyck.series.Families;
import org.dyck.series.family.word.FullTrees;
import org.dyck.structure.Trees;
import org.dyck.tree.newick.NewickParser;
import org.dyck.tree.newick.NewickTokens;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.tree.newick.TreeEnd;
import org.dyck.tree.nodes.NewickWriter;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/**
 * The Newick tree format. Only the shape is read: labels, lengths and comments are checked and
 * dropped.
 *
 * <p>Read as an ordered tree, each edge is a pair of brackets. Read as a binary tree, each inner
 * node must have two children, and is {@code (left)right}. For one tree in a string, use {@link
 * Notation#NEWICK} or {@link Notation#BINARY_NEWICK}; for whole files, {@link
 * org.dyck.input.Input}.
 */
public final class Newick {
  private Newick() {}

  /**
   * Reads the next ordered tree, one character at a time, up to its {@code ;} and no further.
   *
   * @return its word, or nothing if only spaces and comments were left
   * @throws MalformedWordException at a fault, with its position among the characters of this call
   * @throws IOException if the reader fails
   */
  public static Optional<DyckWord> read(Reader reader) throws IOException {
    return read(reader, ParsedTree.ORDERED);
  }

  /**
   * Reads the next binary tree, as {@link #read} does an ordered one.
   *
   * @throws MalformedWordException also if an inner node does not have two children
   * @throws IOException if the reader fails
   */
  public static Optional<DyckWord> readBinary(Reader reader) throws IOException {
    return read(reader, 2);
  }

  private static Optional<DyckWord> read(Reader reader, int arity) throws IOException {
    StringBuilder text = new StringBuilder();
    TreeEnd end = new TreeEnd();
    for (int c, scanned = 0; (c = reader.read()) >= 0; ) {
      if (text.append((char) c).length() > NewickTokens.MAX_CHARACTERS) {
        throw new MalformedWordException(TreeEnd.TOO_LONG, text.length());
      } else if (NewickTokens.narrow((char) c) == ';') {
        if (end.find(text.substring(scanned), 0) >= 0) {
          break;
        }
        scanned = text.length();
      }
    }
    String tree = text.toString();
    return TreeEnd.isBlank(tree) ? Optional.empty() : Optional.of(parse(tree, arity));
  }

  private static DyckWord parse(String text, int arity) {
    return NewickParser.parse(text, new ParsedTree(arity, false), false).word();
  }

  /**
   * Writes the ordered tree with its leaves numbered from 1, for programs that need names.
   *
   * @throws IllegalArgumentException if the word has more than {@link Notation#MAX_LIST_SIZE} pairs
   */
  public static String labelled(DyckWord word) {
    return write(ListCodec.limited(word), false, true);
  }

  /**
   * Writes the binary tree with its leaves numbered from 1.
   *
   * @throws IllegalArgumentException if the word has more than {@link Notation#MAX_LIST_SIZE} pairs
   */
  public static String labelledBinary(DyckWord word) {
    return write(ListCodec.limited(word), true, true);
  }

  /**
   * Writes the full tree of a word of {@link Families#arity}.
   *
   * @param labels whether to number the leaves from 1
   * @throws IllegalArgumentException if the word is not of that family
   */
  public static String formatFull(String word, int arity, boolean labels) {
    int[] childrenLeft = new int[new FullTrees(arity).sizeOf(word) + 1];
    StringBuilder text = new StringBuilder();
    for (int i = 0, depth = 0, leaves = 0; i <= word.length(); i++) {
      if (i < word.length() && word.charAt(i) == '(') {
        childrenLeft[++depth] = arity;
        text.append('(');
        continue;
      } else if (labels) {
        text.append(++leaves);
      }
      for (; depth > 0 && --childrenLeft[depth] == 0; depth--) {
        text.append(')');
      }
      text.append(depth > 0 ? ',' : ';');
    }
    return text.toString();
  }

  /**
   * Reads a full tree as a word of {@link Families#arity}.
   *
   * @throws MalformedWordException also if an inner node has another number of children
   */
  public static String parseFull(CharSequence text, int arity) {
    ParsedTree tree = new ParsedTree(Require.within("arity", arity, 2, FullTrees.MAX_ARITY), false);
    return NewickParser.parse(text.toString(), tree, false).letters();
  }

  static Codec codec(boolean binary) {
    return new Codec() {
      @Override
      public DyckWord read(String text, int size) {
        return parse(text, binary ? 2 : ParsedTree.ORDERED);
      }

      @Override
      public String write(DyckWord word) {
        return Newick.write(word, binary, false);
      }
    };
  }

  private static String write(DyckWord word, boolean binary, boolean labels) {
    if (!binary) {
      return NewickWriter.write(word, leaf -> labels ? Integer.toString(leaf + 1) : "");
    }
    StringBuilder text = new StringBuilder();
    int[] leaves = {0};
    Runnable leaf = labels ? () -> text.append(++leaves[0]) : () -> {};
    Trees.walkBinary(
        word, () -> text.append('('), leaf, () -> text.append(','), () -> text.append(')'));
    return text.append(';').toString();
  }
}
