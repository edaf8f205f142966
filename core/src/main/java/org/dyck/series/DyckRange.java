package org.dyck.series;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import org.dyck.arithmetic.Binomials;
import org.dyck.ranking.ByteTables;
import org.dyck.ranking.CatalanSums;
import org.dyck.ranking.Ranking;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/** The Dyck words of one size. Close-first order is open-first order backwards. */
final class DyckRange extends Range<DyckWord> {
  private final boolean openFirst;

  DyckRange(DyckSeries series, int size) {
    super(series, size);
    openFirst = series.order() == Order.OPEN_FIRST;
  }

  /** Walks the triangle, opening with the share of the remaining words that open there. */
  @Override
  public DyckWord random(RandomGenerator random) {
    BitSet openings = new BitSet(2 * size());
    int offset = 0;
    for (long opensLeft = size(); opensLeft > 0; offset++) {
      long left = 2L * size() - offset;
      long height = left - 2 * opensLeft;
      if (height == 0 || Uniform.below(left * (height + 1), random) < opensLeft * (height + 2)) {
        openings.set(offset);
        opensLeft--;
      }
    }
    return DyckWord.of(openings);
  }

  @Override
  BigInteger computeCount() {
    return size() <= ByteTables.SIZE
        ? BigInteger.valueOf(ByteTables.count(size()))
        : Binomials.catalan(size());
  }

  @Override
  BigInteger computeWordsBefore(DoubleConsumer progress) {
    return CatalanSums.before(size(), count(), progress);
  }

  @Override
  BigInteger rank(DyckWord word, DoubleConsumer progress) {
    return inOrder(Ranking.rank(word, count(), progress));
  }

  @Override
  DyckWord unrank(BigInteger rank, DoubleConsumer progress) {
    return Ranking.unrank(size(), inOrder(rank), count(), progress);
  }

  @Override
  void forEachAfter(DyckWord word, BigInteger rank, long words, Consumer<? super DyckWord> action) {
    if (openFirst && size() <= ByteTables.SIZE) {
      long start = rank.longValue() + 1;
      ByteTables.forEach(size(), start, start + words, bits -> action.accept(DyckWord.of(bits)));
    } else {
      super.forEachAfter(word, rank, words, action);
    }
  }

  @Override
  @Nullable DyckWord neighbour(DyckWord word, boolean after) {
    BitSet openings = word.toBitSet();
    if (after != openFirst) {
      // Open the last closing bracket that has an opening one behind it.
      int offset = openings.previousClearBit(openings.length() - 1);
      if (offset < 0) {
        return null;
      }
      openings.set(offset);
      return complete(openings, offset + 1, false);
    }
    // Close the last opening bracket that does not start from the axis.
    int offset = word.length() - 2;
    while (offset >= 0 && openings.get(offset)) {
      offset -= 2;
    }
    if (offset < 0) {
      return null;
    }
    offset = openings.previousSetBit(offset);
    openings.clear(offset);
    return complete(openings, offset + 1, true);
  }

  @Override
  DyckWord extreme(String prefix, boolean first) {
    BitSet openings = new BitSet(2 * size());
    for (int i = 0, opens = 0; i < prefix.length(); i++) {
      char letter = prefix.charAt(i);
      if (letter == '(' && opens < size()) {
        openings.set(i);
        opens++;
      } else if (letter != ')' || 2 * opens <= i) {
        throw noWordBegins(prefix, i);
      }
    }
    return complete(openings, prefix.length(), first == openFirst);
  }

  /** Keeps the first {@code length} letters, and opens the rest as early or as late as can be. */
  private DyckWord complete(BitSet openings, int length, boolean early) {
    openings.clear(length, 2 * size());
    int opensLeft = size() - openings.cardinality();
    if (early) {
      openings.set(length, length + opensLeft);
    } else {
      for (int pair = size() - opensLeft; pair < size(); pair++) {
        openings.set(2 * pair);
      }
    }
    return DyckWord.of(openings);
  }

  private BigInteger inOrder(BigInteger rank) {
    return openFirst ? rank : count().subtract(BigInteger.ONE).subtract(rank);
  }
}
