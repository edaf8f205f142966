package org.dyck.cli.command;

import java.security.SecureRandom;
import java.util.function.DoubleConsumer;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.dialect.Sample;
import org.dyck.dialect.Sizes;
import org.dyck.work.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print words of a size, each as likely as any other.",
    footer = {
      "  dyck random -n 10 --count 3 --seed 1",
      "  dyck random -n 100 --family binary-topology --unrooted",
      "  dyck random -n 8..16 --count 5 --distinct --regex '[a-z]+\\d*'"
    })
final class RandomCommand extends Subcommand {
  @Mixin private final SizeOption size = new SizeOption();

  @Mixin private final PrefixOption prefix = new PrefixOption();

  @Option(names = "--distinct", description = "Print no word twice.")
  private boolean distinct;

  @Option(names = "--count", paramLabel = "K", description = "How many words. Default: 1.")
  private int count = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "A 64-bit integer that gives the same words on every machine and release.")
  private @Nullable Long seed;

  RandomCommand() {
    super(Section.FAMILY, Section.OUTPUT);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Sizes sizes = size.sizes(terminal, catalogue(), dialect);
    String letters = prefix.letters(dialect);
    if (seed == null) {
      seed = new SecureRandom().nextLong();
      terminal.report("note: --seed " + Long.toUnsignedString(seed) + " repeats this run");
    }
    DoubleConsumer progress = terminal.progress();
    Sample<W> words = new Sample<>(dialect, sizes, letters, distinct, count, seed);
    for (int i = 0; i < count; i++) {
      double done = (double) i / count;
      answer(terminal, "word", dialect.write(Progress.part(done, done + 1.0 / count, words::next)));
      if (i % 64 == 63 || sizes.last() > 1000) {
        progress.accept(done);
      }
    }
  }
}
