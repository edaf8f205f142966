package org.dyck.cli.command;

import java.math.BigInteger;
import org.dyck.cli.io.Terminal;
import org.dyck.picture.Picture;
import org.dyck.triangle.Node;
import org.dyck.triangle.Wedge;
import org.dyck.triangle.Wedge.Segment;

/** The command {@code wedge}. */
final class WedgeCommand extends Subcommand {

  @Override
  public Usage usage() {
    return Usage.of(
            "Count the nodes in a node's main, difference and dead segments.",
            "15 9",
            "15 9 --format text")
        .taking(Options.NODE_I, Options.NODE_J);
  }

  @Override
  boolean draws() {
    return true;
  }

  @Override
  void run(Terminal terminal) {
    Wedge wedge = new Wedge(new Node(own.value(Options.NODE_I), own.value(Options.NODE_J)));
    if (own.has(Options.FORMAT)) {
      show(terminal, Picture.wedge(wedge), format());
      return;
    }
    describe(
        terminal,
        "node",
        wedge.node(),
        "main",
        count(wedge, Segment.MAIN),
        "difference",
        count(wedge, Segment.DIFFERENCE),
        "dead",
        count(wedge, Segment.DEAD),
        "top",
        wedge.top().orElse(null));
  }

  private static BigInteger count(Wedge wedge, Segment segment) {
    return BigInteger.valueOf(wedge.count(segment));
  }
}
