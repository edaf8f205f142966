package org.dyck.cli.command;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.dyck.cli.io.Terminal;
import org.dyck.series.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print words of a size, each as likely as any other.",
    footer = {
      "  dyck random -n 10 --count 3 --seed 1",
      "  dyck random -n 99 --to binary-newick --labels"
    })
final class RandomCommand extends Subcommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final SizeOption size = new SizeOption();
  @Mixin private final WriteOptions write = new WriteOptions();

  @Option(names = "--count", paramLabel = "K", description = "How many words. Default: 1.")
  private int count = 1;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "A 64-bit integer that gives the same words on every machine and release.")
  private @Nullable Long seed;

  @Override
  void run(Terminal terminal) {
    run(terminal, series.dialect(terminal, new ReadOptions(), write));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    Range<W> range = dialect.range(size.numeral);
    if (seed == null) {
      seed = new Random().nextLong() >>> 1;
      terminal.report("note: --seed " + seed + " repeats this run");
    }
    RandomGenerator random = new SplitMix(seed);
    for (int i = 0; i < count; i++) {
      answer(terminal, "word", dialect.write(range.random(random)));
    }
  }

  /**
   * SplitMix64, by Steele, Lea and Flood. {@link SplittableRandom} gives the same longs today, but
   * does not promise to, and stored seeds must keep their meaning.
   */
  private static final class SplitMix implements RandomGenerator {
    private long state;

    SplitMix(long seed) {
      state = seed;
    }

    @Override
    public long nextLong() {
      state += 0x9E3779B97F4A7C15L;
      long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
      mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
      return mixed ^ (mixed >>> 31);
    }
  }
}
