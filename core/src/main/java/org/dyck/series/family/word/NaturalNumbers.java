package org.dyck.series.family.word;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Decimal;
import org.dyck.base.arithmetic.Products;
import org.dyck.series.family.Alphabet;
import org.dyck.series.family.Letterwise;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.ranking.Prefix;
import org.dyck.word.MalformedWordException;

/** Decimal numerals with no leading zero: the series that the paper's axioms are modelled on. */
public final class NaturalNumbers extends Letterwise<String> {
  /** Makes the family. */
  public NaturalNumbers() {
    super(new Alphabet("0123456789"), 1);
  }

  @Override
  protected Prefix start(int size) {
    return new Prefix() {
      private boolean begun;

      @Override
      public boolean allows(int letter) {
        return begun || letter > 0;
      }

      @Override
      public void append(int letter) {
        begun = true;
      }
    };
  }

  @Override
  protected void checkRules(String text) {
    throw new MalformedWordException("found a leading zero; a numeral starts with 1 to 9", 1);
  }

  @Override
  public WalkPlan<String> plan() {
    return WalkPlan.nested(spelling, 1, new int[10]).matching("(?!0).*");
  }

  @Override
  public BigInteger count(int size) {
    return size == 0 ? ONE : Decimal.powerOfTen(size - 1).multiply(BigInteger.valueOf(9));
  }

  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    return least(count).subtract(ONE);
  }

  @Override
  public int estimateSize(BigInteger index) {
    return 1 + (int) Math.max(0, Products.log2(index) * Math.log10(2) - 1e-6);
  }

  @Override
  public BigInteger rank(String word, int size, BigInteger count) {
    return size == 0 ? ZERO : Decimal.parse(word).subtract(least(count));
  }

  @Override
  public String unrank(int size, BigInteger rank, BigInteger count) {
    return size == 0 ? "" : Decimal.format(rank.add(least(count)));
  }

  /** The least numeral of n digits is 10^(n − 1), and there are nine times as many. */
  private static BigInteger least(BigInteger count) {
    return count.divide(BigInteger.valueOf(9));
  }
}
