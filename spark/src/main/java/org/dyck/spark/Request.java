package org.dyck.spark;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.base.text.Quote;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.series.Range;
import org.dyck.word.literal.Numeral;

/** The options of a read, which is all that a task needs to make its rows. */
record Request(Map<String, String> options) implements Serializable {
  static final int MAX_PARTITIONS = 1_000_000;

  private static final String TABLE_OPTION = "option.";

  private static final Parameter<String> SIZE = own("size");
  private static final Parameter<String> PARTITIONS = own("partitions");
  private static final Parameter<String> SAMPLE = own("sample");
  private static final Parameter<String> SEED = own("seed");

  Request {
    // To a table of its catalog Spark adds properties of its own, and repeats the user's options
    // under a prefix.
    Map<String, String> given = new HashMap<>(options);
    Map<String, String> prefixed = new HashMap<>();
    given.forEach(
        (name, value) -> {
          if (name.startsWith(TABLE_OPTION)
              && given.containsKey(name.substring(TABLE_OPTION.length()))) {
            prefixed.put(name.substring(TABLE_OPTION.length()), value);
          }
        });
    Map<String, String> own = prefixed.isEmpty() ? given : prefixed;
    own.remove("path");
    options = Map.copyOf(own);
  }

  /** Returns this request with more options, which take the place of those that it has. */
  Request with(Map<String, String> more) {
    Map<String, String> all = new HashMap<>(options);
    all.putAll(new Request(more).options);
    return new Request(all);
  }

  private static Parameter<String> own(String name) {
    return Parameter.of(name, Type.text(""), "", "");
  }

  /**
   * Returns the family's dialect for options that may be its own, those of writing, or some others.
   */
  static Dialect<?> dialect(
      Catalogue catalogue, Map<String, String> options, Parameter<?>... others) {
    List<Parameter<?>> allowed = new ArrayList<>(catalogue.parameters());
    allowed.addAll(Common.WRITING);
    Collections.addAll(allowed, others);
    Selection selection = Selection.of(allowed, options);
    return catalogue.dialect(selection.with(SIZE, null));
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

  /** Refuses unknown options, and those that make no sense together. */
  Dialect<?> dialect() {
    Dialect<?> dialect = dialect(Catalogue.STANDARD, options, SIZE, PARTITIONS, SAMPLE, SEED);
    Problem.refuse(!options.containsKey(SIZE.name()), "the option size is needed");
    Problem.refuse(
        isSample() != options.containsKey(SEED.name()),
        "the options sample and seed go together: the number of rows, and a 64-bit integer");
    return dialect;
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
    Problem.refuse(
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
      throw Problem.usage(
          "the option seed must be a 64-bit integer, not " + Quote.excerpt(text, 0));
    }
  }

  private long number(String option, long least, long most) {
    String text = options.getOrDefault(option, "");
    BigInteger value;
    try {
      value = new Numeral(text).atLeast();
    } catch (NumberFormatException e) {
      throw Problem.usage("the option " + option + ": " + e.getMessage());
    }
    Problem.refuse(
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
