package org.dyck.rule.words;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.dyck.family.Numbering;
import org.dyck.rule.automaton.Departure;
import org.dyck.rule.automaton.Rules;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.text.Quote;
import org.dyck.word.MalformedWordException;
import org.dyck.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * The numbering of a {@link Language}. A subclass says how its words are held. The language is
 * built when it is first needed, so that rules can be added one by one.
 *
 * @param <W> the type of a word
 */
public abstract class RuleWords<W> implements Numbering<W> {

  public final Rules rules;

  private final int unit;
  private volatile @Nullable Language language;
  private volatile int lastSize = -1;

  public RuleWords(Rules rules, int lettersPerSize) {
    this.rules = rules;
    this.unit = lettersPerSize;
  }

  public abstract RuleWords<W> with(Rules others);

  public abstract Language build();

  /** Returns the letters of a text, which need not be a word. */
  public abstract int[] letters(String text);

  public abstract W word(int[] letters);

  public abstract int codePoint(int letter);

  public final Language language() {
    Language built = language;
    return built != null ? built : buildOnce();
  }

  private synchronized Language buildOnce() {
    Language built = language;
    built = built != null ? built : build();
    language = built;
    return built;
  }

  @Override
  public final int maxSize() {
    return language().limit() / unit;
  }

  @Override
  public final int lastSize() {
    if (lastSize < 0) {
      int longest = language().longest();
      lastSize = longest == Language.ENDLESS ? ENDLESS : longest / unit;
    }
    return lastSize;
  }

  @Override
  public final boolean hasWords(int size) {
    return language().hasWords(size * unit);
  }

  @Override
  public final boolean isCountable() {
    return language().isCountable();
  }

  @Override
  public final @Nullable String caveat() {
    return language().caveat();
  }

  @Override
  public int sizeOf(W word) {
    String text = word.toString();
    int[] letters = letters(text);
    if (letters.length > language().limit()) {
      throw new MalformedWordException(
          "the word goes on past the limit of " + Quote.count(language().limit()) + " letters",
          text.offsetByCodePoints(0, language().limit()) + 1);
    }
    Departure departure = language().departure(letters);
    if (departure != null) {
      int place = departure.place();
      throw new MalformedWordException(
          (place < letters.length
                  ? "found " + Quote.letter(codePoint(letters[place]))
                  : "the word ends")
              + " where the rule allows "
              + allowed(departure),
          text.offsetByCodePoints(0, place) + 1);
    }
    return letters.length / unit;
  }

  private String allowed(Departure departure) {
    BitSet letters = new BitSet();
    for (int letter : departure.letters().toArray()) {
      letters.set(codePoint(letter));
    }
    return letters.isEmpty()
        ? (departure.canEnd() ? "only the end" : "no word at all")
        : "only " + LetterSet.of(letters) + (departure.canEnd() ? " or the end" : "");
  }

  @Override
  public final BigInteger count(int size) {
    return language().count(size * unit);
  }

  /** No alphabet has 2^21 letters. */
  @Override
  public final int estimateSize(BigInteger index) {
    return Math.max(1, index.bitLength() / 21 / unit);
  }

  @Override
  public final BigInteger rank(W word, int size, BigInteger count) {
    return language().rank(letters(word.toString()));
  }

  @Override
  public final W unrank(int size, BigInteger rank, BigInteger count) {
    return word(language().unrank(size * unit, rank));
  }

  @Override
  public final W random(int size, RandomGenerator random, Supplier<W> byRank) {
    return word(language().random(size * unit, random));
  }

  @Override
  public final @Nullable W neighbour(W word, int size, boolean after) {
    int[] letters = letters(word.toString());
    return along(letters).step(letters, letters.length, after) < 0 ? null : word(letters);
  }

  @Override
  public final @Nullable W extreme(int size, String prefix, boolean first) {
    int[] given = letters(prefix);
    int[] letters = Arrays.copyOf(given, size * unit);
    if (!hasWords(size)) {
      return null;
    }
    Language.Trail trail = language().trail(letters.length);
    for (int place = 0; place < given.length; place++) {
      if (place == letters.length || trail.choose(place, given[place], true) != given[place]) {
        throw Numbering.noWordBegins(size, prefix, prefix.offsetByCodePoints(0, place));
      }
    }
    trail.fill(letters, given.length, first);
    return word(letters);
  }

  @Override
  public final void forEach(W first, int size, long words, Consumer<? super W> action) {
    int[] letters = letters(first.toString());
    Language.Trail trail = along(letters);
    for (long i = 0; i < words && (i == 0 || trail.step(letters, letters.length, true) >= 0); i++) {
      Job.checkInterrupt();
      action.accept(word(letters));
    }
  }

  @Override
  public final boolean writeLines(
      W first, int size, long words, boolean up, Consumer<ByteBuffer> out) {
    byte[] signs = new byte[128];
    for (int letter : language().letters().toArray()) {
      if (!LetterSet.PRINTABLE.contains(codePoint(letter))) {
        return false;
      }
      signs[letter] = (byte) codePoint(letter);
    }
    int[] letters = letters(first.toString());
    new TrailLines(along(letters), letters, signs, up, out).write(words);
    return true;
  }

  private Language.Trail along(int[] letters) {
    Language.Trail trail = language().trail(letters.length);
    for (int place = 0; place < letters.length; place++) {
      trail.choose(place, letters[place], true);
    }
    return trail;
  }
}
