package org.dyck.cli.command;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for writing words. */
final class WriteOptions {
  @Option(
      names = "--to",
      paramLabel = "NOTATION",
      completionCandidates = NotationNames.class,
      description = "How to write words: ${COMPLETION-CANDIDATES}.")
  @Nullable String to;

  @Option(names = "--labels", description = "Number the leaves of a Newick tree from 1.")
  boolean labels;
}
