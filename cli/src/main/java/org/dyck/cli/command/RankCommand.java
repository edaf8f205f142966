package org.dyck.cli.command;

import java.math.BigInteger;
import org.dyck.series.Series;

/** The command {@code rank}. */
final class RankCommand extends NumberCommand {
  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Print each word's rank: the words before it in its size, from 0.",
        "'((()(()())))'",
        "--order close-first '[1, 1, 0, 0, 1, 0]'",
        "--family topology --unrooted '((a,c),b,d);'");
  }

  @Override
  String key() {
    return "rank";
  }

  @Override
  <W> BigInteger number(Series<W> series, W word) {
    return series.rangeOf(word).rank(word);
  }
}
