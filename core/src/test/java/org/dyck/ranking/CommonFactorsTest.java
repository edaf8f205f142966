package org.dyck.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CommonFactorsTest {
  @Test
  void theyDivideEveryThreeStretchesAtTheirWorst() {
    BigInteger[] factorials = new BigInteger[SplitRank.LEAF_LETTERS + 1];
    Arrays.setAll(
        factorials,
        n -> n == 0 ? BigInteger.ONE : factorials[n - 1].multiply(BigInteger.valueOf(n)));
    for (int length = 0; length < factorials.length; length += length < 80 ? 1 : 40) {
      BigInteger common =
          Arrays.stream(CommonFactors.of(length))
              .mapToObj(BigInteger::valueOf)
              .reduce(BigInteger.ONE, BigInteger::multiply);
      BigInteger left = BigInteger.ZERO;
      for (int a = 0; 3 * a <= length; a++) {
        for (int b = a; a + 2 * b <= length; b++) {
          left =
              left.or(
                  factorials[a]
                      .multiply(factorials[b])
                      .multiply(factorials[length - a - b])
                      .mod(common));
        }
      }
      assertThat(left).as("%d numbers", length).isZero();
      assertThat(common.bitLength()).isGreaterThan(length < 200 ? 0 : 2 * length);
    }
  }
}
