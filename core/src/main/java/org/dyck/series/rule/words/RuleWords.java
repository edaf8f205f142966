package org.dyck.series.rule.words;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.function.Consumer;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Numbering;
import org.dyck.series.ranking.Trail;
import org.dyck.series.ranking.TrailLines;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * The words of a rule, in alphabetical order. A subclass counts and ranks them; parsing,
 * neighbours, prefixes and listing follow from its {@link Trail}.
 *
 * @param <W> the type of a word
 */
public abstract class RuleWords<W> implements Numbering<W> {
  /** The most letters of a word whose rule has brackets or heights. */
  public static final int NESTED_LIMIT = 2_000;

  protected final Lettering<W> lettering;

  /**
   * The greatest length of a word. That is the sum of its letters' widths, and so mostly their
   * number.
   */
  protected final int limit;

  private volatile int lastSize = -1;

  protected RuleWords(Lettering<W> lettering, int limit) {
    this.lettering = lettering;
    this.limit = limit;
  }

  /** Returns the letters that words may have. */
  public abstract LetterSet letters();

  /** Returns where some letters stop being the start of a word, or null if they are a word. */
  public abstract @Nullable Departure departure(int[] word);

  /** Returns the length of the longest word, or 0 if there is none, or {@link #ENDLESS}. */
  protected abstract int longest();

  /** Starts a trail through a length that has words. */
  protected abstract Trail trail(int length);

  /** Returns whether all the words of a size have as many letters. */
  protected boolean hasEvenLines() {
    return true;
  }

  /** Returns the error for a table of counts that would be too large. */
  public static LimitException tooLong(int length) {
    return new LimitException(
        "the table of counts for "
            + Quote.count(length)
            + " letters of this rule is past the limit; ask for shorter words, or simplify the rule");
  }

  protected final int length(int size) {
    return size * lettering.unit();
  }

  @Override
  public final int maxSize() {
    return limit / lettering.unit();
  }

  @Override
  public final String alphabet() {
    return lettering.alphabet(letters());
  }

  @Override
  public final int lastSize() {
    if (lastSize < 0) {
      int longest = longest();
      lastSize = longest == ENDLESS ? ENDLESS : longest / lettering.unit();
    }
    return lastSize;
  }

  @Override
  public final W parse(CharSequence text) {
    W word = lettering.parse(text);
    sizeOf(word);
    return word;
  }

  @Override
  public final int sizeOf(W word) {
    int size = lettering.sizeOf(word);
    String text = word.toString();
    int[] letters = lettering.letters(text);
    if (size > maxSize()) {
      throw new MalformedWordException(
          "the word goes on past the limit of " + Quote.count(limit) + " letters",
          text.offsetByCodePoints(0, Math.min(limit, written(letters, letters.length))) + 1);
    }
    Departure departure = departure(letters);
    if (departure != null) {
      int place = departure.place();
      if (place < letters.length && lettering.isSilent(letters[place])) {
        throw new MalformedWordException(
            "the rule does not allow the step that ends here", written(letters, place));
      }
      String found =
          place < letters.length
              ? "found " + Quote.letter(lettering.codePoint(letters[place]))
              : "the word ends";
      throw new MalformedWordException(
          (letters.length == 0 ? "found a blank line or an empty word" : found)
              + " where the rule allows "
              + allowed(departure),
          text.offsetByCodePoints(0, written(letters, place)) + 1);
    }
    return size;
  }

  /** Returns how many of the first letters stand in the text. */
  private int written(int[] letters, int first) {
    int written = 0;
    for (int i = 0; i < first; i++) {
      written += lettering.isSilent(letters[i]) ? 0 : 1;
    }
    return written;
  }

  private String allowed(Departure departure) {
    LetterSet letters = departure.letters();
    if (letters.isEmpty()) {
      return departure.canEnd() ? "only the end" : "no word at all";
    } else if (lettering instanceof Lettering.Placed) {
      BitSet signs = new BitSet();
      for (int letter : letters.toArray()) {
        signs.set(lettering.codePoint(letter));
      }
      letters = LetterSet.of(signs);
    }
    return "only " + letters + (departure.canEnd() ? " or the end" : "");
  }

  /** No alphabet has 2^21 letters. */
  @Override
  public final int estimateSize(BigInteger index) {
    return Math.max(1, index.bitLength() / 21 / lettering.unit());
  }

  @Override
  public final @Nullable W neighbour(W word, int size, boolean after) {
    Trail trail = along(word, size);
    return trail.step(after) ? lettering.word(trail.word()) : null;
  }

  @Override
  public final @Nullable W extreme(int size, String prefix, boolean first) {
    int[] given = lettering.prefix(prefix);
    if (!hasWords(size)) {
      return null;
    }
    Trail trail = trail(length(size));
    int followed = trail.follow(given);
    if (followed < given.length) {
      throw Numbering.noWordBegins(
          size, prefix, prefix.offsetByCodePoints(0, written(given, followed)));
    }
    trail.fill(first);
    return lettering.word(trail.word());
  }

  @Override
  public final void forEach(W first, int size, long words, Consumer<? super W> action) {
    Trail trail = along(first, size);
    for (long i = 0; i < words && (i == 0 || trail.step(true)); i++) {
      Job.checkInterrupt();
      action.accept(lettering.word(trail.word()));
    }
  }

  @Override
  public final boolean writeLines(
      W first, int size, long words, boolean up, Consumer<ByteBuffer> out) {
    byte[] signs = new byte[128];
    if (!hasEvenLines() || letters().size() > signs.length) {
      return false;
    }
    for (int letter : letters().toArray()) {
      if (!LetterSet.PRINTABLE.contains(lettering.codePoint(letter))) {
        return false;
      }
      signs[letter] = (byte) lettering.codePoint(letter);
    }
    return TrailLines.write(along(first, size), signs, words, up, out);
  }

  private Trail along(W word, int size) {
    Trail trail = trail(length(size));
    trail.follow(lettering.letters(word.toString()));
    return trail;
  }
}
