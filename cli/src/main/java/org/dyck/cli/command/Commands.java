package org.dyck.cli.command;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of commands. */
public final class Commands {
  /** Some commands that the help lists together. */
  public record Group(String heading, List<String> names) {}

  /** All the commands, in the order of the help. */
  public static final List<Group> GROUPS =
      List.of(
          new Group(
              "Words and their numbers",
              List.of("index", "word", "rank", "unrank", "next", "prev")),
          new Group(
              "A whole series", List.of("count", "list", "random", "tally", "formula", "cases")),
          new Group(
              "Your own words and trees", List.of("check", "convert", "stats", "census", "draw")),
          new Group(
              "The paper",
              List.of("axioms", "explain", "triangle", "node", "polynomial", "matrix", "wedge")));

  private Commands() {}

  /** Returns all the names. */
  public static List<String> names() {
    return GROUPS.stream().flatMap(group -> group.names.stream()).toList();
  }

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
          case "formula" -> new FormulaCommand();
          case "cases" -> new CasesCommand();
          case "census" -> new CensusCommand();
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
