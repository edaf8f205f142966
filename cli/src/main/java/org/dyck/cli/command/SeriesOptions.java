package org.dyck.cli.command;

import java.io.File;
import org.dyck.catalogue.Catalogue;
import org.dyck.catalogue.UsageException;
import org.dyck.cli.io.InputFile;
import org.dyck.cli.io.Terminal;
import org.dyck.option.Selection;
import org.dyck.reader.table.TaxaFile;
import org.dyck.series.Order;
import org.dyck.tree.Rooting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a family of the {@link Catalogue}, and give it its parameters. */
final class SeriesOptions {

  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description = "One of ${COMPLETION-CANDIDATES}. Default: dyck.")
  private @Nullable Catalogue family;

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "open-first (default), or close-first as in Sage, Knuth and the OEIS.")
  private Order order = Order.OPEN_FIRST;

  @Option(
      names = "--brackets",
      paramLabel = "PAIRS",
      description = "Several kinds of bracket, in alphabetical order, such as '()[]'.")
  private @Nullable String brackets;

  @Option(
      names = "--max-depth",
      paramLabel = "H",
      description = "Only words nested at most H deep.")
  private @Nullable Integer maxDepth;

  @Option(
      names = "--arity",
      paramLabel = "K",
      description = "Full trees whose inner nodes have K children.")
  private @Nullable Integer arity;

  @Option(
      names = "--peaks",
      paramLabel = "K",
      description = "Only words with K of (): trees with K leaves.")
  private @Nullable Integer peaks;

  @Option(
      names = "--rooted",
      description = "Take unordered trees as rooted, whatever they look like.")
  private boolean rooted;

  @Option(names = "--unrooted", description = "Where an unordered tree is rooted does not matter.")
  private boolean unrooted;

  @Option(
      names = "--taxa",
      paramLabel = "FILE",
      description = "The leaves' names in their order, one a line.")
  private @Nullable File taxa;

  Selection selection(Terminal terminal) {
    UsageException.refuse(rooted && unrooted, "give --rooted or --unrooted, not both");
    Selection selection = new Selection();
    selection.family = family;
    selection.order = order;
    selection.brackets = brackets;
    selection.maxDepth = maxDepth;
    selection.arity = arity;
    selection.peaks = peaks;
    selection.rooting = rooted ? Rooting.ROOTED : unrooted ? Rooting.UNROOTED : null;
    if (taxa != null) {
      InputFile file = new InputFile(terminal, taxa.getPath()).checked();
      selection.taxa = file.read(in -> TaxaFile.read(file.name(), in));
    }
    return selection;
  }
}
