package org.dyck.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of commands. */
public final class Commands {
  /** All the names, in the order of the help. */
  public static final List<String> NAMES =
      List.of(
          "index",
          "word",
          "rank",
          "unrank",
          "next",
          "prev",
          "count",
          "list",
          "random",
          "check",
          "convert",
          "stats",
          "tally",
          "axioms",
          "explain",
          "draw",
          "triangle",
          "node",
          "polynomial",
          "matrix",
          "wedge");

  private Commands() {}

  /**
   * Returns a new command with its default options, or null. Only that command's class is loaded.
   */
  public static @Nullable Subcommand create(String name) {
    // Typed as a Subcommand, the switch would make the verifier load every class that it names.
    Object command =
        switch (name) {
          case "index" -> new IndexCommand();
          case "word" -> new WordCommand();
          case "rank" -> new RankCommand();
          case "unrank" -> new UnrankCommand();
          case "next" -> new NextCommand();
          case "prev" -> new PrevCommand();
          case "count" -> new CountCommand();
          case "list" -> new ListCommand();
          case "random" -> new RandomCommand();
          case "check" -> new CheckCommand();
          case "convert" -> new ConvertCommand();
          case "stats" -> new StatsCommand();
          case "tally" -> new TallyCommand();
          case "axioms" -> new AxiomsCommand();
          case "explain" -> new ExplainCommand();
          case "draw" -> new DrawCommand();
          case "triangle" -> new TriangleCommand();
          case "node" -> new NodeCommand();
          case "polynomial" -> new PolynomialCommand();
          case "matrix" -> new MatrixCommand();
          case "wedge" -> new WedgeCommand();
          default -> null;
        };
    return (Subcommand) command;
  }
}
