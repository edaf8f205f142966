package org.dyck.notation;

import java.math.BigInteger;
import org.dyck.arithmetic.Decimal;
import org.dyck.arithmetic.Products;
import org.dyck.text.Characters;
import org.dyck.text.Quote;

/** Reads one number in the spellings of {@link Numerals#parse(CharSequence)}. */
final class NumeralParser {
  private static final String EXAMPLES = "write a whole number such as 1329, 1,329, 1e10 or 10^889";

  private final String given;
  private final int maxDigits;

  NumeralParser(String given, int maxDigits) {
    this.given = given;
    this.maxDigits = maxDigits;
  }

  BigInteger parse() {
    if (Characters.areDigits(given)) {
      return digits(given);
    }
    StringBuilder narrow = new StringBuilder(given.length());
    given
        .chars()
        .forEach(c -> narrow.append(Characters.isSpace(c) ? ' ' : (char) Characters.narrow(c)));
    String number = narrow.toString().strip();
    number = number.startsWith("+") ? number.substring(1) : number;
    if (number.startsWith("-") || number.startsWith("−")) {
      throw refusal("is negative; only numbers from 0 up are allowed");
    }
    int mark = Math.max(number.indexOf('^'), Math.max(number.indexOf('e'), number.indexOf('E')));
    return mark < 0 ? grouped(number) : power(number, mark);
  }

  private BigInteger power(String number, int mark) {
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
          "looks rounded, as by a spreadsheet, and may have lost digits; give every digit");
    }
    BigInteger base = grouped(head);
    BigInteger exponent = grouped(exponentText);
    int dropped = Math.max(0, base.bitLength() - 60);
    double baseDigits =
        Math.log10(Math.max(1, base.shiftRight(dropped).doubleValue())) + dropped * Math.log10(2);
    if (exponent.bitLength() > 30
        || (scientific ? baseDigits + exponent.intValue() : baseDigits * exponent.intValue())
            >= maxDigits) {
      throw tooLong();
    }
    return scientific
        ? Products.multiply(base, Decimal.powerOfTen(exponent.intValue()))
        : Products.power(base, exponent.intValue());
  }

  /** Reads digits, which one kind of separator may cut into thousands. */
  private BigInteger grouped(String number) {
    int first = 0;
    while (first < number.length() && isDigit(number.charAt(first))) {
      first++;
    }
    if (first > 0 && first == number.length()) {
      return digits(number);
    }
    if (first == 0 || !number.chars().allMatch(c -> isDigit(c) || ",_ .".indexOf(c) >= 0)) {
      throw refusal("is not a number; " + EXAMPLES);
    }
    if (number.indexOf('.') >= 0) {
      throw refusal("has a point, which may mark a fraction or thousands; " + EXAMPLES);
    }
    char separator = number.charAt(first);
    boolean thousands = first <= 3 && number.charAt(0) != '0' && (number.length() - first) % 4 == 0;
    for (int i = first; thousands && i < number.length(); i++) {
      thousands = (i - first) % 4 == 0 ? number.charAt(i) == separator : isDigit(number.charAt(i));
    }
    if (!thousands) {
      throw refusal(
          "is not grouped in thousands, so it may be a fraction or several columns; " + EXAMPLES);
    }
    return digits(number.replace(String.valueOf(separator), ""));
  }

  private BigInteger digits(String digits) {
    if (digits.length() > maxDigits) {
      throw tooLong();
    }
    return Decimal.parse(digits);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private NumberFormatException tooLong() {
    return refusal("is past the limit of " + Quote.count(maxDigits) + " digits");
  }

  private NumberFormatException refusal(String why) {
    return new NumberFormatException(Quote.excerpt(given, 0) + " " + why);
  }
}
