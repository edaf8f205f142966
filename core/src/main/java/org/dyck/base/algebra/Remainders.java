package org.dyck.base.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.dyck.base.work.Effort;
import org.jspecify.annotations.Nullable;

/** Some numbers that are known modulo more and more primes, by the Chinese remainder theorem. */
public final class Remainders {
  /** A number or a fraction is taken only if it is so many bits shorter than chance would allow. */
  private static final int SPARE_BITS = 12;

  /** Each lies between −modulus/2 and modulus/2. */
  public final BigInteger[] values;

  private BigInteger modulus = BigInteger.ONE;

  public Remainders(int count) {
    values = new BigInteger[count];
    Arrays.fill(values, BigInteger.ZERO);
  }

  /** Returns the bits of the product of the primes so far. */
  public int bits() {
    return modulus.bitLength();
  }

  /** Takes their residues for one more prime, and returns whether that changed any of them. */
  public boolean add(long prime, IntToLongFunction residue) {
    Modulus field = new Modulus(prime);
    long inverse = field.inverse(field.of(modulus));
    BigInteger both = modulus.multiply(BigInteger.valueOf(prime));
    BigInteger half = both.shiftRight(1);
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      long gap = residue.applyAsLong(i) - (values[i].signum() == 0 ? 0 : field.of(values[i]));
      if (gap % prime != 0) {
        Effort.spend(150 + bits() / 4);
        changed = true;
        long step = field.times(gap % prime + (gap < 0 ? prime : 0), inverse);
        values[i] = values[i].add(modulus.multiply(BigInteger.valueOf(step)));
        if (values[i].compareTo(half) > 0) {
          values[i] = values[i].subtract(both);
        }
      }
    }
    modulus = both;
    return changed;
  }

  /**
   * Reads the values as short fractions, and returns them times their common denominator; or null.
   */
  public BigInteger @Nullable [] cleared() {
    int most = bits() - SPARE_BITS;
    BigInteger common = BigInteger.ONE;
    for (BigInteger value : values) {
      BigInteger scaled = centred(value.multiply(common));
      if (scaled.bitLength() > most) {
        common = common.multiply(denominator(scaled.abs(), most / 2));
        if (common.bitLength() > most / 2) {
          return null;
        }
      }
    }
    BigInteger[] whole = new BigInteger[values.length];
    for (int i = 0; i < whole.length; i++) {
      whole[i] = centred(values[i].multiply(common));
    }
    return Kronecker.longest(whole) > most ? null : whole;
  }

  private BigInteger centred(BigInteger value) {
    Effort.spend(20);
    if (value.bitLength() < bits() - 2) {
      return value;
    }
    BigInteger residue = value.mod(modulus);
    return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
  }

  /** Runs Euclid's algorithm until the remainder, which is then the numerator, has so few bits. */
  private BigInteger denominator(BigInteger residue, int bits) {
    Effort.spend(bits * (100L + bits / 8));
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
