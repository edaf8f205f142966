package org.dyck.series.family;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dyck.base.text.Quote;
import org.dyck.series.ranking.Cursor;
import org.dyck.series.ranking.CursorTrail;
import org.dyck.series.ranking.Prefix;
import org.dyck.series.ranking.Ranking;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * A family whose words are in alphabetical order. From the letters that each {@link Prefix} allows
 * follow parsing, neighbours and prefixes, in linear time and with no counting. If the prefix is a
 * {@link Cursor}, ranks and fast listing follow too.
 *
 * @param <W> the type of a word
 */
public abstract class Letterwise<W> implements Numbering<W> {
  /** The most letters in a word of the families that come with the library, but for Dyck's. */
  public static final int MAX_LETTERS = 4_000_000;

  protected final Spelling<W> spelling;
  private final Alphabet alphabet;
  private final int lettersPerSize;
  private final Ranking ranking = new Ranking();

  protected Letterwise(Spelling<W> spelling, int lettersPerSize) {
    this.spelling = spelling;
    this.alphabet = spelling.alphabet();
    this.lettersPerSize = lettersPerSize;
  }

  /** Returns the empty prefix of the words of a size, which is at least 1. */
  protected abstract Prefix start(int size);

  /** Throws {@link MalformedWordException} with the rule that a text breaks, if it can name one. */
  protected void checkRules(String text) {}

  @Override
  public int maxSize() {
    return MAX_LETTERS / lettersPerSize;
  }

  @Override
  public final String alphabet() {
    return alphabet.toString();
  }

  @Override
  public final W parse(CharSequence text) {
    W word = spelling.parse(text);
    sizeOf(word);
    return word;
  }

  @Override
  public int sizeOf(W word) {
    int[] places = spelling.places(word);
    int size = places.length / lettersPerSize;
    if (places.length > lettersPerSize * maxSize()) {
      throw new MalformedWordException(
          "the word goes on past this family's largest size, " + Quote.count(maxSize()),
          word.toString().offsetByCodePoints(0, lettersPerSize * maxSize()) + 1);
    }
    try {
      if (places.length % lettersPerSize != 0) {
        throw new MalformedWordException(
            "the word has " + places.length + " letters; it needs a multiple of " + lettersPerSize,
            word.toString().length() + 1);
      } else if (size > 0) {
        follow(size, places, places.length);
      } else if (count(0).signum() == 0) {
        throw new MalformedWordException("this family does not have the empty word", 1);
      }
    } catch (MalformedWordException e) {
      checkRules(word.toString());
      throw e;
    }
    return size;
  }

  @Override
  public BigInteger rank(W word, int size, BigInteger count) {
    return size == 0 ? ZERO : ranking.rank(counting(size), narrow(spelling.places(word)), count);
  }

  @Override
  public W unrank(int size, BigInteger rank, BigInteger count) {
    return spell(size == 0 ? new byte[0] : ranking.unrank(counting(size), rank, count));
  }

  @Override
  public final @Nullable W neighbour(W word, int size, boolean after) {
    int[] places = spelling.places(word);
    return size > 0 && advance(() -> start(size), alphabet.size(), places, 0, places.length, after)
        ? spelling.spell(places)
        : null;
  }

  /**
   * Changes a part of a word into the next one of its length, or the one before, and returns false
   * if there is none. A prefix cannot be taken back, so one pass finds the last letter that can
   * change, and a second changes it.
   *
   * @param start gives a new prefix that ends where the part begins
   */
  public static boolean advance(
      Supplier<Prefix> start, int letters, int[] places, int from, int to, boolean after) {
    int step = after ? 1 : -1;
    int turn = -1;
    Prefix prefix = start.get();
    for (int i = from; i < to; i++) {
      if (prefix.firstAllowed(places[i] + step, step, letters) >= 0) {
        turn = i;
      }
      prefix.append(places[i]);
    }
    if (turn < 0) {
      return false;
    }
    prefix = start.get();
    for (int i = from; i < turn; i++) {
      prefix.append(places[i]);
    }
    places[turn] = prefix.firstAllowed(places[turn] + step, step, letters);
    prefix.append(places[turn]);
    return fill(prefix, letters, places, turn + 1, to, after);
  }

  @Override
  public final @Nullable W extreme(int size, String prefix, boolean first) {
    int length = size * lettersPerSize;
    int[] places = alphabet.places(prefix);
    if (places.length > length) {
      throw Numbering.noWordBegins(size, prefix, prefix.offsetByCodePoints(0, length));
    } else if (size == 0) {
      return count(0).signum() == 0 ? null : spelling.spell(places);
    }
    int[] word = Arrays.copyOf(places, length);
    Prefix start = follow(size, word, places.length);
    return fill(start, alphabet.size(), word, places.length, length, first)
        ? spelling.spell(word)
        : null;
  }

  @Override
  public final boolean writeLines(
      W first, int size, long words, boolean up, Consumer<ByteBuffer> out) {
    return size > 0
        && start(size) instanceof Cursor start
        && CursorTrail.writeLines(start, spelling.places(first), alphabet(), words, up, out);
  }

  /** Returns the walk whose counts give the ranks. */
  protected Cursor counting(int size) {
    return (Cursor) start(size);
  }

  protected final W spell(byte[] letters) {
    return spelling.spell(widen(letters));
  }

  public static byte[] narrow(int[] places) {
    byte[] letters = new byte[places.length];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (byte) places[i];
    }
    return letters;
  }

  public static int[] widen(byte[] letters) {
    int[] places = new int[letters.length];
    for (int i = 0; i < places.length; i++) {
      places[i] = letters[i];
    }
    return places;
  }

  /** Walks along the first letters, and refuses one that no word goes on with. */
  private Prefix follow(int size, int[] places, int letters) {
    Prefix prefix = start(size);
    for (int i = 0; i < letters; i++) {
      if (!prefix.allows(places[i])) {
        throw Numbering.noWordBegins(
            size, alphabet.spell(places), alphabet.spell(Arrays.copyOf(places, i)).length());
      }
      prefix.append(places[i]);
    }
    return prefix;
  }

  /** Writes the least or the greatest letters that go on from a prefix, if there are any. */
  private static boolean fill(
      Prefix prefix, int letters, int[] places, int from, int to, boolean least) {
    for (int i = from; i < to; i++) {
      places[i] = prefix.firstAllowed(least ? 0 : letters - 1, least ? 1 : -1, letters);
      if (places[i] < 0) {
        return false;
      }
      prefix.append(places[i]);
    }
    return true;
  }
}
