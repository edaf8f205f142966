package org.dyck.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.dyck.base.algebra.Field;
import org.dyck.base.algebra.Kronecker;

/**
 * The first terms a(0), a(1), … of a series, each a polynomial in q that may have negative powers.
 * Often only the terms b(m) = a(offset + period·m) are not 0, and then only those are fitted.
 */
final class Terms {
  /** For each n, the coefficients by their power of q. None is 0. */
  final List<SortedMap<Integer, BigInteger>> all;

  final int offset;
  final int period;

  /** The terms that are not 0. */
  final int filled;

  Terms(List<SortedMap<Integer, BigInteger>> all) {
    this.all = all;
    int[] places = IntStream.range(0, all.size()).filter(n -> !all.get(n).isEmpty()).toArray();
    filled = places.length;
    offset = filled == 0 ? 0 : places[0];
    BigInteger common = BigInteger.ZERO;
    for (int n : places) {
      common = common.gcd(BigInteger.valueOf(n - offset));
    }
    period = Math.max(1, common.intValue());
  }

  static Terms of(List<BigInteger> numbers) {
    List<SortedMap<Integer, BigInteger>> all = new ArrayList<>();
    for (BigInteger number : numbers) {
      all.add(new TreeMap<>(number.signum() == 0 ? Map.of() : Map.of(0, number)));
    }
    return new Terms(all);
  }

  /** Returns the number of the terms b(m). */
  int count() {
    return (all.size() - 1 - offset) / period + 1;
  }

  /** Returns how many terms a(n) the first so many b(m) span. */
  int span(int count) {
    return Math.min(all.size(), offset + period * count);
  }

  /** Returns a(n) at q = 1. */
  BigInteger at(int n) {
    return all.get(n).values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns all the b(m) at q = 1. */
  BigInteger[] packed() {
    return IntStream.range(0, count())
        .mapToObj(m -> at(offset + period * m))
        .toArray(BigInteger[]::new);
  }

  /** Returns a function from q to the first so many b(m) in a field. */
  DoubleFunction<double[]> in(Field field, int count) {
    double[][] residues = new double[count][];
    int[] lowest = new int[count];
    for (int m = 0; m < count; m++) {
      SortedMap<Integer, BigInteger> term = all.get(offset + period * m);
      lowest[m] = term.isEmpty() ? 0 : term.firstKey();
      residues[m] = new double[term.isEmpty() ? 0 : term.lastKey() - lowest[m] + 1];
      for (Map.Entry<Integer, BigInteger> part : term.entrySet()) {
        residues[m][part.getKey() - lowest[m]] = field.of(part.getValue());
      }
    }
    return q -> {
      double[] values = new double[count];
      for (int m = 0; m < count; m++) {
        for (int k = residues[m].length - 1; k >= 0; k--) {
          values[m] = field.reduced(values[m] * q + residues[m][k]);
        }
        values[m] =
            field.times(
                values[m], field.power(lowest[m] < 0 ? field.inverse(q) : q, Math.abs(lowest[m])));
      }
      return values;
    };
  }

  /**
   * Puts B = Σ b(m)·xᵐ in the place of A in a polynomial, exactly, and returns as many terms of the
   * result, each times a positive number. For q it takes a power of two so large that the powers of
   * q cannot cancel each other.
   */
  BigInteger[] substituted(List<Equation.Term> polynomial) {
    // With x·q^slope for x, and B times q^lift, no power of q is negative.
    int lift = filled == 0 ? 0 : Math.max(0, -all.get(offset).firstKey());
    int slope = 0;
    for (int m = 1; m < count(); m++) {
      SortedMap<Integer, BigInteger> term = all.get(offset + period * m);
      slope = Math.max(slope, term.isEmpty() ? 0 : (m - 1 - term.firstKey() - lift) / m);
    }
    int degree = polynomial.stream().mapToInt(Equation.Term::aPower).max().orElse(0);
    int bits = bitsOfResult(polynomial, degree);
    BigInteger[] b = new BigInteger[count()];
    for (int m = 0; m < b.length; m++) {
      b[m] = BigInteger.ZERO;
      for (Map.Entry<Integer, BigInteger> part : all.get(offset + period * m).entrySet()) {
        b[m] = b[m].add(part.getValue().shiftLeft(bits * (part.getKey() + lift + slope * m)));
      }
    }
    BigInteger[] sum = new BigInteger[b.length];
    Arrays.fill(sum, BigInteger.ZERO);
    BigInteger[] power = {BigInteger.ONE};
    for (int j = 0; j <= degree; j++) {
      power = j <= 1 ? (j == 0 ? power : b) : Kronecker.multiplySigned(power, b, b.length);
      for (Equation.Term term : polynomial) {
        int shift = bits * (term.qPower() + slope * term.xPower() + lift * (degree - j));
        for (int m = 0;
            term.aPower() == j && m < Math.min(power.length, b.length - term.xPower());
            m++) {
          sum[m + term.xPower()] =
              sum[m + term.xPower()].add(power[m].multiply(term.coefficient()).shiftLeft(shift));
        }
      }
    }
    return sum;
  }

  /**
   * With q, no term has a negative coefficient, so the powers of B at q = 1 bound those of the
   * result.
   */
  private int bitsOfResult(List<Equation.Term> polynomial, int degree) {
    if (polynomial.stream().allMatch(term -> term.qPower() == 0)
        && all.stream()
            .allMatch(term -> term.isEmpty() || (term.size() == 1 && term.containsKey(0)))) {
      return 0;
    }
    BigInteger[] atOne = packed();
    BigInteger[] power = atOne;
    int bits = Kronecker.longest(power);
    for (int j = 2; j <= degree; j++) {
      power = Kronecker.multiplySigned(power, atOne, atOne.length);
      bits = Math.max(bits, Kronecker.longest(power));
    }
    return bits
        + polynomial.stream()
            .map(term -> term.coefficient().abs())
            .reduce(BigInteger.ZERO, BigInteger::add)
            .bitLength()
        + 2;
  }

  /** Turns a polynomial in x and B into one in x and A, where A(x) = x^offset·B(x^period). */
  Equation unpacked(List<Equation.Term> polynomial) {
    int least =
        polynomial.stream()
            .mapToInt(term -> period * term.xPower() - offset * term.aPower())
            .min()
            .orElse(0);
    return new Equation(
        polynomial.stream()
            .map(
                term ->
                    new Equation.Term(
                        term.coefficient(),
                        period * term.xPower() - offset * term.aPower() - least,
                        term.qPower(),
                        term.aPower()))
            .toList());
  }
}
