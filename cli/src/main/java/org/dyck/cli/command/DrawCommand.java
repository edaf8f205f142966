package org.dyck.cli.command;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Type;
import org.dyck.input.reader.Item;
import org.dyck.picture.Picture;
import org.dyck.series.family.WalkPlan;
import org.dyck.word.DyckWord;

/** The command {@code draw}. */
final class DrawCommand extends PictureCommand {
  private static final Parameter<View> AS =
      Parameter.of(
          "as",
          Type.choice("VIEW", List.of(View.values())),
          "",
          "What to draw. The default is the path, or the tree if its children have no order:");

  DrawCommand() {
    super(Section.FAMILY, Section.INPUT);
  }

  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Draw a word as a path, a tree or arcs.",
        "'((()(()())))'",
        "--as tree --format svg '(a,(b,c));'",
        "--family motzkin --as arcs '((..).)'");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(AS);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    WalkPlan<W> plan = dialect.recipe.plan();
    if (plan == null || !plan.hasHeights()) {
      dialect.requireTrees("draw");
    } else if (own.get(AS) == View.TREE) {
      dialect.requireTrees("--as tree");
    }
    boolean unordered = catalogue().row(dialect.selection).isUnordered();
    View chosen = Objects.requireNonNullElse(own.get(AS), unordered ? View.TREE : View.PATH);
    Consumer<Picture> show =
        picture -> {
          separate(terminal);
          show(terminal, picture, format());
        };
    read(terminal, feed(terminal, dialect.syntax(), item -> draw(dialect, item, chosen), show));
  }

  private static <W> Picture draw(Dialect<W> dialect, Item item, View view) {
    W word = dialect.read(item);
    if (!dialect.hasTrees()) {
      return view == View.PATH
          ? Picture.path(dialect.series, word)
          : Picture.arcs(dialect.series, word);
    }
    DyckWord shape = dialect.shape(word);
    return switch (view) {
      case PATH -> Picture.path(shape);
      case ARCS -> Picture.arcs(shape);
      case TREE ->
          dialect.leaves(word).isEmpty()
              ? Picture.tree(shape)
              : Picture.tree(shape, dialect.leaves(word));
    };
  }
}
