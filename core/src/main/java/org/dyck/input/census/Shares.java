package org.dyck.input.census;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The exact sum of each item's weights. All sums are fractions over one denominator, which grows as
 * it must.
 */
public final class Shares {
  private static final int DECIMALS = 6;

  /** One distinct item. Sums and shares are rounded to six decimals, half up. */
  public record Share(Object item, BigDecimal count, BigDecimal share, BigDecimal cumulative) {
    /** Returns the row as a line of the table, given the item's text. */
    public String line(String word) {
      return count.toPlainString()
          + "\t"
          + share.toPlainString()
          + "\t"
          + cumulative.toPlainString()
          + "\t"
          + word;
    }
  }

  /**
   * Writes a share in per cent with one decimal, or with more if it would else look like none or
   * all.
   */
  public static String percent(BigDecimal share) {
    BigDecimal exact = share.movePointRight(2);
    for (int decimals = 1; ; decimals++) {
      BigDecimal shown = exact.setScale(decimals, RoundingMode.HALF_UP);
      if (shown.compareTo(exact) == 0 || (shown.signum() > 0 && shown.intValue() < 100)) {
        return shown.toPlainString() + "%";
      }
    }
  }

  private static final class Sum {
    final Object item;

    /** The number of the tree that first had the item. */
    final long first;

    BigInteger numerator = BigInteger.ZERO;

    /** The common denominator as it was when this sum was last brought up to date. */
    BigInteger denominator;

    private @Nullable String text;

    Sum(Object item, long first, BigInteger denominator) {
      this.item = item;
      this.first = first;
      this.denominator = denominator;
    }

    String text() {
      if (text == null) {
        text = item.toString();
      }
      return text;
    }
  }

  private final Map<Object, Sum> sums = new HashMap<>();
  private final int countDecimals;
  private BigInteger denominator = BigInteger.ONE;
  private BigInteger total = BigInteger.ZERO;
  private long trees;

  /** Takes whether the sums are whole numbers, which are then written with no decimals. */
  Shares(boolean whole) {
    countDecimals = whole ? 0 : DECIMALS;
  }

  /** Splits one tree's weight among some items, in proportion to their ways. */
  void add(Map<Object, BigInteger> ways, Weight weight) {
    BigInteger all = BigInteger.ZERO;
    for (BigInteger some : ways.values()) {
      all = all.add(some);
    }
    BigInteger own = all.multiply(weight.denominator());
    BigInteger each = weight.numerator();
    if (!own.equals(denominator)) {
      BigInteger growth = own.divide(own.gcd(denominator));
      denominator = denominator.multiply(growth);
      total = total.multiply(growth);
      each = each.multiply(denominator.divide(own));
    }
    for (Map.Entry<Object, BigInteger> item : ways.entrySet()) {
      Sum sum = sums.get(item.getKey());
      if (sum == null) {
        sum = new Sum(item.getKey(), trees, denominator);
        sums.put(item.getKey(), sum);
      }
      sum.numerator = current(sum).add(each.multiply(item.getValue()));
    }
    total = total.add(each.multiply(all));
    trees++;
  }

  private BigInteger current(Sum sum) {
    if (!sum.denominator.equals(denominator)) {
      sum.numerator = sum.numerator.multiply(denominator.divide(sum.denominator));
      sum.denominator = denominator;
    }
    return sum.numerator;
  }

  int distinct() {
    return sums.size();
  }

  /** Whether there are items, but no weight to take shares of. */
  boolean isWeightless() {
    return trees > 0 && total.signum() == 0;
  }

  /** Equal sums go by first appearance, and those that first came in one tree alphabetically. */
  Stream<Share> rows() {
    List<Sum> sorted = new ArrayList<>(sums.values());
    sorted.forEach(this::current);
    sorted.sort(
        (a, b) -> {
          int order = b.numerator.compareTo(a.numerator);
          return order != 0
              ? order
              : a.first != b.first ? Long.compare(a.first, b.first) : a.text().compareTo(b.text());
        });
    BigInteger[] soFar = new BigInteger[sorted.size()];
    Arrays.setAll(
        soFar, i -> i == 0 ? sorted.get(0).numerator : soFar[i - 1].add(sorted.get(i).numerator));
    return IntStream.range(0, soFar.length)
        .mapToObj(
            i ->
                new Share(
                    sorted.get(i).item,
                    rounded(sorted.get(i).numerator, denominator, countDecimals),
                    rounded(sorted.get(i).numerator, total, DECIMALS),
                    rounded(soFar[i], total, DECIMALS)));
  }

  private static BigDecimal rounded(BigInteger part, BigInteger whole, int decimals) {
    return new BigDecimal(part).divide(new BigDecimal(whole), decimals, RoundingMode.HALF_UP);
  }
}
