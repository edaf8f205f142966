package org.dyck.cli.io;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A bar on standard error, drawn only on a terminal and only after the first second. */
final class ProgressBar implements DoubleConsumer {
  private static final long DELAY_NANOS = 1_000_000_000;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int WIDTH = 40;

  private final PrintStream err;
  private long nextDraw = System.nanoTime() + DELAY_NANOS;
  private @Nullable Boolean onTerminal;
  private boolean shown;

  ProgressBar(PrintStream err) {
    this.err = err;
  }

  @Override
  public synchronized void accept(double fraction) {
    long now = System.nanoTime();
    if (now - nextDraw < 0) {
      return;
    }
    nextDraw = now + REDRAW_NANOS;
    if (onTerminal == null) {
      onTerminal = errorIsTerminal();
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }
    if (onTerminal) {
      int done = (int) (fraction * WIDTH);
      err.print(
          "\r["
              + "#".repeat(done)
              + "-".repeat(WIDTH - done)
              + "] "
              + (int) (100 * fraction)
              + "%  ");
      shown = true;
    }
  }

  synchronized void clear() {
    if (shown) {
      err.print("\r" + " ".repeat(WIDTH + 9) + "\r");
      shown = false;
    }
  }

  private synchronized void close() {
    clear();
    onTerminal = false;
  }

  /**
   * Java can ask only about standard input and output, so the launcher asks the shell and tells.
   */
  private static boolean errorIsTerminal() {
    String told = System.getProperty("dyck.terminal");
    if (told != null) {
      return told.equals("true");
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
