package org.dyck.word.literal;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/** A line of a folding program: a structure, and perhaps an energy and other figures after it. */
public final class RnaLine {
  private static final String OPENERS = "(<[{";
  private static final String CLOSERS = ")>]}";

  /** The figures fit this many characters, so that matching them takes constant time. */
  private static final int TAIL = 120;

  private RnaLine() {}

  /** Returns the offset where a line's figures start, or its length. */
  public static int structureEnd(String line) {
    int tail = Math.max(0, line.length() - TAIL);
    int point = line.indexOf('.', tail + 1);
    while (point >= 0 && !Characters.isDigit(line.charAt(point - 1))) {
      point = line.indexOf('.', point + 1);
    }
    if (point < 0) {
      return line.length();
    }
    Matcher figures = Figures.PATTERN.matcher(line.substring(tail));
    int end = figures.find() ? tail + figures.start() : line.length();
    // With no blank before it, (0.00) may be the end of a word that is written with zeros.
    if (line.startsWith("(0.00)", end) && (end == 0 || line.lastIndexOf('0', end) >= 0)) {
      return line.length();
    }
    while (end > 0 && Characters.isSpace(line.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Returns the bracket that a line's energy stands in, or 0. */
  public static char energyBracket(String line) {
    int at = Characters.skipSpaces(line, structureEnd(line));
    return at < line.length() && OPENERS.indexOf(line.charAt(at)) >= 0 ? line.charAt(at) : 0;
  }

  /** Returns a structure with dots for WUSS's unpaired letters. */
  public static String withDots(String structure) {
    char[] letters = structure.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (",:_-~".indexOf(letters[i]) >= 0) {
        letters[i] = '.';
      }
    }
    return new String(letters);
  }

  /**
   * Returns a structure with round brackets and dots for all of WUSS's, letter for letter.
   *
   * @throws MalformedWordException at a pseudoknot, a quadruplex or a second strand
   */
  public static String plain(String structure) {
    boolean wuss = false;
    // For each letter, its capitals less its small ones. A helix has as many of each.
    int[] excess = new int[26];
    for (int i = structure.length() - 1; i >= 0; i--) {
      char c = structure.charAt(i);
      wuss |= c > '9' && "<>[]{}_:~".indexOf(c) >= 0;
      if ((c | ' ') >= 'a' && (c | ' ') <= 'z') {
        excess[(c | ' ') - 'a'] += c < 'a' ? 1 : -1;
      }
    }
    for (int i = 0; i < structure.length(); i++) {
      char c = structure.charAt(i);
      if (c == '+' && structure.contains("++")) {
        throw fault(c, "marks a G-quadruplex; only nested pairs are allowed", i);
      } else if (c == '+'
          && Characters.isDigit(i + 1 < structure.length() ? structure.charAt(i + 1) : 0)) {
        return structure;
      } else if (c == '&'
          || (c == '+' && !Characters.isSpace(i == 0 ? ' ' : structure.charAt(i - 1)))) {
        throw fault(c, "starts a second strand; only single strands are allowed", i);
      } else if (c >= 'A' && c <= 'Z' && Arrays.equals(excess, new int[excess.length])) {
        throw pseudoknot(c, i);
      }
    }
    return wuss ? nested(withDots(structure)) : structure;
  }

  private static String nested(String structure) {
    char[] letters = structure.toCharArray();
    int[] open = new int[letters.length];
    int depth = 0;
    for (int i = 0; i < letters.length; i++) {
      int closer = CLOSERS.indexOf(letters[i]);
      if (OPENERS.indexOf(letters[i]) >= 0) {
        open[depth++] = i;
        letters[i] = '(';
      } else if (closer >= 0) {
        if (depth == 0 || structure.charAt(open[depth - 1]) != OPENERS.charAt(closer)) {
          throw crossing(structure, Arrays.copyOf(open, depth), i);
        }
        depth--;
        letters[i] = ')';
      } else if (letters[i] != '.' && letters[i] != '0' && !Characters.isSpace(letters[i])) {
        throw fault(letters[i], "is no letter of a structure", i);
      }
    }
    if (depth > 0) {
      throw fault(structure.charAt(open[0]), "is never closed", open[0]);
    }
    return new String(letters);
  }

  /** Names the first bracket of the helix that crosses, or else the bracket without a partner. */
  private static MalformedWordException crossing(String structure, int[] open, int at) {
    char partner = OPENERS.charAt(CLOSERS.indexOf(structure.charAt(at)));
    int inside = open.length;
    while (inside > 0 && structure.charAt(open[inside - 1]) != partner) {
      inside--;
    }
    if (inside == 0) {
      return fault(structure.charAt(at), "closes nothing", at);
    }
    char other = structure.charAt(open[inside]);
    if (structure.indexOf(CLOSERS.charAt(OPENERS.indexOf(other)), at) < 0) {
      return fault(other, "is never closed", open[inside]);
    }
    return other == '(' ? pseudoknot(partner, open[inside - 1]) : pseudoknot(other, open[inside]);
  }

  private static MalformedWordException pseudoknot(char letter, int at) {
    return fault(letter, "marks a pseudoknot; only nested ( and ) are allowed", at);
  }

  private static MalformedWordException fault(char letter, String what, int at) {
    return new MalformedWordException("found " + Quote.letter(letter) + ", which " + what, at + 1);
  }

  /**
   * What ViennaRNA prints after a structure: an energy, bare or in any brackets, with its parts, a
   * distance or an accuracy; then a position, a probability or a z-score. Compiled only if needed.
   */
  private static final class Figures {
    private static final String ENERGY = "[-+]?\\d+\\.\\d+";
    private static final String NUMBER = "[-+]?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?";
    private static final String PARTS = "(?: *(?:=|\\+|d=|MEA=) *" + NUMBER + ")*";
    static final Pattern PATTERN =
        Pattern.compile(
            "(?:\\s|(?=\\( *(?:-|\\d+\\.\\d\\d\\))))(?:[(\\[{] *"
                + ENERGY
                + PARTS
                + " *[)\\]}]|"
                + ENERGY
                + ")(?:\\s+(?:z= *|\\[sci = *)?"
                + NUMBER
                + "\\]?| *- *\\d+)*\\s*$");
  }
}
