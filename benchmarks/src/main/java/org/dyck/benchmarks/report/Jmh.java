package org.dyck.benchmarks.report;

import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One warm measurement in a fresh JVM. */
final class Jmh {
  private final ChainedOptionsBuilder options;

  Jmh(Class<?> benchmark, String method) {
    options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .warmupIterations(3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.milliseconds(400))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
  }

  Jmh with(String parameter, Object value) {
    options.param(parameter, value.toString());
    return this;
  }

  Jmh flag(String flag) {
    options.jvmArgsAppend(flag);
    return this;
  }

  Jmh java(String home) {
    options.jvm(home + "/bin/java");
    return this;
  }

  /** Returns the seconds that an operation took in the median iteration. */
  double seconds() {
    try {
      return new Runner(options.build())
          .runSingle()
          .getPrimaryResult()
          .getStatistics()
          .getPercentile(50);
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
