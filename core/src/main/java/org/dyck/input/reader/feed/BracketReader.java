package org.dyck.input.reader.feed;

import org.dyck.base.text.Characters;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.WordOrTree;
import org.jspecify.annotations.Nullable;

/**
 * The round brackets of any text. An item runs from a line with a bracket to the first line end at
 * which all are closed. If there is none, it ends before the next line that starts with a bracket.
 */
final class BracketReader implements FormatReader {
  private static final int MAX_LINES = 100 * Lines.LOOK_AHEAD;

  private final Lines lines;

  /** Up to this line, brackets are known to stay open, so the look-ahead is not done again. */
  private long unclosedUntil;

  BracketReader(Lines lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable Item next() {
    String line;
    boolean skipped = false;
    while ((line = lines.next()) != null && line.indexOf('(') < 0 && line.indexOf(')') < 0) {
      skipped |= !line.isBlank();
    }
    if (line == null) {
      return null;
    }
    long start = lines.number();
    StringBuilder text = new StringBuilder(line);
    for (int more = following(WordOrTree.depth(line)); more > 0; more--) {
      text.append('\n').append(lines.next());
    }
    Item item = new Item(lines.name, start, 1, text.toString(), Item.Kind.PLAIN);
    return skipped
        ? item.note(BracketReader.class, "lines with no brackets, as before this one, give no item")
        : item;
  }

  /** Returns how many more lines belong to an item that has so many brackets open. */
  private int following(int open) {
    int unindented = -1;
    int count = 0;
    for (int depth = open; depth > 0; count++) {
      String next = lines.peek(count);
      if (unindented < 0 && next != null && next.startsWith("(")) {
        unindented = count;
      }
      if (next == null
          || (unindented >= 0 && (count > MAX_LINES || lines.number() < unclosedUntil))) {
        unclosedUntil = Math.max(unclosedUntil, lines.number() + count);
        return unindented < 0 ? count : unindented;
      }
      depth += WordOrTree.depth(next);
    }
    // A person who types a whole item must not have to type the next one to get its answer.
    if (count == 0 && !lines.hasMoreAtHand()) {
      return 0;
    }
    // With a closing bracket too many, the item seems to end before its indented lines do.
    int depth = 0;
    String next;
    for (int more = count;
        more < count + Lines.LOOK_AHEAD
            && (next = lines.peek(more)) != null
            && (next.isEmpty() || Characters.isSpace(next.charAt(0)));
        more++) {
      depth += WordOrTree.depth(next);
      if (depth < 0) {
        count = more + 1;
      }
    }
    return count;
  }
}
