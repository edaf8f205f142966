package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;

/**
 * The first terms of a power series with natural coefficients, which count words by their length. A
 * series is built by adding products to it, and is not changed once it has been shared.
 */
public final class PowerSeries {
  /** From so many terms a side, two polynomials are multiplied as two long numbers. */
  public static final int KRONECKER_TERMS = 32;

  /** The terms from which {@link #solve} shares its products among the cores. */
  private static final int PARALLEL_TERMS = 32;

  public final BigInteger[] terms;

  /** No term outside these is other than 0, among those that have been settled. */
  public int low = Integer.MAX_VALUE;

  public int high = -1;

  /** The products that {@link #solve} has yet to add, each as two factors. */
  private final List<PowerSeries> owed = new ArrayList<>();

  /** Makes c·x^power, with so many terms in all. */
  public PowerSeries(int length, int power, BigInteger c) {
    terms = new BigInteger[length];
    Arrays.fill(terms, BigInteger.ZERO);
    if (power < length) {
      terms[power] = c;
      settle(power, false);
    }
  }

  public PowerSeries times(BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return this;
    }
    PowerSeries multiple = new PowerSeries(terms.length, 0, BigInteger.ZERO);
    for (int i = low; i <= high; i++) {
      multiple.terms[i] = terms[i].multiply(factor);
      multiple.settle(i, false);
    }
    return multiple;
  }

  /** Returns the coefficient of x^n in the product with another series. */
  public BigInteger coefficient(PowerSeries other, int n) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = Math.max(low, n - other.high); i <= Math.min(high, n - other.low); i++) {
      if (terms[i].signum() != 0 && other.terms[n - i].signum() != 0) {
        sum = sum.add(terms[i].multiply(other.terms[n - i]));
      }
    }
    return sum;
  }

  /** Adds the product of two series that are known. */
  public void add(PowerSeries a, PowerSeries b) {
    add(a, 0, terms.length, b, 0, terms.length);
  }

  /** Adds the product of two series, either of which {@link #solve} may still have to find. */
  public void owe(PowerSeries a, PowerSeries b) {
    owed.add(a);
    owed.add(b);
  }

  /**
   * Settles some series of one length, term by term. A product is added in square blocks, each as
   * soon as its terms are known: van der Hoeven, <i>Relax, but don't be too lazy</i> (2002).
   *
   * @param unknowns in an order in which a factor comes first if the other has a constant term
   * @param clipped whether to keep only which terms are not 0
   */
  public static void solve(List<PowerSeries> unknowns, boolean clipped, Job job) {
    for (int n = 0; !unknowns.isEmpty() && n < unknowns.get(0).terms.length; n++) {
      job.advance(n);
      for (PowerSeries series : unknowns) {
        for (int i = 0; i < series.owed.size(); i += 2) {
          series.add(series.owed.get(i), 0, 1, series.owed.get(i + 1), n, n + 1);
          series.add(series.owed.get(i), Math.max(1, n), n + 1, series.owed.get(i + 1), 0, 1);
        }
        series.settle(n, clipped);
      }
      int known = n + 1;
      Parallel.each(
          unknowns.size(),
          !clipped && known % PARALLEL_TERMS == 0 && known > 8 * PARALLEL_TERMS,
          i -> unknowns.get(i).addBlocks(known));
    }
    unknowns.forEach(series -> series.owed.clear());
  }

  private void addBlocks(int known) {
    for (int side = 1; known % side == 0 && 2 * side <= known; side *= 2) {
      for (int i = 0; i < owed.size(); i += 2) {
        add(owed.get(i), side, 2 * side, owed.get(i + 1), known - side, known);
        if (known > 2 * side) {
          add(owed.get(i), known - side, known, owed.get(i + 1), side, 2 * side);
        }
      }
    }
  }

  /** Takes a term as final. */
  public void settle(int n, boolean clipped) {
    if (terms[n].signum() != 0) {
      if (clipped) {
        terms[n] = BigInteger.ONE;
      }
      low = Math.min(low, n);
      high = Math.max(high, n);
    }
  }

  /** Adds the product of a stretch of each series. */
  private void add(PowerSeries a, int aFrom, int aTo, PowerSeries b, int bFrom, int bTo) {
    int i0 = Math.max(aFrom, a.low);
    int j0 = Math.max(bFrom, b.low);
    int i1 = Math.min(Math.min(aTo, a.high + 1), terms.length - j0);
    int j1 = Math.min(Math.min(bTo, b.high + 1), terms.length - i0);
    if (i0 >= i1 || j0 >= j1) {
      return;
    } else if (Math.min(i1 - i0, j1 - j0) >= KRONECKER_TERMS) {
      addPacked(Arrays.copyOfRange(a.terms, i0, i1), Arrays.copyOfRange(b.terms, j0, j1), i0 + j0);
      return;
    }
    for (int i = i0; i < i1; i++) {
      for (int j = j0; a.terms[i].signum() != 0 && j < Math.min(j1, terms.length - i); j++) {
        if (b.terms[j].signum() != 0) {
          terms[i + j] = terms[i + j].add(a.terms[i].multiply(b.terms[j]));
        }
      }
    }
  }

  /** Adds a product of polynomials. Where every other term of both is 0, those are left out. */
  private void addPacked(BigInteger[] a, BigInteger[] b, int offset) {
    int aFirst = a[0].signum() == 0 ? 1 : 0;
    int bFirst = b[0].signum() == 0 ? 1 : 0;
    boolean sparse =
        Kronecker.longest(every(a, 1 - aFirst, 2)) + Kronecker.longest(every(b, 1 - bFirst, 2))
            == 0;
    int step = sparse ? 2 : 1;
    BigInteger[] product = Kronecker.multiply(every(a, aFirst, step), every(b, bFirst, step));
    for (int i = 0, n = offset + aFirst + bFirst;
        i < product.length && n < terms.length;
        i++, n += step) {
      terms[n] = terms[n].add(product[i]);
    }
  }

  private static BigInteger[] every(BigInteger[] terms, int first, int step) {
    BigInteger[] some = new BigInteger[(terms.length - first + step - 1) / step];
    Arrays.setAll(some, i -> terms[first + i * step]);
    return some;
  }
}
