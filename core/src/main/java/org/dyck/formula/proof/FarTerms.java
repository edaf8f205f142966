package org.dyck.formula.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.dyck.base.algebra.Divisors;
import org.dyck.base.algebra.Kronecker;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.algebra.Variable;
import org.dyck.base.arithmetic.Divisor;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.arithmetic.Wide;
import org.dyck.base.work.Job;
import org.dyck.base.work.Parallel;
import org.dyck.formula.fit.LinearRecurrence;

/**
 * The terms that a proved recurrence gives, for sizes up to a million.
 *
 * <p>A step is a small matrix over p₀(n), and a run of steps is multiplied out by binary splitting.
 * The product of all the steps would be far longer than the term, so each run is only as long as
 * pays, and is then applied to the latest terms, whose exact division keeps them short.
 */
public final class FarTerms {
  private static final int LEAF_STEPS = 24;
  private static final int LEAST_RUN_BITS = 20_000;

  /** So many runs are multiplied out side by side. */
  private static final int RUNS_A_ROUND = 4;

  private final List<BigInteger> first;
  private final int from;

  /** Only every so many terms meet in the recurrence. */
  private final int gap;

  /** The coefficients, from n⁰ up, of each pᵢ whose i is a multiple of the gap. */
  private final BigInteger[][] factors;

  private final int order;

  /** Takes a recurrence that gives each a(n) from its first n on, and the terms before that. */
  public FarTerms(LinearRecurrence recurrence, List<Polynomial> before) {
    first = before.stream().map(Polynomial::number).toList();
    from = recurrence.from();
    int common = 0;
    for (int i = 1; i <= recurrence.order(); i++) {
      if (!recurrence.coefficients().get(i).isZero()) {
        common = Divisors.gcd(common, i);
      }
    }
    gap = Math.max(1, common);
    order = recurrence.order() / gap;
    factors = new BigInteger[order + 1][];
    Arrays.setAll(factors, i -> recurrence.coefficients().get(i * gap).numbers(Variable.N));
  }

  private BigInteger factor(int i, long n) {
    BigInteger value = BigInteger.ZERO;
    for (int e = factors[i].length - 1; e >= 0; e--) {
      value = value.multiply(BigInteger.valueOf(n)).add(factors[i][e]);
    }
    return value;
  }

  /** Returns a(n). */
  public BigInteger term(int n) {
    return n < from ? first.get(n) : order == 0 ? BigInteger.ZERO : latest(n)[0];
  }

  /** Returns the terms from one on, in one pass. */
  public Iterator<BigInteger> from(int start) {
    BigInteger[][] windows = new BigInteger[gap][];
    return new Iterator<>() {
      private int next = start;

      @Override
      public boolean hasNext() {
        return true;
      }

      @Override
      public BigInteger next() {
        Job.checkInterrupt();
        int n = next++;
        if (n < from || order == 0) {
          return term(n);
        }
        windows[n % gap] = windows[n % gap] == null ? latest(n) : stepped(windows[n % gap], n);
        return windows[n % gap][0];
      }
    };
  }

  private BigInteger[] stepped(BigInteger[] window, int n) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 1; i <= order; i++) {
      sum = sum.subtract(window[i - 1].multiply(factor(i, n)));
    }
    BigInteger[] next = new BigInteger[order];
    next[0] = sum.divide(factor(0, n));
    System.arraycopy(window, 0, next, 1, order - 1);
    return next;
  }

  /**
   * Returns a(n) and the terms before it that the next step needs, for an n that the recurrence
   * gives.
   */
  private BigInteger[] latest(int n) {
    int start = from + (n - from) % gap;
    BigInteger[] known = new BigInteger[order];
    Arrays.setAll(known, i -> first.get(start - gap * (i + 1)));
    int steps =
        Kronecker.longest(known) == 0 && Arrays.stream(known).allMatch(term -> term.signum() == 0)
            ? 0
            : (n - start) / gap + 1;
    int bitsAStep = 2 + Math.max(factor(0, n).bitLength(), factor(order, n).bitLength());
    return Job.run(
        steps,
        job -> {
          BigInteger[] window = known;
          int done = 0;
          while (done < steps) {
            int length =
                Math.max(
                    1, Math.max(LEAST_RUN_BITS, Kronecker.longest(window) / order) / bitsAStep);
            Run[] runs = new Run[Math.min(RUNS_A_ROUND, (steps - done - 1) / length + 1)];
            int base = done;
            Parallel.each(
                runs.length,
                true,
                r ->
                    runs[r] =
                        run(start, base + r * length, Math.min(steps, base + (r + 1) * length)));
            for (Run run : runs) {
              window = run.applied(window);
            }
            done = Math.min(steps, done + runs.length * length);
            job.advance(done - base);
          }
          return window;
        });
  }

  private Run run(int start, int fromStep, int toStep) {
    if (toStep - fromStep > LEAF_STEPS) {
      int middle = (fromStep + toStep) >>> 1;
      return run(start, middle, toStep).after(run(start, fromStep, middle));
    }
    Job.checkInterrupt();
    BigInteger[][] rows = new BigInteger[order][order];
    for (int i = 0; i < order; i++) {
      Arrays.fill(rows[i], BigInteger.ZERO);
      rows[i][i] = BigInteger.ONE;
    }
    BigInteger denominator = BigInteger.ONE;
    for (int step = fromStep; step < toStep; step++) {
      long n = start + (long) gap * step;
      BigInteger lead = factor(0, n);
      BigInteger[] top = new BigInteger[order];
      Arrays.fill(top, BigInteger.ZERO);
      for (int i = order - 1; i >= 0; i--) {
        BigInteger factor = factor(i + 1, n);
        for (int j = 0; j < order; j++) {
          top[j] = top[j].subtract(rows[i][j].multiply(factor));
          rows[i][j] = i == 0 ? top[j] : rows[i - 1][j].multiply(lead);
        }
      }
      denominator = denominator.multiply(lead);
    }
    Wide[] entries = new Wide[order * order + 1];
    for (int at = 0; at < order * order; at++) {
      entries[at] = Wide.of(rows[at / order][at % order]);
    }
    entries[order * order] = Wide.of(denominator);
    return new Run(entries);
  }

  /** The matrix of some steps, row by row, and then its denominator. */
  private final class Run {
    private final Wide[] entries;

    Run(Wide[] entries) {
      this.entries = entries;
    }

    Run after(Run earlier) {
      int last = entries.length - 1;
      Wide[][] sums = new Wide[entries.length][2 * order];
      for (int at = 0; at < last; at++) {
        for (int k = 0; k < order; k++) {
          sums[at][2 * k] = entries[at / order * order + k];
          sums[at][2 * k + 1] = earlier.entries[k * order + at % order];
        }
      }
      sums[last] = new Wide[] {entries[last], earlier.entries[last]};
      return new Run(Products.sums(sums));
    }

    BigInteger[] applied(BigInteger[] window) {
      Wide[] terms = Arrays.stream(window).map(Wide::of).toArray(Wide[]::new);
      Wide[][] sums = new Wide[order][2 * order];
      for (int i = 0; i < order; i++) {
        for (int k = 0; k < order; k++) {
          sums[i][2 * k] = entries[i * order + k];
          sums[i][2 * k + 1] = terms[k];
        }
      }
      Wide[] above = Products.sums(sums);
      BigInteger below = entries[entries.length - 1].toBigInteger();
      int bits =
          Arrays.stream(above).mapToInt(Wide::bitLength).max().orElse(0) - below.bitLength() + 1;
      Divisor divisor = new Divisor(below.abs(), bits);
      BigInteger[] next = new BigInteger[order];
      Parallel.each(
          order,
          true,
          i -> {
            BigInteger size = divisor.nearest(above[i].toBigInteger().abs());
            next[i] = above[i].signum() == below.signum() ? size : size.negate();
          });
      return next;
    }
  }
}
