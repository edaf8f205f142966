package org.dyck.notation;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Decimal;
import org.dyck.base.text.Require;
import org.dyck.word.literal.Numeral;

/**
 * Whole numbers to and from decimal text, in quasi-linear time. At millions of digits that is
 * hundreds of times faster than {@link BigInteger#BigInteger(String)}.
 */
public final class Numerals {
  /** The most digits read. No index of a word within the size limit has more. */
  public static final int MAX_DIGITS = Numeral.MAX_DIGITS;

  private Numerals() {}

  /** Returns the plain decimal digits of a number, with a minus sign if it is negative. */
  public static String format(BigInteger value) {
    return value.signum() < 0 ? "-" + Decimal.format(value.negate()) : Decimal.format(value);
  }

  /**
   * Reads a number from 0 up, written as {@code 0002}, {@code +7}, {@code 1,329}, {@code 1_329},
   * {@code 1 329}, {@code 1e10} or {@code 10^889}.
   *
   * @throws NumberFormatException for anything else, saying why: a sign, a fraction, groups that
   *     are not thousands, a spreadsheet's rounded {@code 1.23457E+15}, or more than {@link
   *     #MAX_DIGITS} digits
   */
  public static BigInteger parse(CharSequence text) {
    return parse(text, MAX_DIGITS);
  }

  /**
   * Reads a number as {@link #parse(CharSequence)} does, under a lower limit. A longer number,
   * however short its spelling, is refused before it is computed.
   *
   * @throws NumberFormatException also if the number has more than {@code maxDigits} digits
   * @throws IllegalArgumentException unless {@code maxDigits} is from 1 to {@link #MAX_DIGITS}
   */
  public static BigInteger parse(CharSequence text, int maxDigits) {
    return new Numeral(
            text.toString(), Require.within("number of digits", maxDigits, 1, MAX_DIGITS))
        .value();
  }
}
