package org.dyck.series;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import org.dyck.arithmetic.Job;
import org.jspecify.annotations.Nullable;

/** The words of one size in any {@link Family}. Words are handled as places in the alphabet. */
final class FamilyRange extends Range<String> {
  /** Words shorter than this are done too soon for progress to be worth reporting. */
  private static final int WATCHED_LENGTH = 1_000;

  private final Family family;
  private final Alphabet alphabet;
  private final int length;

  FamilyRange(FamilySeries series, int size) {
    super(series, size);
    family = series.family;
    alphabet = series.alphabet;
    length = size * family.lettersPerSize();
  }

  static BigInteger count(Family family, int size) {
    Family.Walk walk = family.walk(size);
    return family
        .alphabet()
        .codePoints()
        .mapToObj(walk::count)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Override
  public String random(RandomGenerator random) {
    if (count().signum() == 0) {
      throw new IllegalArgumentException("size " + size() + " has no words to draw from");
    }
    return unrank(Uniform.below(count(), random));
  }

  @Override
  BigInteger computeCount() {
    return length == 0 ? BigInteger.ONE : count(family, size());
  }

  @Override
  BigInteger computeWordsBefore(DoubleConsumer progress) {
    Job job = job(size(), progress);
    Iterator<BigInteger> counts = family.counts();
    BigInteger before = BigInteger.ZERO;
    for (int size = 1; size < size(); size++) {
      job.advance(1);
      before = before.add(counts.next());
    }
    return before;
  }

  @Override
  BigInteger rank(String word, DoubleConsumer progress) {
    BigInteger rank = BigInteger.ZERO;
    if (length == 0) {
      return rank;
    }
    Job job = job(length, progress);
    Family.Walk walk = family.walk(size());
    for (int place : alphabet.places(word)) {
      for (int earlier = 0; earlier < place; earlier++) {
        rank = rank.add(walk.count(alphabet.letter(earlier)));
      }
      walk.append(alphabet.letter(place));
      job.advance(1);
    }
    return rank;
  }

  @Override
  String unrank(BigInteger rank, DoubleConsumer progress) {
    if (length == 0) {
      return "";
    }
    Job job = job(length, progress);
    Family.Walk walk = family.walk(size());
    int[] places = new int[length];
    BigInteger rest = rank;
    for (int i = 0; i < length; i++) {
      for (; places[i] < alphabet.size() - 1; places[i]++) {
        BigInteger words = walk.count(alphabet.letter(places[i]));
        if (rest.compareTo(words) < 0) {
          break;
        }
        rest = rest.subtract(words);
      }
      walk.append(alphabet.letter(places[i]));
      job.advance(1);
    }
    return alphabet.spell(places);
  }

  @Override
  @Nullable String neighbour(String word, boolean after) {
    int[] places = alphabet.places(word);
    int step = after ? 1 : -1;
    int turn = -1;
    int turnPlace = -1;
    Family.Walk walk = family.walk(size());
    for (int i = 0; i < length; i++) {
      int other = allowed(walk, places[i] + step, step);
      if (other >= 0) {
        turn = i;
        turnPlace = other;
      }
      walk.append(alphabet.letter(places[i]));
    }
    if (turn < 0) {
      return null;
    }
    places[turn] = turnPlace;
    return complete(places, turn + 1, after);
  }

  @Override
  @Nullable String extreme(String prefix, boolean first) {
    int[] places = alphabet.places(prefix);
    if (places.length > length) {
      throw noWordBegins(prefix, prefix.offsetByCodePoints(0, length));
    }
    return length == 0 ? "" : complete(Arrays.copyOf(places, length), places.length, first);
  }

  /** Walks along the first letters, and refuses one that no word goes on with. */
  Family.Walk follow(int[] places, int letters) {
    Family.Walk walk = family.walk(size());
    for (int i = 0; i < letters; i++) {
      int letter = alphabet.letter(places[i]);
      if (!walk.allows(letter)) {
        throw noWordBegins(
            alphabet.spell(places), alphabet.spell(Arrays.copyOf(places, i)).length());
      }
      walk.append(letter);
    }
    return walk;
  }

  /** Keeps the first letters, and fills in the least or the greatest after them. */
  private @Nullable String complete(int[] places, int kept, boolean least) {
    Family.Walk walk = follow(places, kept);
    for (int i = kept; i < length; i++) {
      places[i] = least ? allowed(walk, 0, 1) : allowed(walk, alphabet.size() - 1, -1);
      if (places[i] < 0) {
        return null;
      }
      walk.append(alphabet.letter(places[i]));
    }
    return alphabet.spell(places);
  }

  /** Returns the first place from {@code start}, in steps, that the walk allows, or -1. */
  private int allowed(Family.Walk walk, int start, int step) {
    for (int place = start; place >= 0 && place < alphabet.size(); place += step) {
      if (walk.allows(alphabet.letter(place))) {
        return place;
      }
    }
    return -1;
  }

  private Job job(int units, DoubleConsumer progress) {
    return new Job(units, length < WATCHED_LENGTH ? Job.UNWATCHED : progress);
  }
}
