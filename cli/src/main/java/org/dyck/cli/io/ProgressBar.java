package org.dyck.cli.io;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A bar on standard error, drawn only on a terminal and only for work that has taken a second. */
final class ProgressBar {
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int WIDTH = 30;
  private static final int LINE = WIDTH + 40;

  private final PrintStream err;
  private long nextDraw = System.nanoTime();

  /** The launcher's answer, or the system's: the standard streams that are terminals, by number. */
  private @Nullable String terminals;

  private boolean shown;

  ProgressBar(PrintStream err) {
    this.err = err;
  }

  /** Returns a listener for work that starts now. */
  DoubleConsumer start() {
    long start = System.nanoTime();
    return new DoubleConsumer() {
      @Override
      public void accept(double fraction) {
        long now = System.nanoTime();
        if (now - start > DELAY_NANOS) {
          draw(fraction, now, (double) (now - start) / 1e9);
        }
      }
    };
  }

  synchronized void clear() {
    if (shown) {
      err.print(" ".repeat(LINE) + "\r");
      shown = false;
    }
  }

  /** Takes the bar away if standard output goes to the screen too. */
  synchronized void makeRoom() {
    if (shown && terminals != null && terminals.contains("1")) {
      clear();
    }
  }

  private synchronized void draw(double fraction, long now, double seconds) {
    if (terminals == null) {
      terminals = terminals();
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }
    if (fraction >= 1) {
      clear();
    } else if (terminals.contains("2") && now - nextDraw >= 0 && fraction > 0) {
      nextDraw = now + REDRAW_NANOS;
      int done = (int) (fraction * WIDTH);
      String bar =
          "["
              + "#".repeat(done)
              + "-".repeat(WIDTH - done)
              + "] "
              + (int) (100 * fraction)
              + "%, about "
              + Terminal.duration(seconds * (1 - fraction) / fraction)
              + " left";
      err.print(bar + " ".repeat(Math.max(0, LINE - bar.length())) + "\r");
      shown = true;
    }
  }

  private synchronized void close() {
    clear();
    terminals = "";
  }

  /** Java cannot ask about one stream, so the launcher asks the shell and tells. */
  private static String terminals() {
    String told = System.getProperty("dyck.terminals");
    return told != null ? told : (isTerminal(1) ? "1" : "") + (isTerminal(2) ? "2" : "");
  }

  private static boolean isTerminal(int stream) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + stream)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
