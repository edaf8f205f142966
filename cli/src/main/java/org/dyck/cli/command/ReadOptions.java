package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.dyck.dialect.Dialect;
import org.dyck.option.Selection;
import org.dyck.reader.item.Numeral;
import org.dyck.structure.WordMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for reading words. */
final class ReadOptions {
  @Option(
      names = "--from",
      paramLabel = "NOTATION",
      completionCandidates = Names.class,
      description =
          "How items are written. The first four and newick are recognised without it: ${COMPLETION-CANDIDATES}.")
  private @Nullable String from;

  @Option(
      names = {"-n", "--size"},
      paramLabel = "SIZE",
      description = "The size that every item must have. A partition needs it.")
  private @Nullable Numeral size;

  @Option(
      names = "--apply",
      paramLabel = "MAP",
      description = "Map each word first; may be repeated: ${COMPLETION-CANDIDATES}.")
  private List<WordMap> maps = new ArrayList<>();

  Selection into(Selection selection) {
    selection.from = from;
    selection.size = size;
    selection.maps = maps;
    return selection;
  }

  boolean areGiven() {
    return from != null || size != null || !maps.isEmpty();
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Dialect.notations(true).iterator();
    }
  }
}
