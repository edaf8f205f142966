package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import org.dyck.base.work.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The positive roots up to 2 of a polynomial in x with no repeated factor, from the least up. Each
 * gets an interval of its own by halving, until Descartes's rule of signs counts one root or none:
 * Collins and Akritas, <i>Polynomial real root isolation using Descartes's rule of signs</i>
 * (1976).
 */
public final class PositiveRoots {
  /**
   * The interval from start/2^depth to (start + 1)/2^depth.
   *
   * @param stretched the polynomial with that interval moved to the one from 0 to 1
   * @param isNew whether its left end has yet to be looked at
   */
  private record Interval(BigInteger start, int depth, List<BigInteger> stretched, boolean isNew) {}

  private final Polynomial polynomial;
  private final Deque<Interval> open = new ArrayDeque<>();

  public PositiveRoots(Polynomial polynomial) {
    this.polynomial = polynomial;
    BigInteger[] numbers = polynomial.numbers(Variable.X);
    Arrays.setAll(numbers, i -> numbers[i].shiftLeft(i));
    open.push(new Interval(BigInteger.ZERO, -1, List.of(numbers), false));
  }

  /**
   * Returns the next root, as a source of so many bits as are asked for; or null after the last.
   */
  public @Nullable IntFunction<Complex> next() {
    while (!open.isEmpty()) {
      Interval interval = open.pop();
      BigInteger[] numbers = interval.stretched.toArray(new BigInteger[0]);
      if (interval.isNew && numbers[0].signum() == 0) {
        open.push(new Interval(interval.start, interval.depth, interval.stretched, false));
        return bits -> Complex.of(interval.start, bits).scaled(-interval.depth);
      }
      BigInteger[] reversed = new BigInteger[numbers.length];
      Arrays.setAll(reversed, i -> numbers[numbers.length - 1 - i]);
      int changes = changesOfSign(numbers) == 0 ? 0 : changesOfSign(shifted(reversed));
      if (changes == 1) {
        int sign = numbers[numbers[0].signum() == 0 ? 1 : 0].signum();
        return bits -> refined(interval, sign, bits);
      } else if (changes > 1) {
        Arrays.setAll(numbers, i -> numbers[i].shiftLeft(numbers.length - 1 - i));
        BigInteger start = interval.start.shiftLeft(1);
        open.push(
            new Interval(
                start.add(BigInteger.ONE), interval.depth + 1, List.of(shifted(numbers)), true));
        open.push(new Interval(start, interval.depth + 1, List.of(numbers), false));
      }
    }
    return null;
  }

  /** Returns the polynomial at x + 1. */
  private static BigInteger[] shifted(BigInteger[] numbers) {
    Effort.spend((long) numbers.length * numbers.length * (10 + Kronecker.longest(numbers) / 100));
    BigInteger[] shifted = numbers.clone();
    for (int k = 0; k < shifted.length; k++) {
      for (int i = shifted.length - 2; i >= k; i--) {
        shifted[i] = shifted[i].add(shifted[i + 1]);
      }
    }
    return shifted;
  }

  private static int changesOfSign(BigInteger[] numbers) {
    int changes = 0;
    int last = 0;
    for (BigInteger number : numbers) {
      changes += last * number.signum() < 0 ? 1 : 0;
      if (number.signum() != 0) {
        last = number.signum();
      }
    }
    return changes;
  }

  /** Takes Newton's steps, and halves the interval where one would leave it. */
  private Complex refined(Interval interval, int signAtLeft, int bits) {
    int working =
        bits + interval.depth + 2 * (polynomial.bits() + polynomial.degree(Variable.X)) + 64;
    Complex[] coefficients = Complex.coefficients(polynomial, Variable.X, working);
    Complex left = Complex.of(interval.start, working).scaled(-interval.depth);
    Complex right = left.plus(Complex.of(1, working).scaled(-interval.depth));
    Complex x = left.plus(right).scaled(-1);
    while (true) {
      Complex[] taylor = x.taylor(coefficients, 2);
      Complex next = taylor[1].isZero() ? left : x.minus(taylor[0].over(taylor[1]));
      if (x.isNear(next, bits + 8)) {
        return next.withBits(bits);
      } else if (taylor[0].signum() == signAtLeft) {
        left = x;
      } else {
        right = x;
      }
      x =
          next.minus(left).signum() > 0 && right.minus(next).signum() > 0
              ? next
              : left.plus(right).scaled(-1);
    }
  }
}
