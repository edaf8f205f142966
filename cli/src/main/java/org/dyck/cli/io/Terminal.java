package org.dyck.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Notice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.reader.InputFile;

/** The three standard streams of one run, and whether it has met bad input. */
public final class Terminal {
  private final InputStream in;
  private final Output out;
  private final PrintStream err;
  private final ProgressBar progress;
  private boolean failed;
  private final Set<Notice> noticed = ConcurrentHashMap.newKeySet();

  /** Takes over the streams. */
  public Terminal(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.err = new PrintStream(err, true, UTF_8);
    this.progress = new ProgressBar(this.err);
    this.out = new Output(out, progress);
  }

  /** Returns a file that can be read, where {@code -} is standard input. */
  public InputFile open(File file) {
    return new InputFile(file.getPath(), in).checked();
  }

  /** Returns a message with its parameters as the options that set them. */
  public static String worded(Message message) {
    return message.worded(Terminal::option);
  }

  private static String option(Message.Mention mention) {
    String value = Objects.toString(mention.value(), "");
    return switch (mention.parameter().type().form()) {
      case SWITCHES -> "--" + value;
      case SWITCH -> "--" + mention.parameter();
      default ->
          (mention.parameter().equals(Common.SIZE) ? "-n" : "--" + mention.parameter())
              + (value.isEmpty()
                  ? ""
                  : value.matches("[\\w, -]*") ? " " + value : " '" + value + "'");
    };
  }

  /** Writes a note of the library, after all the output so far. */
  public void note(Message message) {
    note(worded(message));
  }

  /** Returns standard output. */
  public Output out() {
    return out;
  }

  /** Returns a listener for a long computation that starts now. */
  public DoubleConsumer progress() {
    return progress.start();
  }

  /** Prints about so many lines, which may take long to make, and shows their progress. */
  public void print(Stream<String> lines, long count) {
    DoubleConsumer listener = progress();
    long[] printed = {0};
    lines.forEach(
        line -> {
          out.line(line);
          listener.accept((double) ++printed[0] / (double) (count + 1));
        });
  }

  /** Writes a rough length of time. */
  public static String duration(double seconds) {
    String[] units = {"second", "minute", "hour", "day", "year"};
    double[] lengths = {1, 60, 3600, 86_400, 31_557_600};
    int unit = units.length - 1;
    while (unit > 0 && seconds < 2 * lengths[unit]) {
      unit--;
    }
    return Quote.plural(Math.max(1, Math.round(seconds / lengths[unit])), units[unit]);
  }

  /** Writes one line to standard error, after all the output so far. */
  public void note(String message) {
    out.flush();
    report(message);
  }

  /** Writes one line to standard error. */
  public void report(String message) {
    progress.clear();
    err.print("dyck: " + Quote.escape(message) + "\n");
  }

  /** Takes a notice of the library, from any thread. */
  public void notice(Notice notice) {
    if (noticed.add(notice) && notice == Notice.TABLE_IN_PARTS) {
      report(
          "note: the table of counts does not fit in the heap, so parts of it are made again for each word; a larger heap would be faster, as in JAVA_OPTS=-Xmx8g");
    }
  }

  /** Returns whether the library has given a notice. */
  public boolean has(Notice notice) {
    return noticed.contains(notice);
  }

  /** Makes the exit status 1, though the command goes on. */
  public void fail() {
    failed = true;
  }

  /** Returns whether {@link #fail} was called. */
  public boolean hasFailed() {
    return failed;
  }

  /** Writes what is left of the output, and takes the progress bar away. */
  public void finish() {
    progress.clear();
    out.flush();
  }
}
