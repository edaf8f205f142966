package org.dyck.cli.command;

import java.util.List;
import org.dyck.base.work.Progress;
import org.dyck.cli.io.Terminal;
import org.dyck.input.option.Parameter;
import org.dyck.triangle.Node;
import org.dyck.triangle.SupportingTriangle;

/** The command {@code node}. */
final class NodeCommand extends Subcommand {

  private static final Parameter<Integer> SIZE =
      Options.integer(
          "size", "SIZE", "Also print its mirror, inverse label and paths for this size.");

  @Override
  public Usage usage() {
    return Usage.of("Print the label d(I,J): the number of paths to a node.", "15 7", "4 4 -n 6")
        .taking(Options.NODE_I, Options.NODE_J);
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(SIZE);
  }

  @Override
  void run(Terminal terminal) {
    Node node = new Node(own.value(Options.NODE_I), own.value(Options.NODE_J));
    Integer size = own.get(SIZE);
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
