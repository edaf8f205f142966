package org.dyck.series.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.dyck.base.arithmetic.Binomials;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactoredRunTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "1, 128", "1, 129", "1, 2000", "2, 700", "3, 700", "12, 300", "97, 300"})
  void itIsThePlainRunInLowestTerms(int scale, int steps) {
    Random random = new Random(steps);
    for (int limit : new int[] {100, 101, 9_999}) {
      BigInteger[] plain = {BigInteger.ONE, BigInteger.ONE, BigInteger.ZERO};
      BigInteger[] common = {BigInteger.ZERO};
      Run run =
          FactoredRun.of(
                  (count, leaf) -> {
                    for (int i = 0; i < count; i++) {
                      long p =
                          (random.nextInt(4 * steps) == 0 ? 0 : 1L + random.nextInt(limit))
                              * (random.nextBoolean() ? scale : 1);
                      long q = (1L + random.nextInt(limit)) * scale;
                      long t = random.nextInt(1 << 30);
                      leaf.append(p, q, t);
                      common[0] = Binomials.scale(common[0], q, 1).gcd(plain[0]);
                      plain[2] =
                          Binomials.scale(plain[2], q, 1).add(Binomials.scale(plain[0], t, 1));
                      plain[0] = Binomials.scale(plain[0], p, 1);
                      plain[1] = Binomials.scale(plain[1], q, 1);
                    }
                  },
                  steps,
                  Primes.upTo(limit),
                  scale)
              .multipliedOut();

      BigInteger[] cancelled = plain[1].divideAndRemainder(run.q().toBigInteger());
      assertThat(cancelled[1]).isZero();
      assertThat(run.at(0, 0).toBigInteger().multiply(cancelled[0])).isEqualTo(plain[0]);
      assertThat(run.at(1, 0).toBigInteger().multiply(cancelled[0])).isEqualTo(plain[2]);
      if (plain[0].signum() != 0) {
        assertThat(cancelled[0].mod(common[0])).as("what all the terms share").isZero();
      }
    }
  }
}
