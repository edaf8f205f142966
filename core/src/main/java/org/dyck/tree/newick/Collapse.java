package org.dyck.tree.newick;

import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;

/**
 * Which inner edges of a tree go: those with too little support, and those that are too short.
 * Immutable.
 */
public final class Collapse {
  /** The key of a support that is a whole comment, as in RAxML's {@code :0.1[92]}. */
  public static final String COMMENT = "comment";

  /** One number for each of a label's, or one for its last; or none. */
  final double[] least;

  /** The key of the support in a node's comment, or an empty text if it is in the label. */
  final String key;

  /** The place of the support among the numbers of a label, from 1; or 0 for the last. */
  final int place;

  /** NaN if lengths do not matter. */
  final double shortest;

  final boolean unrooted;

  /** Takes what the three readers below return. */
  public Collapse(double[] least, String where, double shortest, boolean unrooted) {
    boolean isPlace = Characters.areDigits(where) && !where.isEmpty();
    this.least = least.clone();
    key = isPlace ? "" : where;
    place = isPlace ? Integer.parseInt(where) : 0;
    this.shortest = shortest;
    this.unrooted = unrooted;
  }

  /** Reads one least support, or one for each number of a label such as IQ-TREE's {@code 80/95}. */
  public static double[] supports(String text) {
    String[] parts = text.split("/", -1);
    double[] least = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      least[i] = fromZero(parts[i], text, "75, 0.95 or 80/95");
    }
    return least;
  }

  /** Reads a least length. */
  public static double length(String text) {
    return fromZero(text, text, "0.001 or 1e-5");
  }

  /** Returns a key or a place, or refuses a text that is neither. */
  public static String where(String text) {
    if (!text.matches("[1-9]\\d{0,2}|[^-+.\\d\\s=,\\[\\]][^=,\\[\\]]*")) {
      throw new IllegalArgumentException(
          "found "
              + Quote.excerpt(text, 0)
              + " where a key such as posterior, the word comment, or a place from 1 is needed");
    }
    return text;
  }

  private static double fromZero(String part, String text, String examples) {
    double number = number(part.strip(), 0, part.strip().length());
    if (!(number >= 0)) {
      throw new IllegalArgumentException(
          "found "
              + Quote.excerpt(text, 0)
              + " where a number from 0 up is needed, such as "
              + examples);
    }
    return number;
  }

  /** Returns NaN for a text that is no number. */
  static double number(String text, int from, int to) {
    int whole = 0;
    boolean digits = to > from && to - from < 9;
    for (int at = from; at < to; at++) {
      char c = text.charAt(at);
      if (Characters.isDigit(c)) {
        whole = 10 * whole + c - '0';
      } else if ("+-.eE".indexOf(c) >= 0) {
        digits = false;
      } else {
        return Double.NaN;
      }
    }
    try {
      return digits ? whole : Double.parseDouble(text.substring(from, to));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Returns the support that the last number of a label needs, or NaN. */
  public double leastSupport() {
    return least.length == 0 ? Double.NaN : least[least.length - 1];
  }

  /** Returns whether short edges go. */
  public boolean takesLengths() {
    return !Double.isNaN(shortest);
  }

  /** Returns the key of the supports in comments, or an empty text. */
  public String key() {
    return key;
  }

  /** Prepares for one tree. */
  public Cut cut() {
    return new Cut(this);
  }
}
