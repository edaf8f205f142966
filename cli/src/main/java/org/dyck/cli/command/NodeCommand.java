package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.triangle.Node;
import org.dyck.triangle.SupportingTriangle;
import org.dyck.work.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the label d(I,J): the number of paths to a node.",
    footer = {"  dyck node 15 7", "  dyck node 4 4 -n 6"})
final class NodeCommand extends Subcommand {
  @Mixin private final NodeArguments arguments = new NodeArguments();

  @Option(
      names = {"-n", "--size"},
      paramLabel = "SIZE",
      description = "Also print its mirror, inverse label and paths for this size.")
  private @Nullable Integer size;

  @Override
  void run(Terminal terminal) {
    Node node = arguments.node();
    if (size == null) {
      answer(terminal, "node", node, "label", digits(0.6, node::label));
      return;
    }
    SupportingTriangle triangle = new SupportingTriangle(size);
    Node mirror = triangle.mirror(node);
    describe(
        terminal,
        "node",
        node,
        "label",
        Progress.part(0, 0.25, () -> digits(0.6, node::label)),
        "mirror",
        mirror,
        "inverse-label",
        Progress.part(0.25, 0.5, () -> digits(0.6, mirror::label)),
        "paths",
        Progress.part(0.5, 1, () -> digits(0.6, () -> triangle.pathsThrough(node))));
  }
}
