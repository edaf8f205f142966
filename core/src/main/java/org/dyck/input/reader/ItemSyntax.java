package org.dyck.input.reader;

import java.util.List;
import java.util.Locale;
import org.dyck.base.text.Characters;

/**
 * What the readers must know about a command's items, to tell them from what surrounds them.
 *
 * @param letters the characters that items are written in; these are never taken for separators,
 *     quotes or comments
 */
public record ItemSyntax(Kind kind, String letters) {
  /** Indices and ranks. */
  public static final ItemSyntax NUMBERS = new ItemSyntax(Kind.NUMBERS, "0123456789");

  /** Trees and nothing else. */
  public static final ItemSyntax TREES = new ItemSyntax(Kind.TREES, "()");

  private static final List<String> MISSING =
      List.of("na", "n/a", "nan", "null", "none", "inf", "infinity");

  /** The ways in which items differ. */
  public enum Kind {
    /** One item a line. */
    WORDS,
    /** Every line is an item, just as it stands. */
    LINES,
    /** One a line, where a comma may group thousands. */
    NUMBERS,
    /** One list of numbers a line, perhaps bare. */
    LISTS,
    /** RNA structures, among the other lines of their records. */
    RNA,
    /** Trees in any format. */
    TREES,
    /** Words or trees, as the file shows. */
    WORDS_OR_TREES,
    /** The round brackets of any text. */
    BRACKETS
  }

  public boolean has(char character) {
    return letters.indexOf(character) >= 0;
  }

  public boolean takesTrees() {
    return kind == Kind.TREES || kind == Kind.WORDS_OR_TREES;
  }

  /** Whether a text is a missing value, and cannot be an item. */
  public boolean isMissing(String text) {
    return isMissingValue(text) && !text.chars().allMatch(c -> has((char) c));
  }

  /** Whether a text is what statistics programs write for a missing value. */
  public static boolean isMissingValue(String text) {
    return text.length() <= 8 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /**
   * Whether a line starts with a letter and is plainly no item. A slip leaves at least half of an
   * item's characters in its notation; a title has fewer, or among numbers has a real word.
   */
  public boolean isTitle(String cell, String line) {
    boolean letter = Character.isLetter(cell.codePointAt(0)) || cell.charAt(0) == '\uFFFD';
    if (!letter || line.chars().anyMatch(c -> c < '\t')) {
      return false;
    }
    // A tree may have a stray word before it, or be a single named node.
    int bracket = line.indexOf('(');
    if (line.contains(";")
        && takesTrees()
        && (kind == Kind.TREES || (bracket >= 0 && line.indexOf(',', bracket) > 0))) {
      return false;
    }
    // A missing value, or an item with one word before it, is a fault in the data.
    if (isMissingValue(cell) || isWordAndItem(cell)) {
      return false;
    }
    return !isMostlyOwn(cell) || (has('9') && hasThreeLettersInARow(cell));
  }

  private static boolean isWordAndItem(String cell) {
    int blank = 0;
    while (blank < cell.length() && !Characters.isSpace(cell.charAt(blank))) {
      blank++;
    }
    String rest = cell.substring(Characters.skipSpaces(cell, blank));
    return !rest.isEmpty() && (Characters.areDigits(rest) || Characters.areRoundBrackets(rest));
  }

  private static boolean hasThreeLettersInARow(String cell) {
    int run = 0;
    for (int i = 0; i < cell.length() && run < 3; i++) {
      run = Character.isLetter(cell.charAt(i)) ? run + 1 : 0;
    }
    return run == 3;
  }

  private boolean isMostlyOwn(String line) {
    long all = line.chars().filter(c -> !Characters.isSpace(c)).count();
    long own = line.chars().filter(c -> has((char) Characters.narrow(c))).count();
    // The header "id" has a step letter in it, but no slip of a step word looks like it.
    return 2 * own >= all && !line.equalsIgnoreCase("id");
  }
}
