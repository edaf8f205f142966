package org.dyck.cli.command;

import java.util.Iterator;
import org.dyck.dialect.Dialect;
import org.dyck.option.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for writing words. */
final class WriteOptions {
  @Option(
      names = "--to",
      paramLabel = "NOTATION",
      completionCandidates = Names.class,
      description = "How to write words: ${COMPLETION-CANDIDATES}.")
  private @Nullable String to;

  @Option(names = "--labels", description = "Number the leaves of a Newick tree from 1.")
  private boolean labels;

  Selection into(Selection selection) {
    selection.to = to;
    selection.labels = labels;
    return selection;
  }

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Dialect.notations(false).iterator();
    }
  }
}
