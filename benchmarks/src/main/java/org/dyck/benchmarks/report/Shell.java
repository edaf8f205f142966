package org.dyck.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs and times whole processes. */
final class Shell {
  private Shell() {}

  /** Returns the command line for one of the native programs. */
  static String baseline(String arguments) {
    return "'" + System.getProperty("baselines") + "'/" + arguments;
  }

  /** Returns what a command prints. It must succeed. */
  static String run(String command) {
    try {
      Process process = new ProcessBuilder("sh", "-c", command).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command + " failed:\n" + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the number after the first {@code key=} in a program's output. */
  static double figure(String output, String key) {
    Matcher figure = Pattern.compile("\\b" + key + "=(\\S+)").matcher(output);
    if (!figure.find()) {
      throw new IllegalStateException("found no " + key + " in " + output);
    }
    return Double.parseDouble(figure.group(1));
  }

  /** Runs the commands in turn for some rounds, and returns the median seconds of each. */
  static double[] time(int rounds, String... commands) {
    double[][] seconds = new double[commands.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int c = 0; c < commands.length; c++) {
        long start = System.nanoTime();
        run("{ " + commands[c] + "; } >/dev/null");
        seconds[c][round] = (double) (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(times -> Arrays.stream(times).sorted().toArray()[rounds / 2])
        .toArray();
  }
}
