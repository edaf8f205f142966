package org.dyck.reader.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.reader.Cell;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.item.NewickTokens;
import org.dyck.text.Characters;
import org.dyck.text.Quote;

/**
 * A line cut into cells.
 *
 * @param separator a tab, a comma, a semicolon, FindStat's arrow, or a blank for any run of them
 * @param cells with their quotes taken off; an empty one has an empty text
 */
public record Row(String separator, List<Cell> cells) {
  public static final String BLANKS = " ";
  private static final List<String> SEPARATORS = List.of("=>", "\t", ",", ";");
  private static final int LISTED = 6;

  /**
   * Cuts a line at the first kind of separator that leaves several filled cells, else at blanks.
   */
  public static Row of(String line, ItemSyntax syntax) {
    for (String separator : SEPARATORS) {
      if (!syntax.has(separator.charAt(0)) && line.contains(separator)) {
        Row row = of(line, separator);
        if (row.filled() > 1) {
          return row;
        }
      }
    }
    return of(line, BLANKS);
  }

  /**
   * Cuts a line at a separator, but not in quotes, nor at a comma, semicolon or blank in brackets.
   */
  public static Row of(String line, String separator) {
    boolean blanks = separator.equals(BLANKS);
    boolean nests = !separator.equals("\t") && !separator.equals("=>");
    List<Cell> cells = new ArrayList<>();
    for (int at = 0; at <= line.length(); at += separator.length()) {
      while (at < line.length()
          && Characters.isSpace(line.charAt(at))
          && (blanks || !line.startsWith(separator, at))) {
        at++;
      }
      int start = at;
      int close = line.startsWith("\"", at) ? NewickTokens.closingQuote(line, at + 1, '"') : -1;
      at = Math.max(at, close + 1);
      for (int depth = 0; at < line.length(); at++) {
        char c = line.charAt(at);
        if ((depth <= 0 || !nests)
            && (blanks ? Characters.isSpace(c) : line.startsWith(separator, at))) {
          break;
        }
        depth += "([{<".indexOf(c) >= 0 ? 1 : ")]}>".indexOf(c) >= 0 ? -1 : 0;
      }
      String text = line.substring(start, at).stripTrailing();
      if (close >= 0 && close == start + text.length() - 1) {
        cells.add(new Cell(NewickTokens.unquote(line, start, close), start + 1));
      } else if (!blanks || !text.isEmpty()) {
        cells.add(new Cell(text, start));
      }
    }
    return new Row(separator, cells);
  }

  public int filled() {
    return (int) cells.stream().filter(cell -> !cell.text().isEmpty()).count();
  }

  /** Returns the number of cells up to the last that is filled. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).text().isEmpty()) {
      width--;
    }
    return width;
  }

  /** Lists the first columns with their numbers. */
  public String describe() {
    return IntStream.range(0, Math.min(LISTED, width()))
        .mapToObj(i -> (i + 1) + " " + Quote.excerpt(cells.get(i).text(), 0))
        .collect(Collectors.joining(", ", "", width() > LISTED ? ", ..." : ""));
  }
}
