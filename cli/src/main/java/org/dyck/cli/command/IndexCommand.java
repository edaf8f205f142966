package org.dyck.cli.command;

import java.math.BigInteger;
import org.dyck.series.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Print each word's index: its place in the series, from 1.",
    footer = {
      "  dyck index '((()(()())))'",
      "  dyck index --relative 110010",
      "  dyck index --input trees.nwk"
    })
final class IndexCommand extends NumberCommand {
  @Option(
      names = "--relative",
      description = "Print the place among the words of its size instead.")
  private boolean relative;

  @Override
  String key() {
    return relative ? "relative-index" : "index";
  }

  @Override
  <W> BigInteger number(Series<W> series, W word) {
    return relative ? series.rangeOf(word).relativeIndex(word) : series.index(word);
  }
}
