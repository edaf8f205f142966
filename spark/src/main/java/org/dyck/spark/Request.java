package org.dyck.spark;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dyck.catalogue.UsageException;
import org.dyck.dialect.Dialect;
import org.dyck.option.Selection;
import org.dyck.reader.item.Numeral;
import org.dyck.series.Range;
import org.dyck.text.Quote;

/** The options of a read, which is all that a task needs to make its rows. */
record Request(Map<String, String> options) implements Serializable {
  static final int MAX_PARTITIONS = 1_000_000;

  private static final List<String> OWN = List.of("size", "partitions", "sample", "seed");

  /** Refuses unknown options, and those that make no sense together. */
  Request {
    options = Map.copyOf(options);
    List<String> allowed =
        Stream.concat(Selection.OPTIONS.stream().filter(name -> !name.equals("from")), OWN.stream())
            .toList();
    options.keySet().forEach(name -> requireKnown(allowed, name));
    UsageException.refuse(!options.containsKey("size"), "the option size is needed");
    UsageException.refuse(
        options.containsKey("sample") != options.containsKey("seed"),
        "the options sample and seed go together: the number of rows, and a 64-bit integer");
  }

  static void requireKnown(List<String> allowed, String option) {
    if (!allowed.contains(option)) {
      throw new UsageException(
          "the option "
              + Quote.excerpt(option, 0)
              + " is not known; allowed: "
              + String.join(", ", allowed));
    }
  }

  /** Returns the number of words, which a full sweep needs to fit a long. */
  static long countForSweep(Range<?> range) {
    if (!hasLongRanks(range)) {
      throw new IllegalArgumentException(
          "size "
              + range.size()
              + " has "
              + Quote.number(range.count())
              + " words, and a full sweep takes at most 2^63 - 1; draw a sample instead");
    }
    return range.count().longValue();
  }

  static boolean hasLongRanks(Range<?> range) {
    return range.count().bitLength() < Long.SIZE;
  }

  Dialect<?> dialect() {
    Selection selection = new Selection();
    options.forEach(
        (name, value) -> {
          if (!OWN.contains(name)) {
            selection.set(name, value);
          }
        });
    return selection.dialect();
  }

  <W> Range<W> range(Dialect<W> dialect) {
    return dialect.range(new Numeral(Long.toString(number("size", 0, Integer.MAX_VALUE))));
  }

  boolean isSample() {
    return options.containsKey("sample");
  }

  /** Returns the number of rows before any filter. */
  long rows(Range<?> range) {
    if (!isSample()) {
      return countForSweep(range);
    }
    UsageException.refuse(
        range.count().signum() == 0, "size " + range.size() + " has no words to draw from");
    seed();
    return number("sample", 0, Long.MAX_VALUE);
  }

  /** Returns the partitions that were asked for, or 0. */
  int partitions() {
    return options.containsKey("partitions") ? (int) number("partitions", 1, MAX_PARTITIONS) : 0;
  }

  /** Takes a seed as signed or unsigned, as the command line does. */
  long seed() {
    String text = options.getOrDefault("seed", "");
    try {
      return text.startsWith("-") ? Long.parseLong(text) : Long.parseUnsignedLong(text);
    } catch (NumberFormatException e) {
      throw new UsageException(
          "the option seed must be a 64-bit integer, not " + Quote.excerpt(text, 0));
    }
  }

  private long number(String option, long least, long most) {
    String text = options.getOrDefault(option, "");
    BigInteger value;
    try {
      value = new Numeral(text).atLeast();
    } catch (NumberFormatException e) {
      throw new UsageException("the option " + option + ": " + e.getMessage());
    }
    UsageException.refuse(
        value.bitLength() >= Long.SIZE || value.longValue() < least || value.longValue() > most,
        "the option "
            + option
            + " must be from "
            + Quote.count(least)
            + " to "
            + Quote.count(most)
            + ", not "
            + Quote.excerpt(text, 0));
    return value.longValue();
  }
}
