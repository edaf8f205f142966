package org.dyck.base.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@link BigInteger}'s own methods are the oracle throughout. */
class ArithmeticTest {
  private final Random random = new Random(1);

  private static BigInteger ones(long bits) {
    return BigInteger.ONE.shiftLeft((int) bits).subtract(BigInteger.ONE);
  }

  private static Wide[][] wide(BigInteger[]... rows) {
    Map<BigInteger, Wide> shared = new HashMap<>();
    return Arrays.stream(rows)
        .map(
            row ->
                Arrays.stream(row)
                    .map(x -> shared.computeIfAbsent(x, Wide::of))
                    .toArray(Wide[]::new))
        .toArray(Wide[][]::new);
  }

  @Test
  void wideNumbersAgreeAtEveryLengthAroundTheirLimbs() {
    BigInteger prime = BigInteger.valueOf(Residue.PRIME);
    assertThat(prime.isProbablePrime(60)).isTrue();
    for (int bits = 0; bits <= 2100; bits++) {
      for (BigInteger size :
          List.of(ones(bits), BigInteger.ONE.shiftLeft(bits), new BigInteger(bits, random))) {
        BigInteger value = random.nextBoolean() ? size : size.negate();
        Wide wide = Wide.of(value);
        int shift = random.nextInt(bits + 70);
        long factor = random.nextLong() >> random.nextInt(64);
        assertThat(wide.toBigInteger()).isEqualTo(value);
        assertThat(wide.bitLength()).isEqualTo(size.bitLength());
        assertThat(wide.twos())
            .isEqualTo(size.signum() == 0 ? Integer.MAX_VALUE : size.getLowestSetBit());
        assertThat(wide.residue()).isEqualTo(value.mod(prime).longValueExact());
        assertThat(wide.shiftRight(shift).toBigInteger())
            .isEqualTo(value.divide(BigInteger.ONE.shiftLeft(shift)));
        assertThat(wide.times(factor).toBigInteger())
            .isEqualTo(value.multiply(BigInteger.valueOf(factor)));
      }
    }
  }

  @Test
  void allOnesMultiplyOnBothSidesOfEveryTransformLength() {
    for (int points = Fft.SHORTEST; points <= 1 << 20; points = Fft.nextLength(points)) {
      long capacity = FftProducts.capacity(points, FftProducts.digitBits(points));
      for (long bits : new long[] {capacity, capacity + 1}) {
        BigInteger x = ones(bits / 2);
        int other = (int) (bits - bits / 2);
        BigInteger product =
            FftProducts.of(wide(new BigInteger[] {x, ones(other)}))[0].toBigInteger();
        assertThat(product.equals(x.shiftLeft(other).subtract(x))).as("%d bits", bits).isTrue();
      }
    }
  }

  @Test
  void randomFactorsThatFillALengthPassAtTheFirstAttempt() {
    BigInteger modulus = BigInteger.probablePrime(62, random);
    for (int points = Fft.SHORTEST; points <= 1 << 19; points = Fft.nextLength(points)) {
      int digitBits = FftProducts.digitBits(points);
      int bits = (int) (FftProducts.capacity(points, digitBits) / 2);
      BigInteger[] row =
          Stream.generate(() -> new BigInteger(bits, random)).limit(4).toArray(BigInteger[]::new);
      Wide[] sums = FftProducts.attempt(wide(row), points, digitBits);
      BigInteger[] small = Arrays.stream(row).map(x -> x.mod(modulus)).toArray(BigInteger[]::new);
      assertThat(sums).as("%d points", points).isNotNull();
      assertThat(sums[0].toBigInteger().mod(modulus))
          .isEqualTo(small[0].multiply(small[1]).add(small[2].multiply(small[3])).mod(modulus));
    }
  }

  @Test
  void theWorstDigitsFailTheCheckAndAreDoneAgain() {
    int points = 4096;
    int digitBits = FftProducts.digitBits(points);
    BigInteger x = BigInteger.ZERO;
    for (int i = 0; i < points - 2; i++) {
      x = x.shiftLeft(digitBits).add(ones(digitBits - 1));
    }
    Wide[][] square = wide(new BigInteger[] {x, x});
    assertThat(FftProducts.attempt(square, points, digitBits)).isNull();
    assertThat(FftProducts.of(square)[0].toBigInteger()).isEqualTo(x.multiply(x));
  }

  @Test
  void sumsAgreeForAnySignsLengthsAndSharing() {
    int[] edges = {
      0, 1, 64, Multiplier.SHARED_TRANSFORM_BITS, Multiplier.LONE_TRANSFORM_BITS, 30_000
    };
    for (int round = 0; round < 1500; round++) {
      BigInteger[] f = new BigInteger[4];
      for (int i = 0; i < f.length; i++) {
        int bits = Math.max(0, edges[random.nextInt(edges.length)] + random.nextInt(5) - 2);
        f[i] =
            random.nextInt(4) == 0 ? BigInteger.ONE.shiftLeft(bits) : new BigInteger(bits, random);
        f[i] = random.nextBoolean() ? f[i] : f[i].negate();
      }
      BigInteger[][] rows = {{f[0], f[1], f[2], f[0]}, {f[2], f[2]}, {f[3], f[0]}};
      BigInteger[] expected = {f[0].multiply(f[1].add(f[2])), f[2].pow(2), f[3].multiply(f[0])};
      assertThat(Products.sums(wide(rows)))
          .extracting(Wide::toBigInteger)
          .containsExactly(expected);
      assertThat(FftProducts.of(wide(rows)))
          .extracting(Wide::toBigInteger)
          .containsExactly(expected);
      assertThat(Arrays.stream(wide(rows)).map(row -> Schoolbook.sum(row).toBigInteger()))
          .containsExactly(expected);
      assertThat(Products.multiply(f[3], f[0])).isEqualTo(expected[2]);
    }
  }

  @Test
  void quotientsAreWithinOneAndThenExact() {
    int[] edges = {1, 17, Divisor.NEWTON_BITS - 17, Divisor.NEWTON_BITS - 15, 9_000, 70_000};
    for (int divisorBits : edges) {
      for (int quotientBits : edges) {
        for (BigInteger divisor :
            List.of(
                ones(divisorBits),
                BigInteger.ONE.shiftLeft(divisorBits),
                new BigInteger(divisorBits, random).setBit(0))) {
          for (BigInteger remainder : List.of(BigInteger.ZERO, divisor.subtract(BigInteger.ONE))) {
            BigInteger quotient = new BigInteger(quotientBits, random);
            BigInteger dividend = quotient.multiply(divisor).add(remainder);
            Divisor prepared = new Divisor(divisor, quotientBits);
            assertThat(prepared.estimate(dividend).subtract(quotient).abs())
                .isLessThanOrEqualTo(BigInteger.ONE);
            assertThat(prepared.divide(dividend)).containsExactly(quotient, remainder);
          }
        }
      }
    }
  }

  @Test
  void decimalTextAgreesAroundEveryCutoff() {
    for (int edge : new int[] {2, 18, Decimal.PLAIN_DIGITS, 2 * Decimal.PLAIN_DIGITS, 51_200}) {
      for (int digits = edge - 2; digits <= edge + 2; digits++) {
        BigInteger power = BigInteger.TEN.pow(digits);
        assertThat(Decimal.powerOfTen(digits)).isEqualTo(power);
        for (BigInteger value :
            List.of(
                power, power.subtract(BigInteger.ONE), new BigInteger(power.bitLength(), random))) {
          assertThat(Decimal.format(value)).isEqualTo(value.toString());
          assertThat(Decimal.parse(value.toString())).isEqualTo(value);
          assertThat(Decimal.parse("000" + value)).isEqualTo(value);
        }
      }
    }
  }

  @Test
  void binomialsFollowPascalsRule() {
    BigInteger[] row = {BigInteger.ONE};
    for (int n = 0; n <= 300; n++) {
      BigInteger[] next = new BigInteger[n + 2];
      next[n + 1] = BigInteger.ONE;
      for (int k = 0; k <= n; k++) {
        assertThat(Binomials.choose(n, k)).isEqualTo(row[k]);
        assertThat(Binomials.bitsOfChoose(n, k))
            .isBetween(row[k].bitLength(), row[k].bitLength() + 8);
        next[k] = k == 0 ? BigInteger.ONE : row[k].add(row[k - 1]);
      }
      row = next;
    }
  }

  @Test
  void limbsAgreeAtTheirLargestMultipliers() {
    for (int round = 0; round < 3000; round++) {
      long q =
          Math.max(1, (random.nextBoolean() ? -1L : random.nextLong() << random.nextInt(40)) >>> 2);
      long p = 1 + random.nextLong(q);
      long t = q - p;
      BigInteger unit =
          round % 2 == 0 ? ones(1 + random.nextInt(300)) : new BigInteger(300, random);
      BigInteger value = unit.multiply(BigInteger.valueOf(q));
      Limbs count = new Limbs(value, 600);
      Limbs total = new Limbs(value, 600);
      int sign = random.nextBoolean() ? 1 : -1;
      count.apportion(p, q, sign * t, total);
      BigInteger kept = unit.multiply(BigInteger.valueOf(p));
      BigInteger sum = value.add(unit.multiply(BigInteger.valueOf(sign * t)));
      assertThat(count.toBigInteger()).isEqualTo(kept);
      assertThat(total.toBigInteger()).isEqualTo(sum);
      Limbs[] run = {new Limbs(kept, 600), new Limbs(value, 600), new Limbs(sum, 600)};
      Limbs.multiply(run[0], run[1], run[2], p, q, t);
      BigInteger[] joined = {
        Binomials.scale(kept, p, 1),
        Binomials.scale(value, q, 1),
        Binomials.scale(sum, q, 1).add(Binomials.scale(kept, t, 1))
      };
      assertThat(run).extracting(Limbs::toBigInteger).containsExactly(joined);
      Limbs.multiply(run[0], run[1], run[2], q | 1, q | 1, 0);
      Arrays.stream(run).forEach(number -> number.divide(q | 1));
      assertThat(run).extracting(Limbs::toBigInteger).containsExactly(joined);
      total.multiply(q);
      total.multiplyAndAdd(q, count, p);
      assertThat(total.toBigInteger())
          .isEqualTo(
              sum.multiply(BigInteger.valueOf(q).pow(2)).add(kept.multiply(BigInteger.valueOf(p))));
    }
  }

  @Test
  void narrowingKeepsTheLeadingLimbsOfBothResults() {
    for (int round = 0; round < 3000; round++) {
      long a =
          Math.max(
              1, (random.nextBoolean() ? -1L : random.nextLong()) >>> (2 + random.nextInt(60)));
      long b = random.nextLong(a);
      long c = a - b;
      BigInteger whole =
          round % 2 == 0 ? ones(1 + random.nextInt(400)) : new BigInteger(400, random).setBit(0);
      BigInteger part =
          round % 3 == 0
              ? whole
              : whole
                  .multiply(BigInteger.valueOf(b))
                  .divide(BigInteger.valueOf(a))
                  .add(BigInteger.ONE);
      Limbs x = new Limbs(Wide.of(part));
      Limbs v = new Limbs(Wide.of(whole));
      int kept = 50 + random.nextInt(450);
      Limbs.narrow(x, v, a, b, c, kept);
      BigInteger exactX = Binomials.scale(part, a, 1).subtract(Binomials.scale(whole, b, 1));
      BigInteger exactV = Binomials.scale(whole, c, 1);
      int dropped = exactV.bitLength() - v.toBigInteger().bitLength();
      assertThat(v.toBigInteger().bitLength())
          .isGreaterThanOrEqualTo(Math.min(kept, exactV.bitLength()))
          .isLessThanOrEqualTo(kept + Limbs.BITS);
      assertThat(v.toBigInteger()).isEqualTo(exactV.shiftRight(dropped));
      assertThat(x.toBigInteger()).isEqualTo(exactX.shiftRight(dropped));
    }
  }
}
