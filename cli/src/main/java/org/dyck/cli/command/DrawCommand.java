package org.dyck.cli.command;

import java.util.function.Consumer;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.picture.Picture;
import org.dyck.reader.Item;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Draw a word as a path, a tree or arcs.",
    footer = {"  dyck draw '((()(()())))'", "  dyck draw --as tree --format svg '(a,(b,c));'"})
final class DrawCommand extends PictureCommand {

  @Option(
      names = "--as",
      paramLabel = "VIEW",
      description = "${COMPLETION-CANDIDATES}. Default: path, or tree for unordered trees.")
  private @Nullable View view;

  DrawCommand() {
    super(Section.FAMILY, Section.INPUT);
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    dialect.requireTrees("draw");
    boolean unordered = catalogue().row(dialect.selection).isUnordered();
    View chosen = view != null ? view : unordered ? View.TREE : View.PATH;
    Consumer<Picture> show =
        picture -> {
          separate(terminal);
          show(terminal, picture, format.orText());
        };
    read(terminal, feed(terminal, dialect.syntax(), item -> draw(dialect, item, chosen), show));
  }

  private static <W> Picture draw(Dialect<W> dialect, Item item, View view) {
    W word = dialect.read(item);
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
