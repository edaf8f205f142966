package org.dyck.cli.command;

import java.util.List;
import java.util.function.Function;
import org.dyck.cli.io.Terminal;
import org.dyck.picture.Picture;
import org.dyck.word.DyckWord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Draw a word as a path, a tree or arcs.",
    footer = {"  dyck draw '((()(()())))'", "  dyck draw --as tree --format svg '(a,(b,c));'"})
final class DrawCommand extends PictureCommand {
  @Option(names = "--as", paramLabel = "VIEW", description = "path (default), tree or arcs.")
  private String view = "path";

  @Override
  void run(Terminal terminal) {
    Function<DyckWord, Picture> draw =
        switch (Choice.among(List.of("path", "tree", "arcs"), view)) {
          case "tree" -> Picture::tree;
          case "arcs" -> Picture::arcs;
          default -> Picture::path;
        };
    forEachWord(
        terminal,
        DyckDialect.reading(read),
        word -> {
          Picture picture = draw.apply(word);
          separate(terminal);
          show(terminal, picture, format.orText());
        });
  }
}
