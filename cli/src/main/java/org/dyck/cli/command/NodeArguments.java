package org.dyck.cli.command;

import org.dyck.triangle.Node;
import picocli.CommandLine.Parameters;

/** The coordinates of a node. */
final class NodeArguments {
  @Parameters(index = "0", paramLabel = "I", description = "The position: brackets read.")
  private int i;

  @Parameters(index = "1", paramLabel = "J", description = "The height: brackets still open.")
  private int j;

  Node node() {
    return new Node(i, j);
  }
}
