package org.dyck.input.reader;

import org.dyck.base.text.Characters;
import org.jspecify.annotations.Nullable;

/**
 * The item on a line, without the spaces, quotes, empty columns and comment around it.
 *
 * @param start where the text starts in the line, from 0
 */
public record Cell(String text, int start) {
  private static final String SEPARATORS = ",;\t";
  private static final String OPENING_QUOTES = "\"'“‘„";
  private static final String CLOSING_QUOTES = "\"'”’“";

  /**
   * Returns what a line holds, or null if it is blank, a comment, a Markdown fence or a
   * spreadsheet's empty row.
   */
  public static @Nullable Cell of(String line, ItemSyntax syntax) {
    int start = 0;
    while (start < line.length() && isPadding(line.charAt(start), syntax)) {
      start++;
    }
    int end = syntax.has('#') ? -1 : line.indexOf('#', start);
    if (end < 0
        || (end > start ? !isPadding(line.charAt(end - 1), syntax) : isErrorCell(line, end))) {
      end = line.length();
    }
    while (end > start && isPadding(line.charAt(end - 1), syntax)) {
      end--;
    }
    if (start == end || (line.startsWith("```", start) && !syntax.has('`'))) {
      return null;
    }
    int quote = syntax.has(line.charAt(start)) ? -1 : OPENING_QUOTES.indexOf(line.charAt(start));
    if (quote >= 0 && line.indexOf(CLOSING_QUOTES.charAt(quote), start + 1) == end - 1) {
      Cell inner = of(line.substring(start + 1, end - 1), syntax);
      return inner == null ? null : new Cell(inner.text, start + 1 + inner.start);
    }
    return new Cell(line.substring(start, end), start);
  }

  /**
   * A spreadsheet's {@code #N/A} or {@code #VALUE!} is a lost item, though it looks like a comment.
   */
  private static boolean isErrorCell(String line, int start) {
    int end = line.length();
    while (isPadding(line.charAt(end - 1), ItemSyntax.NUMBERS)) {
      end--;
    }
    return end - start < 16 && line.substring(start, end).matches("#(N/A|NAME\\?|[A-Z/0]+!)");
  }

  public static boolean isPadding(char c, ItemSyntax syntax) {
    // Old Windows programs end a file with Ctrl-Z.
    return (Characters.isSpace(c) || SEPARATORS.indexOf(c) >= 0 || c == 0x1A) && !syntax.has(c);
  }
}
