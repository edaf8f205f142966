package org.dyck.cli.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.catalogue.Catalogue;
import org.dyck.cli.io.Terminal;
import org.dyck.dialect.Dialect;
import org.dyck.option.Common;
import org.dyck.option.Problem;
import org.dyck.reader.item.Numeral;
import org.dyck.series.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The size of the range that a command works on. */
final class SizeOption {
  @Option(
      names = {"-n", "--size"},
      paramLabel = "SIZE",
      description = "Pairs of brackets, letters, leaves or nodes, by the family.")
  @Nullable Numeral numeral;

  /** Returns the range. With {@code --taxa}, the size is their number unless it is given. */
  <W> Range<W> range(Terminal terminal, Catalogue catalogue, Dialect<W> dialect) {
    List<String> taxa = dialect.selection.get(Common.TAXA);
    if (numeral == null) {
      Problem.refuse(
          taxa == null,
          "-n or --size is needed: the number of " + catalogue.row(dialect.selection).unit);
      return dialect.series.range(requireNonNull(taxa).size());
    }
    Range<W> range = dialect.range(numeral);
    if (taxa != null && range.size() < taxa.size()) {
      terminal.note(
          "note: size " + range.size() + " takes only the first of the " + taxa.size() + " taxa");
    }
    return range;
  }
}
