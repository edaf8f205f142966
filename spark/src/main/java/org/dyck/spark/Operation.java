package org.dyck.spark;

import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.dyck.base.text.Quote;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Message;
import org.dyck.notation.Numerals;
import org.dyck.series.Range;
import org.dyck.word.literal.Numeral;

/** The SQL functions, one row each. Every argument comes as text. */
enum Operation {
  INDEX("word") {
    @Override
    <W> Object apply(Dialect<W> dialect, String[] arguments, Consumer<Message> notes) {
      return Numerals.format(dialect.series.index(dialect.read(arguments[0], notes)));
    }
  },
  WORD("index") {
    @Override
    <W> Object apply(Dialect<W> dialect, String[] arguments, Consumer<Message> notes) {
      return dialect.write(dialect.word(new Numeral(arguments[0])));
    }
  },
  RANK("word") {
    @Override
    <W> Object apply(Dialect<W> dialect, String[] arguments, Consumer<Message> notes) {
      W word = dialect.read(arguments[0], notes);
      return Numerals.format(dialect.series.rangeOf(word).rank(word));
    }
  },
  UNRANK("rank", "size") {
    @Override
    <W> Object apply(Dialect<W> dialect, String[] arguments, Consumer<Message> notes) {
      Range<W> range = dialect.range(new Numeral(arguments[1]));
      return dialect.write(range.unrank(dialect.place("rank", new Numeral(arguments[0]), range)));
    }
  },
  STATISTIC("word", "name") {
    @Override
    <W> Object apply(Dialect<W> dialect, String[] arguments, Consumer<Message> notes) {
      return dialect.measure(arguments[1]).of(dialect.read(arguments[0], notes));
    }
  },
  OCCURRENCES("word", "pattern") {
    @Override
    <W> Object apply(Dialect<W> dialect, String[] arguments, Consumer<Message> notes) {
      return dialect.mark(arguments[1]).of(dialect.read(arguments[0], notes));
    }
  },
  /**
   * The canonical form, which is in the family {@code topology} unless the options say otherwise.
   */
  TOPOLOGY("newick") {
    @Override
    <W> Object apply(Dialect<W> dialect, String[] arguments, Consumer<Message> notes) {
      return dialect.write(dialect.read(arguments[0], notes));
    }
  };

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> parameters;

  Operation(String... parameters) {
    this.parameters = List.of(parameters);
  }

  /** Returns a string or, for a statistic or a pattern, a long. */
  abstract <W> Object apply(Dialect<W> dialect, String[] arguments, Consumer<Message> notes);

  DataType resultType() {
    return this == STATISTIC || this == OCCURRENCES ? DataTypes.LongType : DataTypes.StringType;
  }

  @Override
  public String toString() {
    return Quote.name(this);
  }
}
