package org.dyck.cli.command;

import java.math.BigInteger;
import org.dyck.series.Series;
import picocli.CommandLine.Command;

@Command(
    description = "Print each word's rank: the words before it in its size, from 0.",
    footer = {
      "  dyck rank '((()(()())))'",
      "  dyck rank --order close-first '[1, 1, 0, 0, 1, 0]'",
      "  dyck rank --family topology --unrooted '((a,c),b,d);'"
    })
final class RankCommand extends NumberCommand {
  @Override
  String key() {
    return "rank";
  }

  @Override
  <W> BigInteger number(Series<W> series, W word) {
    return series.rangeOf(word).rank(word);
  }
}
