package org.dyck.series.ranking;

import org.dyck.base.arithmetic.Products;
import org.dyck.base.arithmetic.Wide;

/**
 * A {@link Run} of one number whose p and q are kept as primes. A join cancels all that the first
 * run's p shares with the second one's q, with no division. Those are products of neighbouring
 * numbers, so a run of thousands of letters has only a third of the bits that it would have.
 */
final class FactoredRun {
  /** The steps of a leaf. */
  static final int LEAF_STEPS = 128;

  /** The most steps to join in this form. Longer products of primes cost more than they save. */
  static final int MOST_STEPS = 12_000;

  /** Steps that are read in order. */
  interface Source {
    /** Appends so many more steps to a leaf. */
    void read(int steps, StepSink leaf);
  }

  private final PrimeList p;
  private final PrimeList q;
  private final Wide t;

  FactoredRun(PrimeList p, PrimeList q, Wide t) {
    this.p = p;
    this.q = q;
    this.t = t;
  }

  /** Returns the most steps to join in this form, of so many in all. Two threads each get some. */
  static int piece(int steps) {
    return Math.min(MOST_STEPS, Math.max(LEAF_STEPS, steps / 2 + 1));
  }

  /** Returns the run of some steps; {@link FactoredLeaf} says what their numbers may be. */
  static FactoredRun of(Source source, int steps, Primes primes, int scale) {
    return primes.withCounts(
        counts -> of(source, steps, new FactoredLeaf(primes, scale, counts), counts));
  }

  private static FactoredRun of(Source source, int steps, FactoredLeaf leaf, char[] counts) {
    if (steps <= LEAF_STEPS) {
      source.read(steps, leaf);
      return leaf.finish();
    }
    FactoredRun first = of(source, steps / 2, leaf, counts);
    return first.then(of(source, steps - steps / 2, leaf, counts), counts);
  }

  /** Returns this run and then the next. The counts are all 0 before and after. */
  FactoredRun then(FactoredRun next, char[] counts) {
    for (int i = 0; i < p.size; i++) {
      counts[Primes.slot(p.primes[i])]++;
    }
    PrimeList allQ = new PrimeList(next.q.size + q.size);
    for (int i = 0; i < next.q.size; i++) {
      allQ.addIf(next.q.primes[i], 1 - PrimeList.take(next.q.primes[i], counts));
    }
    PrimeList allP = new PrimeList(p.size + next.p.size);
    allP.addCounted(p, counts);
    Wide allT = Products.sums(new Wide[] {t, allQ.product(), next.t, allP.product()})[0];
    allP.addAll(next.p);
    allQ.addAll(q);
    return new FactoredRun(allP, allQ, allT);
  }

  Run multipliedOut() {
    return new Run(p.product(), t, q.product());
  }
}
