package org.dyck.cli.command;

import java.security.SecureRandom;
import java.util.Iterator;
import java.util.function.DoubleConsumer;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.series.Range;
import org.dyck.work.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print words of a size, each as likely as any other.",
    footer = {
      "  dyck random -n 10 --count 3 --seed 1",
      "  dyck random -n 100 --family binary-topology --unrooted"
    })
final class RandomCommand extends Subcommand {
  @Mixin private final SizeOption size = new SizeOption();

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
    Range<W> range = size.range(terminal, catalogue(), dialect);
    if (seed == null) {
      seed = new SecureRandom().nextLong();
      terminal.report("note: --seed " + Long.toUnsignedString(seed) + " repeats this run");
    }
    DoubleConsumer progress = terminal.progress();
    Iterator<W> words = range.sample(seed).iterator();
    for (int i = 0; i < count; i++) {
      double done = (double) i / count;
      answer(terminal, "word", dialect.write(Progress.part(done, done + 1.0 / count, words::next)));
      if (i % 64 == 63 || range.size() > 1000) {
        progress.accept(done);
      }
    }
  }
}
