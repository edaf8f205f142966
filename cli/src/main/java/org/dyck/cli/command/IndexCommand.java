package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.List;
import org.dyck.input.option.Parameter;
import org.dyck.series.Series;

/** The command {@code index}. */
final class IndexCommand extends NumberCommand {
  private static final Parameter<Boolean> RELATIVE =
      Options.flag("relative", "Print the place among the words of its size instead.");

  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Print each word's index: its place in the series, from 1.",
        "'((()(()())))'",
        "--relative 110010",
        "--input trees.nwk");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(RELATIVE);
  }

  @Override
  String key() {
    return own.has(RELATIVE) ? "relative-index" : "index";
  }

  @Override
  <W> BigInteger number(Series<W> series, W word) {
    return own.has(RELATIVE) ? series.rangeOf(word).relativeIndex(word) : series.index(word);
  }
}
