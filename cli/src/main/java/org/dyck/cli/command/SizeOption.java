package org.dyck.cli.command;

import java.util.List;
import org.dyck.catalogue.Catalogue;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.dialect.Sizes;
import org.dyck.option.Common;
import org.dyck.option.Problem;
import org.dyck.series.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The sizes that a command works on. */
final class SizeOption {
  @Option(
      names = {"-n", "--size"},
      paramLabel = "SIZE",
      description =
          "Pairs of brackets, letters, leaves or nodes, by the family. To count, list or draw, it may be A..B.")
  private @Nullable String text;

  /** With none given, they are the number of the taxa, or all those of a series that ends. */
  Sizes sizes(Terminal terminal, Catalogue catalogue, Dialect<?> dialect) {
    List<String> taxa = dialect.selection.get(Common.TAXA);
    Sizes sizes =
        text != null
            ? Sizes.parse(text, dialect)
            : taxa != null
                ? new Sizes(taxa.size(), taxa.size(), Sizes.Given.ONE)
                : Sizes.all(dialect.numbering);
    if (sizes == null) {
      throw Problem.usage(
          "-n or --size is needed: the number of " + catalogue.row(dialect.selection).unit);
    } else if (taxa != null && sizes.first() < taxa.size()) {
      terminal.note(
          "note: size " + sizes.first() + " takes only the first of the " + taxa.size() + " taxa");
    }
    return sizes;
  }

  /** Returns the range, for a command that works on one size. */
  <W> Range<W> range(Terminal terminal, Catalogue catalogue, Dialect<W> dialect) {
    Sizes sizes = sizes(terminal, catalogue, dialect);
    Problem.refuse(
        sizes.first() != sizes.last(),
        "-n needs one size here, from " + sizes.first() + " to " + sizes.last());
    return dialect.range(sizes.first());
  }
}
