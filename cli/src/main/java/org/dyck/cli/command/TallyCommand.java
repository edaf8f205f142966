package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.notation.Numerals;
import org.dyck.option.Problem;
import org.dyck.picture.Picture;
import org.dyck.series.Range;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;
import org.dyck.word.MalformedWordException;
import org.dyck.work.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Count the words of a size by their statistics.",
    footer = {
      "  dyck tally -n 100 --by peaks",
      "  dyck tally -n 5 --by area,bounce --polynomial",
      "  dyck tally -n 10 --by cherries --family binary-shape --format text",
      "  dyck tally -n 12 --by bounce,dinv --shard 1/4"
    })
final class TallyCommand extends Subcommand {
  @Mixin private final SizeOption size = new SizeOption();
  @Mixin private final ShardOption shard = new ShardOption();
  @Mixin private final FormatOption format = new FormatOption();

  @Option(
      names = "--by",
      required = true,
      split = ",",
      paramLabel = "STAT",
      completionCandidates = StatisticNames.class,
      description = "One or more of: ${COMPLETION-CANDIDATES}.")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--polynomial",
      description = "Print a polynomial in q, or in q and t, as Sage reads it.")
  private boolean polynomial;

  TallyCommand() {
    super(Section.FAMILY);
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(polynomial && format.value != null, "give --polynomial or --format, not both");
    Problem.refuse(
        by.size() > 2 && (polynomial || format.value != null),
        "a polynomial or a picture takes one or two statistics");
    Distribution distribution = tally(terminal, dialect(terminal));
    if (polynomial) {
      answer(terminal, "polynomial", distribution.polynomial());
    } else if (format.value != null) {
      show(terminal, Picture.distribution(distribution), format.value);
    } else {
      distribution.rows().forEach(row -> terminal.out().line(text(row)));
    }
  }

  private <W> Distribution tally(Terminal terminal, Dialect<W> dialect) {
    dialect.requireTrees("tally");
    List<Measure<W>> measures = StatisticNames.measures(by, dialect);
    Range<W> range = size.range(terminal, catalogue(), dialect);
    ShardOption.Shard part = shard.get();
    try {
      return Progress.watch(
          terminal.progress().andThen(new Forecast(terminal)),
          () ->
              part == null
                  ? Distribution.of(range, measures)
                  : Distribution.ofShard(range, part.part(), part.parts(), measures));
    } catch (MalformedWordException e) {
      throw new IllegalArgumentException(
          "this range has trees that are not binary; colless needs --family binary-shape or binary-topology, rooted, or --arity 2",
          e);
    }
  }

  private String text(Distribution.Row row) {
    Json object = new Json();
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < by.size(); i++) {
      if (json) {
        object.put(by.get(i), row.values().get(i));
      }
      text.append(row.values().get(i)).append('\t');
    }
    return (json ? object.put("count", row.count()) : text.append(Numerals.format(row.count())))
        .toString();
  }

  /** Tells how long the work will take, if that is over a minute, from its first second. */
  private static final class Forecast implements DoubleConsumer {
    /** The compiler is at work before this, so the rate is taken from here on. */
    private static final double WARM_SECONDS = 0.5;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private double warmAt;
    private double warmFraction;
    private boolean told;

    Forecast(Terminal terminal) {
      this.terminal = terminal;
    }

    @Override
    public void accept(double fraction) {
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      if (warmAt == 0 && seconds > WARM_SECONDS) {
        warmAt = seconds;
        warmFraction = fraction;
      } else if (!told && warmAt > 0 && seconds > warmAt + WARM_SECONDS) {
        double left = (1 - fraction) * (seconds - warmAt) / (fraction - warmFraction);
        told = left > 60;
        if (told) {
          terminal.report(
              "note: this will take about "
                  + Terminal.duration(left)
                  + "; --shard splits a listing among machines");
        }
      }
    }
  }

  @Override
  List<String> statistics() {
    return by;
  }
}
