package org.dyck.cli.command;

import java.math.BigInteger;
import org.dyck.cli.io.Terminal;
import org.dyck.picture.Picture;
import org.dyck.triangle.Wedge;
import org.dyck.triangle.Wedge.Segment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Count the nodes in a node's main, difference and dead segments.",
    footer = {"  dyck wedge 15 9", "  dyck wedge 15 9 --format text"})
final class WedgeCommand extends Subcommand {
  @Mixin private final NodeArguments arguments = new NodeArguments();
  @Mixin private final FormatOption format = new FormatOption();

  @Override
  void run(Terminal terminal) {
    Wedge wedge = new Wedge(arguments.node());
    if (format.value != null) {
      show(terminal, Picture.wedge(wedge), format.value);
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
