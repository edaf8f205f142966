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
            .warmupIterations(5)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(8)
            .measurementTime(TimeValue.milliseconds(250))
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
    // Newer JVMs warn, in the middle of a table, of what JMH calls.
    options.jvmArgsPrepend("-Dsun.misc.unsafe.memory.access=allow");
    return this;
  }

  /** Returns the seconds that an operation took in the best iteration, as the baselines do. */
  double seconds() {
    try {
      return new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
