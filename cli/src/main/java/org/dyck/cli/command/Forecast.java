package org.dyck.cli.command;

import java.util.function.DoubleConsumer;
import org.dyck.base.work.Notice;
import org.dyck.cli.io.Terminal;

/** Tells how long a listing will take, if that is over a minute, from its first second. */
final class Forecast implements DoubleConsumer {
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
    if (!terminal.has(Notice.LISTING)) {
      return;
    } else if (warmAt == 0 && seconds > WARM_SECONDS) {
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
