package org.dyck.word.literal;

import java.math.BigInteger;
import org.dyck.base.arithmetic.Decimal;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, checked but not yet computed. A few letters can spell millions of
 * digits, so limits are tested on {@link #atLeast}, which costs next to nothing.
 */
public final class Numeral {
  /** The most digits read. */
  public static final int MAX_DIGITS = 12_041_200;

  private static final String EXAMPLES = "write a whole number such as 1329, 1,329 or 1e889";

  /** Numbers of up to so many digits are computed at once. */
  private static final int SHORT_DIGITS = 2_000;

  private final String given;
  private final int maxDigits;

  /** The number is digits^exponent, or digits·10^exponent if it is scientific. */
  private String digits = "";

  private int exponent = 1;
  private boolean scientific;
  private @Nullable BigInteger value;

  /** Reads a text, or throws {@link NumberFormatException}. */
  public Numeral(String given) {
    this(given, MAX_DIGITS);
  }

  /** The same under a lower limit. */
  public Numeral(String given, int maxDigits) {
    this.given = given;
    this.maxDigits = maxDigits;
    if (Characters.areDigits(given)) {
      digits = limited(given);
      return;
    }
    StringBuilder narrow = new StringBuilder(given.length());
    for (int i = 0; i < given.length(); i++) {
      char c = given.charAt(i);
      narrow.append(Characters.isSpace(c) ? ' ' : (char) Characters.narrow(c));
    }
    String number = narrow.toString().strip();
    if (number.startsWith("+")) {
      number = number.substring(1);
    }
    if (number.startsWith("-") || number.startsWith("−")) {
      throw refusal("is negative; only numbers from 0 up are allowed");
    }
    int mark = Math.max(number.indexOf('^'), Math.max(number.indexOf('e'), number.indexOf('E')));
    if (mark < 0) {
      digits = grouped(number);
    } else {
      power(number, mark);
    }
  }

  /** Returns the number. */
  public BigInteger value() {
    if (value == null) {
      BigInteger base = Decimal.parse(digits);
      value =
          scientific
              ? Products.multiply(base, Decimal.powerOfTen(exponent))
              : exponent == 1 ? base : Products.power(base, exponent);
    }
    return value;
  }

  /** Returns whether computing the number takes noticeable time. */
  public boolean isLong() {
    return (exponent > 1 || digits.length() > SHORT_DIGITS) && log10() > SHORT_DIGITS;
  }

  /** Returns the number if it is short, and else one that is less by about a millionth. */
  public BigInteger atLeast() {
    if (!isLong()) {
      return value();
    }
    double bits = log10() / Math.log10(2) - 1e-6;
    return BigInteger.valueOf((long) Math.pow(2, 52 + bits % 1)).shiftLeft((int) bits - 52);
  }

  @Override
  public String toString() {
    return Quote.number(atLeast());
  }

  private double log10() {
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    int end = Math.min(digits.length(), start + 17);
    long leading = Long.parseLong(digits.substring(start, end));
    double log = Math.log10((double) leading) + (digits.length() - end);
    return leading == 0 ? 0 : scientific ? log + exponent : log * exponent;
  }

  private void power(String number, int mark) {
    String head = number.substring(0, mark).strip();
    String tail = number.substring(mark + 1).strip();
    scientific = number.charAt(mark) != '^';
    String exponentText = scientific && tail.startsWith("+") ? tail.substring(1) : tail;
    boolean fraction =
        !Characters.areDigits(head) && Characters.areDigits(head.replace(".", "").replace(",", ""));
    if (scientific
        && Characters.areDigits(exponentText)
        && (fraction || number.startsWith("E+", mark))) {
      throw refusal(
          "looks rounded, as by a spreadsheet, and may have lost digits; give every digit");
    }
    digits = grouped(head);
    String power = grouped(exponentText).replaceFirst("^0+(?=.)", "");
    exponent = power.length() > 9 ? -1 : Integer.parseInt(power);
    if (exponent < 0 || log10() >= maxDigits || (scientific && exponent >= maxDigits)) {
      throw tooLong();
    }
  }

  /** Reads digits, which one kind of separator may cut into thousands. */
  private String grouped(String number) {
    int first = 0;
    while (first < number.length() && Characters.isDigit(number.charAt(first))) {
      first++;
    }
    if (first > 0 && first == number.length()) {
      return limited(number);
    }
    if (first == 0
        || !number.chars().allMatch(c -> Characters.isDigit(c) || ",_ .".indexOf(c) >= 0)) {
      throw refusal("is not a number; " + EXAMPLES);
    }
    if (number.indexOf('.') >= 0) {
      throw refusal("has a point, which may mark a fraction or thousands; " + EXAMPLES);
    }
    char separator = number.charAt(first);
    boolean thousands = first <= 3 && number.charAt(0) != '0' && (number.length() - first) % 4 == 0;
    for (int i = first; thousands && i < number.length(); i++) {
      thousands =
          (i - first) % 4 == 0
              ? number.charAt(i) == separator
              : Characters.isDigit(number.charAt(i));
    }
    if (!thousands) {
      throw refusal(
          "is not grouped in thousands, so it may be a fraction or several columns; " + EXAMPLES);
    }
    return limited(number.replace(String.valueOf(separator), ""));
  }

  private String limited(String plain) {
    if (plain.length() > maxDigits) {
      throw tooLong();
    }
    return plain;
  }

  private NumberFormatException tooLong() {
    NumberFormatException refusal =
        refusal("is past the limit of " + Quote.count(maxDigits) + " digits");
    refusal.initCause(new LimitException(refusal.getMessage()));
    return refusal;
  }

  private NumberFormatException refusal(String why) {
    return new NumberFormatException(Quote.excerpt(given, 0) + " " + why);
  }
}
