package org.dyck.notation;

import java.math.BigInteger;
import org.dyck.arithmetic.Decimal;
import org.dyck.arithmetic.Products;
import org.dyck.text.Characters;
import org.dyck.text.Quote;

/**
 * Whole numbers to and from decimal text, in quasi-linear time. At millions of digits that is
 * hundreds of times faster than {@link BigInteger#BigInteger(String)}.
 */
public final class Numerals {
  /** The most digits read. No index of a word within the size limit has more. */
  public static final int MAX_DIGITS = 12_041_200;

  private static final String EXAMPLES = "write a whole number such as 1329, 1,329, 1e10 or 10^889";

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
    String given = text.toString();
    if (Characters.areDigits(given)) {
      return digits(given, given);
    }
    StringBuilder narrow = new StringBuilder(given.length());
    given
        .chars()
        .forEach(c -> narrow.append(Characters.isSpace(c) ? ' ' : (char) Characters.narrow(c)));
    String number = narrow.toString().strip();
    number = number.startsWith("+") ? number.substring(1) : number;
    if (number.startsWith("-") || number.startsWith("−")) {
      throw refusal(given, "is negative; only numbers from 0 up are allowed");
    }
    int mark = Math.max(number.indexOf('^'), Math.max(number.indexOf('e'), number.indexOf('E')));
    return mark < 0 ? grouped(number, given) : power(number, mark, given);
  }

  private static BigInteger power(String number, int mark, String given) {
    String head = number.substring(0, mark).strip();
    String tail = number.substring(mark + 1).strip();
    boolean scientific = number.charAt(mark) != '^';
    String exponentText = scientific && tail.startsWith("+") ? tail.substring(1) : tail;
    boolean fraction =
        !Characters.areDigits(head) && Characters.areDigits(head.replace(".", "").replace(",", ""));
    if (scientific
        && Characters.areDigits(exponentText)
        && (fraction || number.startsWith("E+", mark))) {
      throw refusal(
          given, "looks rounded, as by a spreadsheet, and may have lost digits; give every digit");
    }
    BigInteger base = grouped(head, given);
    BigInteger exponent = grouped(exponentText, given);
    int dropped = Math.max(0, base.bitLength() - 60);
    double baseDigits =
        Math.log10(Math.max(1, base.shiftRight(dropped).doubleValue())) + dropped * Math.log10(2);
    if (exponent.bitLength() > 30
        || (scientific ? baseDigits + exponent.intValue() : baseDigits * exponent.intValue())
            >= MAX_DIGITS) {
      throw tooLong(given);
    }
    return scientific
        ? Products.multiply(base, Decimal.powerOfTen(exponent.intValue()))
        : Products.power(base, exponent.intValue());
  }

  /** Reads digits, which one kind of separator may cut into thousands. */
  private static BigInteger grouped(String number, String given) {
    int first = 0;
    while (first < number.length() && isDigit(number.charAt(first))) {
      first++;
    }
    if (first > 0 && first == number.length()) {
      return digits(number, given);
    }
    if (first == 0 || !number.chars().allMatch(c -> isDigit(c) || ",_ .".indexOf(c) >= 0)) {
      throw refusal(given, "is not a number; " + EXAMPLES);
    }
    if (number.indexOf('.') >= 0) {
      throw refusal(given, "has a point, which may mark a fraction or thousands; " + EXAMPLES);
    }
    char separator = number.charAt(first);
    boolean thousands = first <= 3 && number.charAt(0) != '0' && (number.length() - first) % 4 == 0;
    for (int i = first; thousands && i < number.length(); i++) {
      thousands = (i - first) % 4 == 0 ? number.charAt(i) == separator : isDigit(number.charAt(i));
    }
    if (!thousands) {
      throw refusal(
          given,
          "is not grouped in thousands, so it may be a fraction or several columns; " + EXAMPLES);
    }
    return digits(number.replace(String.valueOf(separator), ""), given);
  }

  private static BigInteger digits(String digits, String given) {
    if (digits.length() > MAX_DIGITS) {
      throw tooLong(given);
    }
    return Decimal.parse(digits);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static NumberFormatException tooLong(String given) {
    return refusal(given, "is past the limit of " + Quote.count(MAX_DIGITS) + " digits");
  }

  private static NumberFormatException refusal(String given, String why) {
    return new NumberFormatException(Quote.excerpt(given, 0) + " " + why);
  }
}
