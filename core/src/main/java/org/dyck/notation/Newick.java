package org.dyck.notation;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.dyck.structure.Trees;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/**
 * The Newick tree format. Only the shape is read: labels, lengths and comments are checked and
 * dropped.
 *
 * <p>Read as an ordered tree, each edge is a pair of brackets. Read as a binary tree, each inner
 * node must have two children, and is {@code (left)right}. For one tree in a string, use {@link
 * Notation#NEWICK} or {@link Notation#BINARY_NEWICK}.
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
    return new NewickParser(reader, false).tree();
  }

  /**
   * Reads the next binary tree, as {@link #read} does an ordered one.
   *
   * @throws MalformedWordException also if an inner node does not have two children
   * @throws IOException if the reader fails
   */
  public static Optional<DyckWord> readBinary(Reader reader) throws IOException {
    return new NewickParser(reader, true).tree();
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

  static Codec codec(boolean binary) {
    return new Codec() {
      @Override
      public DyckWord read(String text, int size) {
        try {
          return new NewickParser(new StringReader(text), binary).onlyTree();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }

      @Override
      public String write(DyckWord word) {
        return Newick.write(word, binary, false);
      }
    };
  }

  private static String write(DyckWord word, boolean binary, boolean labels) {
    StringBuilder text = new StringBuilder();
    int[] leaves = {0};
    Runnable leaf = labels ? () -> text.append(++leaves[0]) : () -> {};
    if (binary || word.size() == 0) {
      Trees.walkBinary(
          word, () -> text.append('('), leaf, () -> text.append(','), () -> text.append(')'));
      return text.append(';').toString();
    }
    for (int i = 0; i < word.length(); i++) {
      boolean afterOpen = i == 0 || word.isOpen(i - 1);
      if (word.isOpen(i)) {
        text.append(afterOpen ? '(' : ',');
      } else if (afterOpen) {
        leaf.run();
      } else {
        text.append(')');
      }
    }
    return text.append(");").toString();
  }
}
