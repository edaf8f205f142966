package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Some numbers that are known modulo more and more primes, by the Chinese remainder theorem. */
public final class Remainders {
  /** A fraction is taken only if it is so many bits shorter than chance would allow. */
  private static final int SPARE_BITS = 10;

  private static final int MOST_PRIMES = 400;

  /** Each lies between −modulus/2 and modulus/2. */
  public final BigInteger[] values;

  private BigInteger modulus = BigInteger.ONE;

  public Remainders(int count) {
    values = new BigInteger[count];
    Arrays.fill(values, BigInteger.ZERO);
  }

  /** Takes their residues for one more prime, and returns whether that changed any of them. */
  public boolean add(BigInteger prime, IntToLongFunction residue) {
    BigInteger inverse = modulus.modInverse(prime);
    BigInteger both = modulus.multiply(prime);
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      BigInteger step =
          BigInteger.valueOf(residue.applyAsLong(i))
              .subtract(values[i])
              .mod(prime)
              .multiply(inverse)
              .mod(prime);
      changed |= step.signum() != 0;
      values[i] = values[i].add(step.multiply(modulus));
      if (values[i].shiftLeft(1).compareTo(both) > 0) {
        values[i] = values[i].subtract(both);
      }
    }
    modulus = both;
    return changed;
  }

  /**
   * Rebuilds whole numbers with no common factor from their ratios in one field after another,
   * until they pass a check. A field that gives null, or another length than the first, is unlucky
   * and is passed over. Returns null if more primes no longer change numbers that fail.
   */
  public static BigInteger @Nullable [] lift(
      Function<Field, double @Nullable []> ratios, Predicate<BigInteger[]> check) {
    Remainders known = null;
    BigInteger[] failed = null;
    Field field = Field.FIRST;
    for (int primes = 0; primes < MOST_PRIMES; primes++) {
      double[] residues = ratios.apply(field);
      if (known == null && residues == null) {
        return null;
      } else if (residues != null && (known == null || residues.length == known.values.length)) {
        known = known != null ? known : new Remainders(residues.length);
        known.add(field.prime, i -> (long) residues[i]);
        BigInteger[] whole = known.cleared();
        if (whole != null && Arrays.equals(whole, failed)) {
          return null;
        } else if (whole != null && check.test(whole)) {
          return whole;
        }
        failed = whole;
      }
      field = field.next();
    }
    return null;
  }

  /**
   * Reads the values as short fractions, and returns them times their common denominator; or null.
   */
  private BigInteger @Nullable [] cleared() {
    int bits = (modulus.bitLength() - SPARE_BITS) / 2;
    BigInteger common = BigInteger.ONE;
    for (BigInteger value : values) {
      common = common.multiply(denominator(value.multiply(common).mod(modulus), bits));
      if (common.bitLength() > bits) {
        return null;
      }
    }
    BigInteger[] whole = new BigInteger[values.length];
    for (int i = 0; i < whole.length; i++) {
      BigInteger residue = values[i].multiply(common).mod(modulus);
      whole[i] = residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }
    return whole;
  }

  /** Runs Euclid's algorithm until the remainder, which is then the numerator, has so few bits. */
  private BigInteger denominator(BigInteger residue, int bits) {
    BigInteger[] remainders = {modulus, residue};
    BigInteger[] cofactors = {BigInteger.ZERO, BigInteger.ONE};
    while (remainders[1].bitLength() > bits) {
      BigInteger[] division = remainders[0].divideAndRemainder(remainders[1]);
      remainders = new BigInteger[] {remainders[1], division[1]};
      cofactors =
          new BigInteger[] {
            cofactors[1], cofactors[0].subtract(division[0].multiply(cofactors[1]))
          };
    }
    return cofactors[1].abs();
  }
}
