package org.dyck.series;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.stream.Stream;
import org.dyck.arithmetic.Decimal;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/** Decimal numerals with no leading zero: the series that the paper's axioms are modelled on. */
final class NaturalFamily implements Family {
  @Override
  public String alphabet() {
    return "0123456789";
  }

  @Override
  public int maxSize() {
    return 50_000;
  }

  @Override
  public void checkRules(String text) {
    if (text.startsWith("0")) {
      throw new MalformedWordException("found a leading zero; a numeral starts with 1 to 9", 1);
    }
  }

  @Override
  public Iterator<BigInteger> counts() {
    return Stream.iterate(BigInteger.valueOf(9), BigInteger.TEN::multiply).iterator();
  }

  @Override
  public Walk walk(int size) {
    return new Walk() {
      private int left = size;
      private @Nullable BigInteger endings;

      @Override
      public boolean allows(int letter) {
        return letter != '0' || left < size;
      }

      @Override
      public BigInteger count(int letter) {
        if (endings == null) {
          endings = Decimal.powerOfTen(left - 1);
        }
        return allows(letter) ? endings : BigInteger.ZERO;
      }

      @Override
      public void append(int letter) {
        left--;
        endings = endings == null ? null : endings.divide(BigInteger.TEN);
      }
    };
  }
}
