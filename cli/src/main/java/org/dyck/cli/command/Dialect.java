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

  /** The size that {@code -n} asks of every item, if it was given. */
  final @Nullable Integer size;

  Dialect(Series<W> series, ReadOptions read) {
    this.series = series;
    this.size = read.size == null ? null : range(read.size).size();
  }

  abstract Grammar grammar();

  abstract String write(W word);

  /** Reads an item, and refuses one of another {@link #size}. */
  abstract W read(Item item);

  /** Returns the family's letters for the start of a word as it was typed. */
  String prefix(String typed) {
    return Letters.parse(typed, series.alphabet());
  }

  /** Whether a bare word is taken as it stands, and ranked as {@code PackedRange} would. */
  boolean readsPackedWords() {
    return false;
  }

  final Range<W> range(Numeral asked) {
    return series.range(Require.within("size", asked.value(), 0, series.maxSize()));
  }
}
