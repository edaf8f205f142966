package org.dyck.input.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;

/**
 * A record of a table, cut into cells.
 *
 * @param separator a tab, a comma, a semicolon, FindStat's arrow, or a blank for any run of them
 * @param cells with their quotes taken off; an empty one has an empty text
 * @param open whether the text ends inside a quoted cell
 */
public record TableLine(String separator, List<Cell> cells, boolean open) {
  public static final String BLANKS = " ";
  public static final List<String> SEPARATORS = List.of("=>", "\t", ",", ";");
  private static final int LISTED = 6;

  /** Cuts a line at the first kind of separator that leaves several columns, else at blanks. */
  public static TableLine of(String line, ItemSyntax syntax) {
    for (String separator : SEPARATORS) {
      if (!syntax.has(separator.charAt(0)) && line.contains(separator)) {
        TableLine row = of(line, separator);
        if (row.width() > 1) {
          return row;
        }
      }
    }
    return of(line, BLANKS);
  }

  /**
   * Cuts a record whose number of columns is not known: strictly, unless that tears a tree or a
   * list apart.
   */
  public static TableLine of(String text, String separator) {
    TableLine strict = cut(text, separator, false);
    return strict.hasWholeCells() ? strict : cut(text, separator, true);
  }

  /** Cuts a record strictly if it then fits the columns, and else loosely. */
  public static TableLine fitting(String text, String separator, int columns) {
    TableLine strict = strict(text, separator);
    if (strict.cells.size() == columns && !strict.open) {
      return strict;
    }
    TableLine loose = cut(text, separator, true);
    return strict.width() > columns || (loose.cells.size() == columns && !loose.open)
        ? loose
        : strict;
  }

  public static TableLine strict(String text, String separator) {
    return cut(text, separator, false);
  }

  /**
   * Cuts a record by RFC 4180: a cell in double quotes may hold anything, with its own quotes
   * doubled.
   *
   * @param loose whether to read what people type too: a separator in brackets, and a quote after a
   *     backslash
   */
  private static TableLine cut(String text, String separator, boolean loose) {
    boolean blanks = separator.equals(BLANKS);
    boolean nests = loose && !separator.equals("\t") && !separator.equals("=>");
    boolean open = false;
    List<Cell> cells = new ArrayList<>();
    for (int at = 0; at <= text.length(); at += separator.length()) {
      while (at < text.length()
          && Characters.isSpace(text.charAt(at))
          && (blanks || !text.startsWith(separator, at))) {
        at++;
      }
      int start = at;
      boolean quoted = text.startsWith("\"", at);
      int close = quoted ? closingQuote(text, at + 1, loose) : -1;
      open |= quoted && close < 0;
      at = open ? text.length() : Math.max(at, close + 1);
      for (int depth = 0; at < text.length(); at++) {
        char c = text.charAt(at);
        if (depth <= 0 && (blanks ? Characters.isSpace(c) : text.startsWith(separator, at))) {
          break;
        }
        depth += nests ? rise(c, "([{<", ")]}>") : 0;
      }
      String cell = text.substring(start, at).stripTrailing();
      if (close >= 0 && close == start + cell.length() - 1) {
        cell = text.substring(start + 1, close).replace("\"\"", "\"");
        cells.add(new Cell(loose ? cell.replace("\\\"", "\"") : cell, start + 1));
      } else if (!blanks || !cell.isEmpty()) {
        cells.add(new Cell(cell, start));
      }
    }
    return new TableLine(separator, cells, open);
  }

  private static int closingQuote(String text, int from, boolean loose) {
    for (int at = from; at < text.length(); at++) {
      if (text.startsWith("\"", at + 1)
          && (text.charAt(at) == '"' || (loose && text.charAt(at) == '\\'))) {
        at++;
      } else if (text.charAt(at) == '"') {
        return at;
      }
    }
    return -1;
  }

  private static int rise(int c, String openers, String closers) {
    return openers.indexOf(c) >= 0 ? 1 : closers.indexOf(c) >= 0 ? -1 : 0;
  }

  /** Whether no cell opens a bracket that a later one closes, and none has a stray quote. */
  private boolean hasWholeCells() {
    int depth = 0;
    for (Cell cell : cells) {
      int change = cell.text().chars().map(c -> rise(c, "([{", ")]}")).sum();
      if ((depth > 0 && change < 0)
          || (cell.text().startsWith("\"") && cell.text().contains("\\\""))) {
        return false;
      }
      depth += change;
    }
    return true;
  }

  /** Returns the number of cells that are not empty. */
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
