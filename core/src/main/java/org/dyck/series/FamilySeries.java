package org.dyck.series;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.function.DoubleConsumer;
import org.dyck.arithmetic.Job;
import org.dyck.text.Quote;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/** The series of any {@link Family}. */
final class FamilySeries extends Series<String> {
  final Family family;
  final Alphabet alphabet;

  FamilySeries(Family family, DoubleConsumer progress) {
    super(progress);
    this.family = family;
    this.alphabet = new Alphabet(family.alphabet());
  }

  @Override
  public String parse(CharSequence text) {
    String word = text.toString();
    sizeOf(word);
    return word;
  }

  @Override
  public String alphabet() {
    return family.alphabet();
  }

  @Override
  public int maxSize() {
    return family.maxSize();
  }

  @Override
  public Series<String> withProgress(DoubleConsumer listener) {
    return new FamilySeries(family, requireNonNull(listener));
  }

  @Override
  FamilyRange newRange(int size) {
    return new FamilyRange(this, size);
  }

  @Override
  int sizeOf(String word) {
    int length = word.codePointCount(0, word.length());
    int unit = family.lettersPerSize();
    if (length > (long) unit * maxSize()) {
      throw new MalformedWordException(
          "the word goes on past this family's largest size, " + Quote.count(maxSize()),
          word.offsetByCodePoints(0, unit * maxSize()) + 1);
    }
    int[] places = alphabet.places(word);
    family.checkRules(word);
    if (length % unit != 0) {
      throw new MalformedWordException(
          "the word has " + length + " letters; it needs a multiple of " + unit, word.length() + 1);
    }
    if (length > 0) {
      newRange(length / unit).follow(places, length);
    }
    return length / unit;
  }

  @Override
  @Nullable Range<String> rangeAt(BigInteger index, DoubleConsumer progress) {
    // No family has more words than there are strings.
    double mostBits =
        Math.log(alphabet.size() + 1.0) / Math.log(2) * family.lettersPerSize() * maxSize();
    if (index.bitLength() > mostBits + 1) {
      return null;
    }
    Iterator<BigInteger> counts = family.counts();
    BigInteger before = BigInteger.ZERO;
    for (int size = 1; size <= maxSize(); size++) {
      Job.checkInterrupt();
      BigInteger count = counts.next();
      BigInteger through = before.add(count);
      if (index.compareTo(through) <= 0) {
        return newRange(size).knowing(count, before);
      }
      before = through;
    }
    return null;
  }
}
