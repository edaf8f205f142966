package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.dyck.base.work.Progress;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.series.Sample;

/** The command {@code random}. */
final class RandomCommand extends Subcommand {

  private static final Parameter<Boolean> DISTINCT =
      Options.flag("distinct", "Print no word twice.");

  private static final Parameter<Integer> COUNT =
      Options.integer("count", "K", "How many words. Default: 1.").orElse(1);
  private static final Parameter<Boolean> POOLED =
      Options.flag("pooled", "Draw evenly from all the words of the sizes, and not first a size.");

  RandomCommand() {
    super(Section.FAMILY, Section.OUTPUT);
  }

  @Override
  public Usage usage() {
    return Usage.of(
        "Print words of a size, each as likely as any other.",
        "-n 10 --count 3 --seed 1",
        "-n 100 --family binary-topology --unrooted",
        "-n 8..16 --count 5 --distinct --regex '[a-z]+\\d*'");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Options.SIZES, Options.PREFIX, Options.SEED, POOLED, DISTINCT, COUNT);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Sizes sizes = sizes(terminal, dialect);
    String letters = Options.prefix(own, dialect);
    int count = own.value(COUNT);
    Problem.refuse(count < 0, "--count cannot be negative");
    Sample<W> sample = dialect.series.sample(sizes.first(), sizes.last()).prefix(letters);
    if (!letters.isEmpty()) {
      dialect.requireCountable(Options.PREFIX);
    }
    if (own.has(DISTINCT)) {
      sample = sample.distinct();
    }
    if (own.has(POOLED) && sizes.first() < sizes.last()) {
      dialect.requireCountable(POOLED);
      sample = sample.pooled();
    }
    long seed = Options.seed(own, Options.SEED, terminal);
    if (!own.has(POOLED) && sizes.given() == Sizes.Given.ALL && hasUnequalSizes(dialect, sizes)) {
      terminal.note(
          "note: each size is equally likely, so a word of a size with few words comes more often; for equal chances, give --pooled");
    }
    DoubleConsumer progress = terminal.progress();
    Iterator<W> words = sample.draw(count, seed).iterator();
    for (int i = 0; i < count; i++) {
      double done = (double) i / count;
      answer(terminal, "word", dialect.write(Progress.part(done, done + 1.0 / count, words::next)));
      if (i % 64 == 63 || sizes.last() > 1000) {
        progress.accept(done);
      }
    }
  }

  private static boolean hasUnequalSizes(Dialect<?> dialect, Sizes sizes) {
    int[] filled = dialect.numbering.sizesWithWords(sizes.first(), sizes.last());
    if (filled.length < 2 || !dialect.numbering.isCountable()) {
      return false;
    }
    BigInteger last = dialect.numbering.count(filled[filled.length - 1]);
    return Arrays.stream(filled).anyMatch(size -> !dialect.numbering.count(size).equals(last));
  }
}
