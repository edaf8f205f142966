package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.dyck.structure.WordMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for reading words. */
final class ReadOptions {
  @Option(
      names = "--from",
      paramLabel = "NOTATION",
      completionCandidates = NotationNames.class,
      description =
          "How items are written. The first four and newick are recognised without it: ${COMPLETION-CANDIDATES}.")
  @Nullable String from;

  @Option(
      names = {"-n", "--size"},
      paramLabel = "SIZE",
      description = "The size that every item must have. A partition needs it.")
  @Nullable Numeral size;

  @Option(
      names = "--apply",
      paramLabel = "MAP",
      description = "Map each word first; may be repeated: ${COMPLETION-CANDIDATES}.")
  List<WordMap> maps = new ArrayList<>();
}
