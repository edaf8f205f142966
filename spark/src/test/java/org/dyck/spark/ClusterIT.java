package org.dyck.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.structure.Statistic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Two workers, each with an executor in a process of its own. */
@Timeout(300)
class ClusterIT {
  private static SparkSession spark;
  private static JavaSparkContext context;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(Path.of("home/RELEASE"), "");
    String classes =
        Path.of("dyck-spark.jar").toAbsolutePath()
            + File.pathSeparator
            + Path.of("test-classes").toAbsolutePath();
    spark =
        Sessions.on("local-cluster[2,1,1024]")
            .config("spark.executor.memory", "600m")
            .config("spark.executor.extraClassPath", classes)
            .config("spark.cores.max", 2)
            .config("spark.scheduler.minRegisteredResourcesRatio", 1)
            .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
            .getOrCreate();
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static List<String> tally(String arguments) throws Exception {
    return Sessions.dyck("tally " + arguments).stream()
        .map(line -> line.strip().replaceAll("\\s+", " "))
        .filter(line -> Character.isDigit(line.charAt(0)))
        .toList();
  }

  @Test
  void aTallyInSqlEqualsThatOfTheCommandLine() throws Exception {
    assertThat(
            spark
                .read()
                .format("dyck")
                .option("family", "shape")
                .option("size", 11)
                .option("partitions", 6)
                .load()
                .selectExpr("dyck.statistic(word, 'sackin') as sackin")
                .groupBy("sackin")
                .count()
                .orderBy("sackin")
                .collectAsList())
        .map(row -> row.mkString(" "))
        .isEqualTo(tally("-n 11 --family shape --by sackin"));
  }

  @Test
  void aTallySurvivesTheEndOfAnExecutor() throws Exception {
    List<Long> executors =
        context
            .parallelize(Collections.nCopies(40, 0), 40)
            .map(any -> ProcessHandle.current().pid())
            .distinct(1)
            .collect();
    List<ProcessHandle> ours =
        ProcessHandle.current()
            .descendants()
            .filter(process -> executors.contains(process.pid()))
            .toList();
    assertThat(ours).hasSize(2);

    AtomicInteger finished = new AtomicInteger();
    CompletableFuture<String> lost = new CompletableFuture<>();
    spark.sparkContext().listenerBus().waitUntilEmpty();
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onTaskEnd(SparkListenerTaskEnd end) {
                if (finished.incrementAndGet() == 10) {
                  ours.get(0).destroyForcibly();
                }
                if (end.taskInfo().failed()) {
                  lost.complete(end.reason().toString());
                }
              }
            });
    Map<Long, Long> counts =
        Sweep.of(context, () -> DyckSeries.of(Order.OPEN_FIRST).range(15), 60)
            .map(Statistic.AREA::of)
            .countByValue();

    assertThat(new TreeMap<>(counts).entrySet())
        .map(row -> row.getKey() + " " + row.getValue())
        .isEqualTo(tally("-n 15 --by area"));
    assertThat(lost.get()).contains("ExecutorLostFailure");
  }
}
