package org.dyck.cli.command;

import java.util.List;
import org.dyck.cli.io.Terminal;
import org.dyck.formula.Asymptotics;
import org.dyck.formula.Formula;
import org.dyck.formula.Recurrence;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.structure.Measure;

/** The command {@code formula}. */
final class FormulaCommand extends Subcommand {
  private static final Parameter<Boolean> TOTAL =
      Options.flag("total", "Take the statistic's sum over all the words of each size.");

  FormulaCommand() {
    super(Section.FAMILY);
  }

  @Override
  public Usage usage() {
    return Usage.of(
        "Print the generating function, a recurrence and the growth of the counts.",
        "--avoid UUU",
        "--regex '(a|bb)*'",
        "--mark UDU",
        "--family motzkin --by peaks --total");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(Columns.BY_ONE_THAT_ADDS, Common.MARK, TOTAL);
  }

  @Override
  List<String> statistics() {
    return Columns.statistics(own);
  }

  @Override
  void run(Terminal terminal) {
    Formula formula = formula(dialect(terminal));
    if (!json) {
      terminal.out().print(formula.toString());
      return;
    }
    Recurrence recurrence = formula.recurrence().orElse(null);
    answer(
        terminal,
        "terms",
        formula.terms(),
        "equation",
        formula.equation().orElse(null),
        "solved",
        formula.solved().orElse(null),
        "recurrence",
        recurrence,
        "from",
        recurrence == null ? null : recurrence.from(),
        "rate",
        formula.growth().map(Asymptotics::rate).orElse(null),
        "growth",
        formula.growth().orElse(null),
        "proved",
        formula.isProved(),
        "checked",
        formula.checked(),
        "status",
        formula.status());
  }

  private <W> Formula formula(Dialect<W> dialect) {
    List<Measure<W>> measures = Columns.measures(statistics(), own, dialect);
    Problem.refuse(measures.size() > 1, "a formula takes one statistic or one mark");
    Problem.refuse(measures.isEmpty() && own.has(TOTAL), "--total needs --by or --mark");
    dialect.requireCountable("a formula");
    if (measures.isEmpty()) {
      return Formula.of(dialect.series);
    }
    return own.has(TOTAL)
        ? Formula.ofTotals(dialect.series, measures.get(0))
        : Formula.of(dialect.series, measures.get(0));
  }
}
