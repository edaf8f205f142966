package org.dyck.cli.command;

import org.dyck.base.text.Characters;
import org.dyck.cli.io.Output;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.feed.Feed;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.PackedRange;

/** Prints the words of up to 32 pairs for lines of plain digits, straight from their bytes. */
final class PackedRanks implements Lines.ShortCut {
  private static final int MAX_DIGITS = 18;

  private final Feed<?> feed;
  private final Output out;
  private final PackedRange range;
  private final boolean backwards;
  private final int first;

  /** {@code first} is the number of the range's first word: 0 or 1. */
  private PackedRanks(Feed<?> feed, Output out, int size, Order order, int first) {
    this.feed = feed;
    this.out = out;
    this.range = PackedRange.of(size);
    this.backwards = order == Order.CLOSE_FIRST;
    this.first = first;
  }

  /** Gives a feed this short cut, if it would print what the dialect does. */
  static void offer(Feed<?> feed, Output out, Dialect<?> dialect, int size, int first) {
    if (dialect.series instanceof DyckSeries dyck
        && dialect.writesPlainLines()
        && size <= PackedRange.MAX_SIZE) {
      feed.use(new PackedRanks(feed, out, size, dyck.order(), first));
    }
  }

  @Override
  public int answer(byte[] bytes, int start, int end) {
    long number = 0;
    int at = start;
    for (int stop = Math.min(end, start + MAX_DIGITS);
        at < stop && Characters.isDigit(bytes[at]);
        at++) {
      number = 10 * number + bytes[at] - '0';
    }
    long rank = number - first;
    if (at == start
        || at >= end
        || (bytes[at] != '\n' && bytes[at] != '\r')
        || rank < 0
        || rank >= range.count()) {
      return -1;
    }
    feed.drain();
    out.brackets(range.unrank(backwards ? range.count() - 1 - rank : rank), 2 * range.size());
    return at;
  }
}
