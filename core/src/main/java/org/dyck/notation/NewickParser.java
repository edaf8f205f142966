package org.dyck.notation;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Pattern;
import org.dyck.text.Characters;
import org.dyck.text.Quote;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/** Reads Newick as programs and people really write it, with no look-ahead past a tree's end. */
final class NewickParser {
  private static final int END = -1;

  /** The most characters in one tree, so that an endless comment or label ends too. */
  private static final int MAX_CHARACTERS = 1_000_000_000;

  private final Reader reader;
  private final boolean binary;
  private final BitSet openings = new BitSet();

  /** For each open node, whether it has had a comma. */
  private boolean[] branched = new boolean[16];

  private int depth;
  private int length;
  private int current;
  private int position;

  NewickParser(Reader reader, boolean binary) {
    this.reader = reader;
    this.binary = binary;
  }

  /** Reads a tree that must be all there is. */
  DyckWord onlyTree() throws IOException {
    DyckWord word = tree().orElseThrow(() -> unexpected("a tree"));
    advance();
    skipBlanks();
    if (current != END) {
      throw unexpected("the end, after the tree's ';',");
    }
    return word;
  }

  Optional<DyckWord> tree() throws IOException {
    advance();
    skipBlanks();
    if (current == END) {
      return Optional.empty();
    }
    while (true) {
      for (; current == '('; skipBlanks()) {
        open();
        advance();
      }
      annotation();
      while (current == ')' && depth > 0) {
        close();
        advance();
        annotation();
      }
      if (current == ';' && depth == 0) {
        return Optional.of(DyckWord.of(openings));
      }
      if (current != ',' || depth == 0) {
        throw misplaced();
      }
      comma();
      advance();
      skipBlanks();
    }
  }

  private void open() {
    if (++depth == branched.length) {
      branched = Arrays.copyOf(branched, 2 * depth);
    }
    branched[depth] = false;
    emitOpening();
  }

  private void comma() {
    if (binary && branched[depth]) {
      throw fault("this node has a third child; in a binary tree every inner node has two");
    }
    branched[depth] = true;
    length++;
    if (!binary) {
      emitOpening();
    }
  }

  private void close() {
    if (binary && !branched[depth]) {
      throw fault("this node has one child; in a binary tree every inner node has two");
    }
    depth--;
    length += binary ? 0 : 1;
  }

  private void emitOpening() {
    // The letters so far and the closings that they still owe make two for each pair.
    if (binary ? length >= 2 * DyckWord.MAX_SIZE : length + depth > 2 * DyckWord.MAX_SIZE) {
      throw fault(
          "the tree goes on past the limit of " + Quote.count(DyckWord.MAX_SIZE) + " pairs");
    }
    openings.set(length++);
  }

  /** Passes over a node's label and its length. Either may be missing. */
  private void annotation() throws IOException {
    skipBlanks();
    if (current == '\'' || current == '"') {
      quotedLabel();
    } else {
      plainLabel();
    }
    // Extended Newick adds support and probability after further colons.
    for (skipBlanks(); current == ':'; skipBlanks()) {
      advance();
      skipBlanks();
      number();
    }
  }

  private void quotedLabel() throws IOException {
    int quote = current;
    // A doubled quote stands for one, and so reads as the end of one label and the start of
    // another.
    while (current == quote) {
      int start = position;
      do {
        advance();
        if (current == END) {
          throw new MalformedWordException("this quoted label is never closed", start);
        }
      } while (current != quote);
      advance();
    }
  }

  /** Spaces may stand inside a label, but a line break there is a comma that went missing. */
  private void plainLabel() throws IOException {
    boolean lineEnded = false;
    while (current != END && "(),:;]".indexOf(current) < 0) {
      lineEnded |= current == '\n' || current == '\r';
      if (current == '[') {
        comment();
      } else if (lineEnded && !Characters.isSpace(current)) {
        return;
      } else {
        advance();
      }
    }
  }

  private void number() throws IOException {
    int start = position;
    StringBuilder number = new StringBuilder();
    for (;
        current != END && "0123456789+-.eE".indexOf(current) >= 0 && number.length() < 1000;
        advance()) {
      number.append((char) current);
    }
    if (!number.isEmpty() && !Lengths.PATTERN.matcher(number).matches()) {
      throw new MalformedWordException(
          "found "
              + Quote.excerpt(number, 0)
              + " where a length such as 1.5E-4 is needed; is a comma missing?",
          start);
    }
  }

  private void skipBlanks() throws IOException {
    while (current == '[' || Characters.isSpace(current)) {
      if (current == '[') {
        comment();
      } else {
        advance();
      }
    }
  }

  private void comment() throws IOException {
    int start = position;
    int nesting = 0;
    do {
      if (current == END) {
        throw new MalformedWordException("this comment is never closed; it needs a ']'", start);
      }
      nesting += current == '[' ? 1 : current == ']' ? -1 : 0;
      advance();
    } while (nesting > 0);
  }

  private void advance() throws IOException {
    if (++position > MAX_CHARACTERS) {
      throw fault(
          "the tree goes on past the limit of " + Quote.count(MAX_CHARACTERS) + " characters");
    }
    int read = reader.read();
    current = "（），：；".indexOf(read) >= 0 ? Characters.narrow(read) : read;
  }

  private MalformedWordException misplaced() {
    if (depth == 0) {
      return unexpected("the tree's closing ';'");
    }
    if (current == END || current == ';') {
      return unexpected("')'");
    }
    return fault(
        "found " + Quote.letter(current) + " where ',' or ')' is needed; is a comma missing?");
  }

  private MalformedWordException unexpected(String allowed) {
    return fault(
        "found "
            + (current == END ? "the end" : Quote.letter(current))
            + " where "
            + allowed
            + " is needed");
  }

  private MalformedWordException fault(String reason) {
    return new MalformedWordException(reason, position);
  }

  /** Compiled only if a tree has lengths. */
  private static final class Lengths {
    static final Pattern PATTERN = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");
  }
}
