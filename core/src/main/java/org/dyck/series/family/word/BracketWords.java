package org.dyck.series.family.word;

import java.math.BigInteger;
import java.util.Arrays;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.series.family.Alphabet;
import org.dyck.series.family.Letterwise;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.Spelling;
import org.dyck.series.family.WalkPlan;
import org.dyck.word.MalformedWordException;

/**
 * Balanced words over b kinds of bracket. Opening letters are at the even places of the alphabet,
 * each followed by its closing one.
 *
 * @param <W> the type of a word
 */
public class BracketWords<W> extends Letterwise<W> {
  private static final int MAX_KINDS = 64;

  final int kinds;

  /** Takes the letters; {@link #pairs} makes them from a text. */
  public BracketWords(Spelling<W> spelling) {
    super(spelling, 2);
    kinds = spelling.alphabet().size() / 2;
  }

  /** Returns the alphabet of some pairs of brackets, such as {@code ()[]}. */
  public static Alphabet pairs(String pairs) {
    int letters = pairs.codePointCount(0, pairs.length());
    if (letters % 2 != 0) {
      throw new MalformedWordException(
          Quote.letter(pairs.codePointBefore(pairs.length()))
              + " has no partner; brackets come in pairs, such as ()[]",
          letters);
    }
    Require.within("number of bracket kinds", letters / 2, 1, MAX_KINDS);
    return new Alphabet(pairs);
  }

  /** Returns how deep a word may be nested. */
  public int maxDepth() {
    return Integer.MAX_VALUE;
  }

  @Override
  protected final BracketCursor start(int size) {
    return new BracketCursor(kinds, maxDepth(), size);
  }

  @Override
  protected final void checkRules(String text) {
    checkNesting(text, spelling.alphabet(), maxDepth());
  }

  @Override
  public final WalkPlan<W> plan() {
    int[] rises = new int[2 * kinds];
    Arrays.setAll(rises, place -> place % 2 == 0 ? 1 : -1);
    return WalkPlan.nested(spelling, 2, rises).under(maxDepth());
  }

  @Override
  public final Numbering<W> under(int depth) {
    return new ShallowWords<>(spelling, Math.min(depth, maxDepth()));
  }

  @Override
  public BigInteger count(int size) {
    return Products.multiply(Binomials.catalan(size), colourings(size));
  }

  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    return DyckWords.sumBefore(size, count, kinds);
  }

  @Override
  public int estimateSize(BigInteger index) {
    return DyckWords.estimateSize(index, kinds);
  }

  /** Returns b^pairs. */
  final BigInteger colourings(int pairs) {
    return Products.power(BigInteger.valueOf(kinds), pairs);
  }

  /** Names the first fault in a text's nesting. Letters that are not brackets are passed over. */
  static void checkNesting(String text, Alphabet pairs, int maxDepth) {
    int[] open = new int[text.length()];
    int depth = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int place = pairs.placeOf(text.codePointAt(at));
      if (place % 2 == 0) {
        if (depth == maxDepth) {
          throw fault(text, at, "is too deep; the depth may be at most " + maxDepth);
        }
        open[depth++] = at;
      } else if (place > 0) {
        if (depth == 0) {
          throw fault(
              text, at, "closes nothing; no prefix may have more closing than opening brackets");
        }
        int opener = text.codePointAt(open[--depth]);
        if (opener != pairs.letter(place - 1)) {
          throw fault(
              text, at, "is a mismatched kind; the open bracket is " + Quote.letter(opener));
        }
      }
    }
    if (depth > 0) {
      throw fault(
          text,
          open[0],
          "is never closed; unequal counts: " + depth + " more opening than closing");
    }
  }

  private static MalformedWordException fault(String text, int at, String rule) {
    return new MalformedWordException(
        "this " + Quote.letter(text.codePointAt(at)) + " " + rule, at + 1);
  }
}
