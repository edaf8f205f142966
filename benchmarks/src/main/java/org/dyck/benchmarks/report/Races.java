package org.dyck.benchmarks.report;

import static org.dyck.benchmarks.report.Markdown.header;
import static org.dyck.benchmarks.report.Markdown.ratio;
import static org.dyck.benchmarks.report.Markdown.row;
import static org.dyck.benchmarks.report.Markdown.time;

/** Tables of whole commands, each run in turn with what it is compared to. */
final class Races {
  /** The rounds of a command that takes seconds. */
  static final int ROUNDS = 3;

  /** The launcher of the unpacked archive. */
  static final String LAUNCHER = "benchmarks/target/installed/bin/dyck";

  private Races() {}

  static void start(String what) {
    header(what, "time", "against", "its time", "ratio");
  }

  /** Returns a command line of ours, in a heap of so many megabytes. */
  static String dyck(int megabytes, String arguments) {
    return "JAVA_OPTS=-Xmx" + megabytes + "m " + LAUNCHER + " " + arguments;
  }

  static String dyck(String arguments) {
    return dyck(1024, arguments);
  }

  /** Returns the path of a file that the benchmarks make. */
  static String file(String name) {
    return "benchmarks/target/" + name;
  }

  /** Times a command that names itself. */
  static void race(String arguments, String otherName, String other) {
    race(ROUNDS, "`" + arguments + "`", dyck(arguments), otherName, other);
  }

  static void race(int rounds, String name, String command, String otherName, String other) {
    double[] seconds = Shell.time(rounds, command, other);
    print(name, seconds[0], otherName, seconds[1]);
  }

  static void print(String name, double seconds, String otherName, double other) {
    row(name, time(seconds), otherName, time(other), ratio(seconds, other));
  }
}
