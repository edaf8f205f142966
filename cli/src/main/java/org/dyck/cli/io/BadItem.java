package org.dyck.cli.io;

import org.dyck.text.Quote;
import org.dyck.word.MalformedWordException;

/**
 * Input that cannot be used.
 *
 * @param source the file's name
 * @param line the line or argument, from 1
 * @param column the column, from 1
 * @param reason what was found, and what is allowed
 * @param excerpt the text around the fault, quoted, or empty if the reason has it
 */
public record BadItem(String source, long line, int column, String reason, String excerpt) {
  static BadItem of(String source, Item item, IllegalArgumentException fault) {
    String reason =
        fault instanceof MalformedWordException malformed
            ? malformed.reason()
            : String.valueOf(fault.getMessage());
    if (item.text().indexOf(0) >= 0) {
      reason =
          "found a zero byte, so this is not text, or it is UTF-16 with no byte-order mark; save it as UTF-8";
    } else if (reason.indexOf('\uFFFD') >= 0) {
      reason += " (some bytes here are not UTF-8; save the file as UTF-8)";
    }
    if (fault instanceof MalformedWordException malformed) {
      int offset = malformed.position() - 1;
      return new BadItem(
          source, item.line(), item.column() + offset, reason, Quote.excerpt(item.text(), offset));
    }
    return new BadItem(source, item.line(), item.column(), reason, "");
  }

  @Override
  public String toString() {
    return source
        + ":"
        + line
        + ":"
        + column
        + ": "
        + reason
        + (excerpt.isEmpty() ? "" : ", in " + excerpt);
  }
}
