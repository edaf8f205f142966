package org.dyck.base.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The tests' JVM has the Vector API, but chooses it only where {@code dyck.vector} is {@code on}.
 */
class BackendTest {
  @Test
  void bothBackEndsGiveTheSameSumsAtEveryLength() {
    Backend vector = Backend.vector();
    if (!"true".equals(System.getenv("CI"))) {
      assumeTrue(vector != null, "needs Java 17 or 25, and vectors of four doubles");
    }
    Random random = new Random(1);
    for (int points = Fft.SHORTEST; points <= 1 << 13; points = Fft.nextLength(points)) {
      int digitBits = FftProducts.digitBits(points);
      int bits = (int) (FftProducts.capacity(points, digitBits) / 2);
      BigInteger[] f =
          Stream.generate(() -> new BigInteger(bits, random)).limit(3).toArray(BigInteger[]::new);
      Wide[] w = {Wide.of(f[0]), Wide.of(f[1].negate()), Wide.of(f[2])};
      Wide[][] rows = {{w[0], w[1], w[2], w[2]}, {w[1], w[1]}};
      for (Backend backend : List.of(Backend.PLAIN, vector)) {
        assertThat(FftProducts.attempt(backend, rows, points, digitBits))
            .extracting(Wide::toBigInteger)
            .containsExactly(f[2].pow(2).subtract(f[0].multiply(f[1])), f[1].pow(2));
      }
    }
  }

  @Test
  void theSettingChoosesTheBackEnd() {
    assumeTrue(System.getProperty("dyck.vector") != null, "needs the setting");
    assertThat(Backend.forWork(0).make(64) instanceof RowSpectrum)
        .isEqualTo(System.getProperty("dyck.vector").equals("off"));
  }
}
