package org.dyck.benchmarks.report;

import static org.dyck.benchmarks.report.Markdown.count;
import static org.dyck.benchmarks.report.Markdown.header;
import static org.dyck.benchmarks.report.Markdown.ratio;
import static org.dyck.benchmarks.report.Markdown.row;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.dyck.base.work.Engine;
import org.dyck.benchmarks.Workloads;

/**
 * Times the library with each optional engine on and off, and with each cutoff halved and doubled.
 * A constant's package is compiled anew for each value, and the three builds take turns in one JVM,
 * so that they meet the same load.
 */
final class Cutoffs {
  private static final Path SOURCE = Path.of("core/src/main/java/org/dyck");
  private static final double[] SCALES = {0.5, 1, 2};
  private static final int ROUNDS = 40;
  private static final long TURN_NANOS = 20_000_000;

  private Cutoffs() {}

  static void print() {
    engines();
    constants();
  }

  private static void engines() {
    header("engine", "work", "sizes", "with it, over without");
    engine(Engine.BYTE_TABLES, "rank", 4, 32);
    for (String way : List.of("rank", "unrank")) {
      engine(Engine.STORED_TRIANGLE, way, 33, 1_999);
      engine(Engine.JUMP_TABLE, way + " of a Motzkin word", 20, 300);
      engine(Engine.JUMP_TABLE_FOR_RATIOS, way + " of arity 3", 10, 42);
      engine(Engine.JUMP_TABLE_FOR_STRIPS, way + " under depth 9", 257, 1_024);
      engine(Engine.LOWEST_TERMS, way, 12_001, 200_000);
    }
    engine(Engine.DRAW_TABLE, "sample of a grammar", 21, 1_999);
    engine(Engine.CHECKPOINTS, "rank", 2_000, 12_000);
    engine(Engine.CHECKPOINTS_TO_UNRANK, "unrank", 6_000, 12_000);
    Engine.CHECKPOINTS.turn(false);
    engine(Engine.SCAN_TO_RANK, "rank", 2_000, 3_999);
    engine(Engine.SCAN_TO_UNRANK, "unrank", 2_000, 6_499);
    Engine.CHECKPOINTS.turn(true);
  }

  /** Times an engine at both ends of its range. */
  private static void engine(Engine engine, String work, int... sizes) {
    List<String> ratios = new ArrayList<>();
    for (int size : sizes) {
      Supplier<?> task = new Workloads().apply(work, size);
      double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
      for (int round = 0; round < 2 * ROUNDS; round++) {
        engine.turn(round % 2 == 1);
        best[round % 2] = Math.min(best[round % 2], turn(task));
      }
      ratios.add(ratio(best[1], best[0]));
    }
    row(
        "`" + engine + "`",
        work,
        Arrays.stream(sizes).mapToObj(Markdown::count).collect(Collectors.joining("; ")),
        String.join("; ", ratios));
  }

  private static void constants() {
    header("cutoff", "value", "work", "sizes", "halved", "doubled");
    vary("series/ranking/Ranking.SCANS_A_LETTER", "ranks of 50 pairs", 150, 300, 1_500);
    vary("series/ranking/FactoredRun.LEAF_STEPS", "rank", 15_000, 60_000);
    vary("series/ranking/FactoredRun.MOST_STEPS", "rank", 30_000, 60_000);
    vary("series/ranking/SplitRank.LEAF_LETTERS", "rank of a Motzkin word", 10_000, 30_000);
    vary("series/ranking/SplitRank.PARALLEL_LETTERS", "rank of a Motzkin word", 4_000, 10_000);
    vary("series/ranking/SplitUnrank.BLOCK_BITS", "unrank of a Motzkin word", 10_000, 20_000);
    vary("series/ranking/SplitUnrank.IN_PLACE_BITS", "unrank", 15_000, 40_000);
    vary("series/ranking/SplitUnrank.PARALLEL_BITS", "unrank", 15_000, 40_000);
    vary("series/ranking/SplitUnrank.SHARE", "unrank", 15_000, 40_000);
    vary("series/ranking/SplitUnrank.TOP_PARTS", "unrank", 15_000, 40_000);
    vary("series/ranking/Run.PARALLEL_BITS", "rank", 18_000, 35_000);
    vary("series/ranking/Hypergeometric.LEAF_STEPS", "first index of arity 3", 10_000, 60_000);
    vary("series/ranking/Hypergeometric.PARALLEL_STEPS", "first index", 1_500, 5_000);
    vary("base/arithmetic/Multiplier.LONE_TRANSFORM_BITS", "product", 5_600, 11_000);
    vary("base/arithmetic/Multiplier.SHARED_TRANSFORM_BITS", "join", 1_600, 3_200);
    vary("base/arithmetic/Multiplier.SUMMED_TRANSFORM_BITS", "sum of products", 2_800, 5_600);
    vary("base/arithmetic/FftProducts.PARALLEL_POINTS", "join", 28_000, 56_000);
    vary("base/arithmetic/Divisor.NEWTON_BITS", "quotient", 1_400, 2_800, 20_000);
    vary("base/arithmetic/Decimal.PLAIN_DIGITS", "decimal text", 1_000, 2_000, 100_000);
    vary("base/arithmetic/Decimal.PARALLEL_DIGITS", "decimal text", 40_000, 80_000);
    vary("base/arithmetic/Binomials.STEPWISE", "binomial", 23, 45);
    vary("base/arithmetic/Products.LEAF_FACTORS", "count", 10_000, 100_000);
    vary("base/arithmetic/Products.WATCHED_FACTORS", "count", 40_000, 80_000);
    vary("base/arithmetic/Radix.LEAF_DIGITS", "unrank of a topology", 1_000, 10_000);
    vary("base/arithmetic/Radix.PARALLEL_DIGITS", "rank of a topology", 1_500, 3_000);
    vary("series/family/word/Leaps.SHORTEST", "rank under a depth", 20, 100);
    vary("series/family/word/ShallowWords.SQUARED_DEPTH_A_PAIR", "rank under a depth", 130, 185);
  }

  private static void vary(String cutoff, String work, int... sizes) {
    String[] names = cutoff.split("\\.", -1);
    Path file = SOURCE.resolve(names[0] + ".java");
    Supplier<?>[][] works = new Supplier<?>[sizes.length][SCALES.length];
    try {
      Matcher constant =
          Pattern.compile("(?<= " + names[1] + " = )[\\d_]+").matcher(Files.readString(file));
      if (!constant.find()) {
        throw new IllegalStateException("found no " + cutoff);
      }
      int value = Integer.parseInt(constant.group().replace("_", ""));
      for (int s = 0; s < SCALES.length; s++) {
        BiFunction<String, Integer, Supplier<?>> build =
            build(file, constant.replaceFirst(Integer.toString((int) (value * SCALES[s]))));
        for (int i = 0; i < sizes.length; i++) {
          works[i][s] = build.apply(work, sizes[i]);
        }
      }
      double[] times = geometricMeans(works);
      row(
          "`" + cutoff.substring(cutoff.lastIndexOf('/') + 1) + "`",
          count(value),
          work,
          Arrays.stream(sizes).mapToObj(Markdown::count).collect(Collectors.joining("; ")),
          ratio(times[0], times[1]),
          ratio(times[2], times[1]));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the workloads of a library in which one file has another text. */
  @SuppressWarnings("unchecked") // The class is Workloads, from another loader.
  private static BiFunction<String, Integer, Supplier<?>> build(Path file, String text)
      throws IOException, ReflectiveOperationException {
    Path folder = Files.createTempDirectory(Path.of("benchmarks/target"), "cutoff");
    List<String> arguments =
        new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "-d", folder.toString()));
    arguments.add(Files.writeString(folder.resolve(file.getFileName()), text).toString());
    try (Stream<Path> siblings = Files.list(file.resolveSibling(""))) {
      siblings
          .filter(other -> !other.equals(file))
          .forEach(other -> arguments.add(other.toString()));
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException(file + " did not compile");
    }
    URL[] path = {
      folder.toUri().toURL(), Cutoffs.class.getProtectionDomain().getCodeSource().getLocation()
    };
    return (BiFunction<String, Integer, Supplier<?>>)
        new URLClassLoader(path, null)
            .loadClass(Workloads.class.getName())
            .getConstructor()
            .newInstance();
  }

  /** For each build, the geometric mean over the sizes of its best turn. */
  private static double[] geometricMeans(Supplier<?>[][] works) {
    double[][] best = new double[works.length][SCALES.length];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < works.length; i++) {
        for (int s = 0; s < SCALES.length; s++) {
          double time = turn(works[i][s]);
          best[i][s] = round == 0 ? time : Math.min(best[i][s], time);
        }
      }
    }
    return IntStream.range(0, SCALES.length)
        .mapToDouble(
            s ->
                Math.exp(
                    Arrays.stream(best).mapToDouble(times -> Math.log(times[s])).sum()
                        / best.length))
        .toArray();
  }

  private static double turn(Supplier<?> work) {
    long start = System.nanoTime();
    int calls = 0;
    for (; System.nanoTime() - start < TURN_NANOS; calls++) {
      Objects.requireNonNull(work.get());
    }
    return (double) (System.nanoTime() - start) / calls;
  }
}
