package org.dyck.cli.command;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.base.work.Progress;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.option.Parameter;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.Numeral;
import org.jspecify.annotations.Nullable;

/** The command {@code list}. */
final class ListCommand extends Subcommand {
  /** A limit up to here is followed word by word, with no ranks. */
  private static final int FEW_WORDS = 1_000;

  private static final Parameter<Numeral> START =
      Options.numeral("start", "RANK", "Leave out the words before this rank.");

  private static final Parameter<Numeral> LIMIT =
      Options.numeral("limit", "K", "At most K words, over all shards.");

  private long written;

  ListCommand() {
    super(Section.FAMILY, Section.OUTPUT);
  }

  @Override
  public Usage usage() {
    return Usage.of(
        "Print the words of a size, in order.",
        "-n 3",
        "-n 1000 --start 1e500 --limit 2",
        "-n 5 --prefix '()(' --shard 1/2",
        "-n 5 --family shape --unrooted",
        "-n 1..3 --regex '[ab]+'");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Options.SIZES, Options.SHARD, Options.PREFIX, START, LIMIT);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Sizes sizes = sizes(terminal, dialect);
    Options.Shard part = Options.shard(own);
    String letters = Options.prefix(own, dialect);
    int[] filled = dialect.numbering.sizesWithWords(sizes.first(), sizes.last());
    if (sizes.first() == sizes.last() && !letters.isEmpty()) {
      try {
        dialect.numbering.extreme(sizes.first(), letters, true);
      } catch (MalformedWordException e) {
        throw Options.badPrefix(e);
      }
    }
    if (filled.length == 0) {
      terminal.note("note: " + sizes.noWords(dialect.numbering));
    } else if (!own.has(START) && part == null) {
      fromTheStart(terminal, dialect, filled, letters);
    } else {
      dialect.requireCountable(own.has(START) ? START : Options.SHARD);
      byRanks(terminal, dialect, filled, letters, part);
    }
  }

  /** Lists size after size, and counts only where that makes it faster. */
  private <W> void fromTheStart(
      Terminal terminal, Dialect<W> dialect, int[] sizes, String letters) {
    long left = own.has(LIMIT) ? atMostLong(own.value(LIMIT).atLeast()) : Long.MAX_VALUE;
    boolean any = false;
    for (int i = 0; i < sizes.length && left > 0; i++) {
      W first;
      try {
        first = dialect.numbering.extreme(sizes[i], letters, true);
      } catch (MalformedWordException e) {
        continue;
      }
      any = true;
      if (left <= FEW_WORDS || !dialect.numbering.isCountable()) {
        dialect.requireListable(sizes[i], BigInteger.valueOf(left));
        left -= follow(terminal, dialect, sizes[i], first, letters, left);
      } else {
        Range<W> range = dialect.range(sizes[i]);
        Ranks ranks =
            Progress.part(0, 0.5, () -> range.ranks(letters)).limit(BigInteger.valueOf(left));
        print(terminal, dialect, range, ranks, first);
        left -= ranks.count().longValue();
      }
    }
    if (!any && left > 0) {
      terminal.note("note: no word of these sizes begins with " + Quote.excerpt(letters, 0));
    }
  }

  /** Several sizes are ranked as one list, which the start, the limit and the shard then cut. */
  private <W> void byRanks(
      Terminal terminal,
      Dialect<W> dialect,
      int[] sizes,
      String letters,
      Options.@Nullable Shard part) {
    Numeral start = own.get(START);
    Numeral limit = own.get(LIMIT);
    BigInteger from =
        start == null ? ZERO : dialect.place("rank", start, dialect.range(sizes[sizes.length - 1]));
    List<Ranks> chosen = new ArrayList<>();
    BigInteger all = ZERO;
    BigInteger total = ZERO;
    for (int n : sizes) {
      // Later sizes need no count once the limit is reached, or more words than a listing could
      // ever print.
      boolean isEnough =
          limit != null
              ? !limit.isLong() && total.compareTo(limit.value()) >= 0
              : part == null && total.bitLength() >= Long.SIZE;
      if (isEnough && total.signum() > 0) {
        break;
      }
      Range<W> range = dialect.range(n);
      chosen.add(
          Progress.part(0, 0.5, () -> dialect.withPrefix(range, letters)).from(from.subtract(all)));
      all = all.add(range.count());
      total = total.add(chosen.get(chosen.size() - 1).count());
    }
    if (from.compareTo(all) >= 0) {
      throw sizes.length == 1
          ? Require.outsideRange("rank", from, 0, all, sizes[0])
          : new IllegalArgumentException(
              "--start is out of range; these sizes have " + Quote.number(all) + " words");
    }
    Ranks window =
        new Ranks(
            ZERO,
            limit == null || limit.atLeast().compareTo(total) >= 0
                ? total
                : total.min(limit.value()));
    if (part != null) {
      window = window.shard(part.part(), part.parts());
    }
    BigInteger before = ZERO;
    for (int i = 0; i < chosen.size(); i++) {
      Ranks ranks = chosen.get(i);
      Ranks cut =
          ranks
              .limit(window.end().subtract(before).max(ZERO))
              .from(ranks.start().add(window.start()).subtract(before));
      print(terminal, dialect, dialect.range(sizes[i]), cut, null);
      before = before.add(ranks.count());
    }
  }

  /** No listing gets past the words that a long counts. */
  private static long atMostLong(BigInteger words) {
    return words.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
  }

  /** Goes from word to word, and returns how many it has printed. */
  private <W> long follow(
      Terminal terminal, Dialect<W> dialect, int n, @Nullable W first, String letters, long most) {
    W word = first;
    long words = 0;
    while (word != null && (letters.isEmpty() || word.toString().startsWith(letters))) {
      answer(terminal, "word", dialect.write(word));
      word = ++words < most ? dialect.numbering.neighbour(word, n, true) : null;
    }
    return words;
  }

  private <W> void print(
      Terminal terminal, Dialect<W> dialect, Range<W> range, Ranks ranks, @Nullable W known) {
    long words = atMostLong(ranks.count());
    written = 0;
    if (words == 0) {
      return;
    }
    dialect.requireListable(range.size(), ranks.end());
    W first = known != null ? known : Progress.part(0.5, 1, () -> range.unrank(ranks.start()));
    DoubleConsumer progress = terminal.progress();
    double share = 1 / ranks.count().doubleValue();
    double bytes = dialect.write(first).length() + 1.0;
    Consumer<ByteBuffer> lines =
        text -> {
          written += text.remaining();
          terminal.out().lines(text);
          progress.accept(share * (double) written / bytes);
        };
    if (json
        || !dialect.writesPlainLines()
        || !dialect.numbering.writeLines(first, range.size(), words, true, lines)) {
      dialect.numbering.forEach(
          first,
          range.size(),
          words,
          word -> {
            answer(terminal, "word", dialect.write(word));
            if (++written % 256 == 0 || bytes > 1000) {
              progress.accept(share * (double) written);
            }
          });
    }
  }
}
