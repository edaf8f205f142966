package org.dyck.notation;

import org.dyck.series.Families;
import org.dyck.series.Series;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.RnaLine;

/** RNA secondary structures, such as {@code ((..))}, as Motzkin words, such as {@code ((00))}. */
public final class DotBracket {

  private DotBracket() {}

  /**
   * Reads a structure line. Spaces and a folding program's figures are dropped, {@code 0} reads as
   * a dot, and WUSS letters read as dots and round brackets.
   *
   * @param series {@link Families#motzkin} or {@link Families#truncatedMotzkin}
   * @throws MalformedWordException if the structure has a pseudoknot, a quadruplex or a second
   *     strand, or is not a word of the series
   */
  public static String parse(CharSequence line, Series<String> series) {
    String text = line.toString().stripTrailing();
    return Letters.read(
        RnaLine.plain(text.substring(0, RnaLine.structureEnd(text))),
        letter -> letter == '.' ? '0' : "0()".indexOf(letter) >= 0 ? letter : Letters.FOREIGN,
        "0 or ., ( and )",
        series::parse);
  }

  /** Writes a Motzkin word with dots for its zeros. */
  public static String format(String word) {
    return word.replace('0', '.');
  }
}
