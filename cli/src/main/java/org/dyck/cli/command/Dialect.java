package org.dyck.cli.command;

import org.dyck.cli.io.Grammar;
import org.dyck.cli.io.Item;
import org.dyck.notation.Letters;
import org.dyck.series.Range;
import org.dyck.series.Series;
import org.dyck.text.Require;
import org.jspecify.annotations.Nullable;

/** A series, with the way that the options say its words are read and written. */
abstract class Dialect<W> {
  final Series<W> series;
  final @Nullable Range<W> required;

  Dialect(Series<W> series, ReadOptions read) {
    this.series = series;
    this.required = read.size == null ? null : range(read.size);
  }

  abstract Grammar grammar();

  abstract String write(W word);

  /** Reads an item. {@code size} is what {@code -n} gave, or -1. */
  abstract W parse(Item item, int size);

  /** Returns the family's letters for the start of a word as it was typed. */
  String prefix(String typed) {
    return Letters.parse(typed, series.alphabet());
  }

  /** Whether a bare word is taken as it stands, and ranked as {@code PackedRange} would. */
  boolean readsPackedWords() {
    return false;
  }

  final W read(Item item) {
    W word = parse(item, required == null ? -1 : required.size());
    if (required != null && series.rangeOf(word).size() != required.size()) {
      throw new IllegalArgumentException(
          "found size "
              + series.rangeOf(word).size()
              + " where size "
              + required.size()
              + " was given");
    }
    return word;
  }

  final Range<W> range(Numeral size) {
    return series.range(Require.within("size", size.value(), 0, series.maxSize()));
  }
}
