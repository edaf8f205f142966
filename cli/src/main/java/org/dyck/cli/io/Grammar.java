package org.dyck.cli.io;

import org.dyck.text.Characters;

/**
 * What the reader must know about a command's items, to tell them from what surrounds them.
 *
 * @param letters the characters that items are written in; these are never taken for separators,
 *     quotes or comments
 */
public record Grammar(Kind kind, String letters) {
  /** Indices and ranks. */
  public static final Grammar NUMBERS = new Grammar(Kind.NUMBERS, "0123456789");

  /** The ways in which items differ. */
  public enum Kind {
    /** One item a line. */
    WORDS,
    /** One a line, where a comma may group thousands. */
    NUMBERS,
    /** One a line, between {@code >} headers and sequence lines. */
    RNA,
    /** Ordered trees in Newick, laid out in any way. */
    TREES,
    /** Binary trees in Newick. */
    BINARY_TREES,
    /** Words or ordered trees, as each item shows. */
    WORDS_OR_TREES
  }

  boolean has(char character) {
    return letters.indexOf(character) >= 0;
  }

  boolean isNewick() {
    return kind == Kind.TREES || kind == Kind.BINARY_TREES;
  }

  /**
   * Whether a line is part of an RNA file but no structure: a header, or a sequence in IUPAC
   * letters.
   */
  boolean passesOver(String line) {
    return kind == Kind.RNA
        && (line.startsWith(">")
            || (Character.isLetter(line.charAt(0))
                && line.chars()
                    .allMatch(
                        c ->
                            "ACGUTNRYKMSWBDHVXIP&+-* \t,;".indexOf(Character.toUpperCase(c))
                                >= 0)));
  }

  /**
   * Whether a line starts with a letter and is plainly no item. A slip leaves at least half of an
   * item's characters in its notation; a title has fewer, or among numbers has a real word.
   */
  boolean isTitle(String cell, String line) {
    boolean letter = Character.isLetter(cell.codePointAt(0)) || cell.charAt(0) == '\uFFFD';
    if (!letter || line.chars().anyMatch(c -> c < '\t')) {
      return false;
    }
    // A tree may have a stray word before it, or be a single named node.
    if (line.contains(";")
        && (isNewick() || (kind == Kind.WORDS_OR_TREES && line.matches("(?s)[^(]*\\(.*,.*")))) {
      return false;
    }
    // A missing value, or an item with one word before it, is a fault in the data.
    if (cell.matches("(?i)na|n/a|nan|null|none|inf|infinity|\\S+\\s+(\\d+|[()]+)")) {
      return false;
    }
    return !isMostlyOwn(cell) || (has('9') && cell.matches("(?s).*?\\p{L}{3}.*"));
  }

  private boolean isMostlyOwn(String line) {
    long all = line.chars().filter(c -> !Characters.isSpace(c)).count();
    long own = line.chars().filter(c -> has((char) Characters.narrow(c))).count();
    // The header "id" has a step letter in it, but no slip of a step word looks like it.
    return 2 * own >= all && !line.equalsIgnoreCase("id");
  }
}
