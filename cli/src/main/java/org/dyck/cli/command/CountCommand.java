package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.series.Range;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print the number of words of a size.",
    footer = {"  dyck count -n 6", "  dyck count -n 100 --max-depth 5"})
final class CountCommand extends Subcommand {
  @Mixin private final SizeOption size = new SizeOption();

  CountCommand() {
    super(Section.FAMILY);
  }

  @Override
  void run(Terminal terminal) {
    Range<?> range = size.range(terminal, catalogue(), dialect(terminal));
    answer(terminal, "size", range.size(), "count", digits(0.6, range::count));
  }
}
