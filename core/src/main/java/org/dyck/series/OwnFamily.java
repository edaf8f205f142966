package org.dyck.series;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Iterator;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.series.family.Alphabet;
import org.dyck.series.family.Letterwise;
import org.dyck.series.ranking.Prefix;

/** The numbering of a user's {@link Family}: its walk is asked about each letter in turn. */
final class OwnFamily extends Letterwise<String> {
  /** A string holds no more. */
  private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

  private final Family family;
  private final Alphabet letters;
  private final int unit;

  OwnFamily(Family family) {
    this(family, new Alphabet(family.alphabet()));
  }

  private OwnFamily(Family family, Alphabet letters) {
    super(letters, family.lettersPerSize());
    this.family = family;
    this.letters = letters;
    unit = Require.within("letters per size", family.lettersPerSize(), 1, MAX_LENGTH);
    Require.within("the family's largest size", family.maxSize(), 0, Integer.MAX_VALUE);
  }

  static BigInteger count(Family family, int size) {
    Family.Walk walk = family.walk(size);
    return family
        .alphabet()
        .codePoints()
        .mapToObj(letter -> count(walk, letter))
        .reduce(ZERO, BigInteger::add);
  }

  private static BigInteger count(Family.Walk walk, int letter) {
    BigInteger count = walk.count(letter);
    if (count.signum() < 0) {
      throw new IllegalArgumentException(
          "the family counts "
              + Quote.number(count)
              + " words that go on with "
              + Quote.letter(letter));
    }
    return count;
  }

  @Override
  public int maxSize() {
    return Math.min(family.maxSize(), MAX_LENGTH / unit);
  }

  @Override
  protected Prefix start(int size) {
    Family.Walk walk = family.walk(size);
    return new Prefix() {
      @Override
      public boolean allows(int letter) {
        return walk.allows(letters.letter(letter));
      }

      @Override
      public void append(int letter) {
        walk.append(letters.letter(letter));
      }
    };
  }

  @Override
  public int sizeOf(String word) {
    letters.places(word);
    family.checkRules(word);
    return super.sizeOf(word);
  }

  @Override
  public BigInteger count(int size) {
    return size == 0 ? ONE : count(family, size);
  }

  @Override
  public boolean hasWords(int size) {
    return count(size).signum() > 0;
  }

  @Override
  public Iterator<BigInteger> counts(int first) {
    Iterator<BigInteger> counts = family.counts();
    for (int size = 1; size < first; size++) {
      counts.next();
    }
    return counts;
  }

  /** No family has more words than there are strings; short of that, the search starts at 1. */
  @Override
  public int estimateSize(BigInteger index) {
    double mostBits = Math.log(alphabet().length() + 1.0) / Math.log(2) * unit * maxSize();
    return index.bitLength() > mostBits + 1 ? Integer.MAX_VALUE : 1;
  }

  @Override
  public BigInteger rank(String word, int size, BigInteger count) {
    return size == 0
        ? ZERO
        : Job.run((long) size * unit, job -> rank(word, family.walk(size), job));
  }

  private BigInteger rank(String word, Family.Walk walk, Job job) {
    BigInteger rank = ZERO;
    for (int place : letters.places(word)) {
      for (int earlier = 0; earlier < place; earlier++) {
        rank = rank.add(count(walk, letters.letter(earlier)));
      }
      walk.append(letters.letter(place));
      job.advance(1);
    }
    return rank;
  }

  @Override
  public String unrank(int size, BigInteger rank, BigInteger count) {
    return size == 0 ? "" : Job.run((long) size * unit, job -> unrank(size, rank, job));
  }

  private String unrank(int size, BigInteger rank, Job job) {
    Family.Walk walk = family.walk(size);
    int last = alphabet().codePointCount(0, alphabet().length()) - 1;
    int[] places = new int[size * unit];
    BigInteger rest = rank;
    for (int i = 0; i < places.length; i++) {
      for (; places[i] < last; places[i]++) {
        BigInteger words = count(walk, letters.letter(places[i]));
        if (rest.compareTo(words) < 0) {
          break;
        }
        rest = rest.subtract(words);
      }
      walk.append(letters.letter(places[i]));
      job.advance(1);
    }
    if (rest.signum() != 0) {
      throw new IllegalArgumentException(
          "the family's counts do not add up: those of a prefix's letters must give that of the prefix");
    }
    return letters.spell(places);
  }
}
