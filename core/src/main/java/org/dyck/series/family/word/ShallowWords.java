package org.dyck.series.family.word;

import java.math.BigInteger;
import java.util.Iterator;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Require;
import org.dyck.base.work.Progress;
import org.dyck.series.family.Growth;
import org.dyck.series.family.Spelling;
import org.dyck.series.ranking.Ranking;
import org.dyck.series.ranking.SignedWalks;

/**
 * Balanced words over b kinds of bracket that are nested at most H deep. Where H &lt; size, the
 * counts have no short ratios. Under a high ceiling they are a sum of {@link Reflections} that have
 * some. Under a low one {@link StripRanking} works on all the heights at once.
 *
 * @param <W> the type of a word
 */
public final class ShallowWords<W> extends BracketWords<W> {
  private static final int MAX_SIZE = 50_000;

  /**
   * A strip costs in proportion to its depth H, and reflections in proportion to size/H. They meet
   * about where H² is this many times the size.
   */
  private static final int SQUARED_DEPTH_A_PAIR = 8;

  /** A ceiling that is low for this size is stepped through from any smaller size too. */
  private static final int LEAST_STEPPED = 5_000;

  private final int depth;
  private final Ranking strips = new Ranking();

  /** Takes the letters and H. */
  public ShallowWords(Spelling<W> spelling, int depth) {
    super(spelling);
    this.depth = Require.within("depth", depth, 1, Integer.MAX_VALUE);
  }

  @Override
  public int maxSize() {
    return MAX_SIZE;
  }

  @Override
  public int maxDepth() {
    return depth;
  }

  @Override
  public BigInteger count(int size) {
    return size <= depth
        ? super.count(size)
        : Products.multiply(
            isLow(size) ? new Leaps(depth, 2 * size).count(size) : Reflections.count(depth, size),
            colourings(size));
  }

  /** Under a low ceiling, each count is two steps of the strip on from the one before. */
  @Override
  public Iterator<BigInteger> counts(int first) {
    if (!isLow(Math.max(first, LEAST_STEPPED))) {
      return super.counts(first);
    }
    return new Iterator<>() {
      private Strip strip = new Leaps(depth, 2 * first).take(Strip.origin(depth), 2 * first);
      private BigInteger colourings = colourings(first);

      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public BigInteger next() {
        BigInteger count = Products.multiply(strip.at(0), colourings);
        strip = strip.step().step();
        colourings = colourings.multiply(BigInteger.valueOf(kinds));
        return count;
      }
    };
  }

  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    if (size <= depth) {
      return super.countBefore(size, count);
    }
    return isLow(size)
        ? new Leaps(depth, 2 * size).sumBefore(size, kinds)
        : Reflections.sumBefore(depth, size, kinds);
  }

  /**
   * By the eigenvalues of the strip, with θ = jπ/(H + 2), the paths of size n number the sum over j
   * from 1 to H + 1 of 2/(H + 2)·sin²θ·(2 cos θ)^2n. Each term is summed over n as a geometric
   * series.
   */
  @Override
  public int estimateSize(BigInteger index) {
    int free = super.estimateSize(index);
    if (free < depth || free > MAX_SIZE) {
      return free;
    } else if (depth == 1 && kinds == 1) {
      return index.min(BigInteger.valueOf(MAX_SIZE + 1)).intValue();
    }
    double logTop = Math.log(growth(1));
    return Growth.search(
        index,
        MAX_SIZE,
        n -> {
          double sum = 0;
          for (int j = 1; 2 * j < depth + 2; j++) {
            double rho = growth(j);
            double first = Math.exp(-n * logTop);
            double last = Math.exp(n * (Math.log(rho) - logTop));
            double terms = Math.abs(rho - 1) < 1e-9 ? n * first : rho * (last - first) / (rho - 1);
            sum += Math.pow(Math.sin(j * Math.PI / (depth + 2)), 2) * terms;
          }
          return n * logTop + Math.log(4 * sum / (depth + 2));
        });
  }

  private double growth(int j) {
    return kinds * Math.pow(2 * Math.cos(j * Math.PI / (depth + 2)), 2);
  }

  @Override
  public BigInteger rank(W word, int size, BigInteger count) {
    if (size <= depth) {
      return super.rank(word, size, count);
    }
    int[] places = spelling.places(word);
    BigInteger known = strips.rankInStrip(start(size), () -> narrow(places));
    if (known != null) {
      return known;
    }
    return isLow(size) ? StripRanking.rank(depth, kinds, places) : walks(size).rank(narrow(places));
  }

  @Override
  public W unrank(int size, BigInteger rank, BigInteger count) {
    if (size <= depth) {
      return super.unrank(size, rank, count);
    }
    byte[] known = strips.unrankInStrip(start(size), rank);
    if (known != null) {
      return spell(known);
    }
    return isLow(size)
        ? spelling.spell(StripRanking.unrank(depth, kinds, size, rank))
        : spell(walks(size).unrank(start(size), rank));
  }

  private boolean isLow(int size) {
    return (long) depth * depth <= (long) SQUARED_DEPTH_A_PAIR * size;
  }

  private SignedWalks walks(int size) {
    return Progress.part(0, 0, () -> Reflections.walks(start(size), depth, size, kinds));
  }
}
