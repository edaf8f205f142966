package org.dyck.series.ranking;

/**
 * Makes the leaves of a {@link FactoredRun}, one after another. A step's p and q, less their twos,
 * must be within the limit of the primes, or be a fixed <i>scale</i> times such a number.
 */
final class FactoredLeaf implements StepSink {
  /** No long has more prime factors. */
  private static final int MOST_FACTORS = Long.SIZE;

  private final Primes primes;
  private final int oddScale;

  /** How often each odd prime is in p, and not yet cancelled by a later q. */
  private final char[] counts;

  private final PrimeList ofP = new PrimeList(0);
  private final PrimeList cancelled = new PrimeList(0);
  private PrimeList q = new PrimeList(0);
  private RunBuilder whole = new RunBuilder();
  private int twosOfP;
  private int twosOfQ;
  private int twosCancelled;

  FactoredLeaf(Primes primes, int scale, char[] counts) {
    this.primes = primes;
    this.oddScale = scale >>> Integer.numberOfTrailingZeros(scale);
    this.counts = counts;
  }

  @Override
  public void append(long nextP, long nextQ, long nextT) {
    // A p cancels only later q's. But a step from the axis adds nothing, and is just one half.
    if (nextQ == 2 * nextP && nextT == 0) {
      factor(1, 2, 0);
    } else {
      factor(nextP, nextQ, nextT);
    }
  }

  private void factor(long nextP, long nextQ, long nextT) {
    whole.append(nextP, nextQ, nextT);
    ofP.reserve(MOST_FACTORS);
    cancelled.reserve(MOST_FACTORS);
    q.reserve(MOST_FACTORS);

    int twos = Long.numberOfTrailingZeros(nextQ);
    int shared = Math.min(twos, twosOfP);
    twosCancelled += shared;
    twosOfP -= shared;
    twosOfQ += twos - shared;
    long odd = nextQ >>> twos;
    if (isScaled(odd)) {
      divideBy(oddScale);
      odd /= oddScale;
    }
    divideBy((int) odd);

    if (nextP == 0) {
      ofP.add(0);
      counts[Primes.slot(0)]++;
      return;
    }
    twos = Long.numberOfTrailingZeros(nextP);
    twosOfP += twos;
    odd = nextP >>> twos;
    if (isScaled(odd)) {
      multiplyBy(oddScale);
      odd /= oddScale;
    }
    multiplyBy((int) odd);
  }

  private boolean isScaled(long odd) {
    return odd > primes.limit;
  }

  private void divideBy(int odd) {
    for (int rest = odd; rest > 1; ) {
      int prime = primes.factorOf(rest);
      rest /= prime;
      int taken = PrimeList.take(prime, counts);
      cancelled.addIf(prime, taken);
      q.addIf(prime, 1 - taken);
    }
  }

  private void multiplyBy(int odd) {
    for (int rest = odd; rest > 1; ) {
      int prime = primes.factorOf(rest);
      rest /= prime;
      counts[Primes.slot(prime)]++;
      ofP.add(prime);
    }
  }

  /** Returns the run of the steps so far, and starts the next leaf. */
  FactoredRun finish() {
    PrimeList p = new PrimeList(ofP.size + twosOfP);
    p.addCounted(ofP, counts);
    q.reserve(twosOfQ);
    for (; twosOfP > 0; twosOfP--) {
      p.add(2);
    }
    for (; twosOfQ > 0; twosOfQ--) {
      q.add(2);
    }
    FactoredRun run =
        new FactoredRun(p, q, whole.sumOver(cancelled.words()).shiftRight(twosCancelled));
    q = new PrimeList(q.size + MOST_FACTORS);
    whole = new RunBuilder();
    ofP.size = 0;
    cancelled.size = 0;
    twosCancelled = 0;
    return run;
  }
}
