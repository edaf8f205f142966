package org.dyck.cli.command;

import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.formula.Asymptotics;
import org.dyck.formula.Formula;
import org.dyck.formula.Moment;
import org.dyck.formula.Recurrence;
import org.dyck.formula.Verdict;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.structure.Counting;
import org.dyck.structure.Measure;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/** The command {@code formula}. */
final class FormulaCommand extends Subcommand {
  private static final String GP = "gp";
  private static final Parameter<Boolean> TOTAL =
      Options.flag("total", "Take the statistic's sum over all the words of each size.");
  private static final Parameter<String> PROVE =
      Options.text(
          "prove",
          "CLAIM",
          "Prove or refute an equation in x, q and A, or a recurrence in a(n), as the OEIS writes it.");
  private static final Parameter<Integer> DIGITS =
      Options.integer(
          "digits",
          "D",
          "The digits of the growth, the mean and the variance, up to 1,000. Default: 6.");
  private static final Parameter<String> FORMAT =
      Options.format(
          "Print the proof as a program for PARI/GP, or the formulas for a paper:",
          List.of(GP, "latex"));

  FormulaCommand() {
    super(Section.FAMILY);
  }

  @Override
  public Usage usage() {
    return Usage.of(
        "Prove the generating function, a recurrence and the growth of the counts.",
        "--avoid UUU",
        "--family motzkin --mark UHD",
        "--steps U=2,D=-3 --stride 5 --digits 20",
        "--prove '(n+1)*a(n) = (4*n-2)*a(n-1)'",
        "--avoid UUU --format gp");
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(
        PROVE,
        FORMAT,
        Common.STRIDE,
        Common.MARK,
        Columns.BY_ONE_THAT_ADDS,
        Common.USES,
        TOTAL,
        Columns.MOMENT,
        Common.WEIGHT,
        DIGITS);
  }

  @Override
  List<String> statistics() {
    return Columns.statistics(own);
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(own.has(FORMAT) && json, "give --format or --json, not both");
    Problem.refuse(
        own.has(PROVE) && own.has(FORMAT) && !own.value(FORMAT).equals(GP),
        "--prove prints one line, which has no LaTeX");
    int digits = Options.within(own, DIGITS, 1, 1_000, 6);
    Formula formula = formula(dialect(terminal)).withDigits(digits);
    Verdict verdict = own.has(PROVE) ? verdict(formula) : null;
    if (verdict != null && verdict.kind() != Verdict.Kind.PROVED) {
      terminal.fail();
    }
    if (json) {
      terminal.out().line(object(formula, verdict).toString());
    } else if (verdict != null) {
      terminal
          .out()
          .print(
              own.has(FORMAT) && verdict.kind() == Verdict.Kind.PROVED
                  ? formula.toGp(own.value(PROVE))
                  : verdict + "\n");
    } else {
      terminal
          .out()
          .print(
              !own.has(FORMAT)
                  ? formula.toString()
                  : own.value(FORMAT).equals(GP) ? formula.toGp() : formula.toLatex());
    }
    if (formula.stride() > 1
        && !own.has(Common.STRIDE)
        && (verdict == null || verdict.kind() != Verdict.Kind.PROVED)) {
      terminal.note(
          "note: only the multiples of "
              + formula.stride()
              + " have terms; --stride "
              + formula.stride()
              + " leaves the zeros out");
    }
  }

  private Verdict verdict(Formula formula) {
    try {
      return formula.prove(own.value(PROVE));
    } catch (MalformedWordException e) {
      throw Problem.inValue(PROVE, own.value(PROVE), e);
    }
  }

  private <W> Formula formula(Dialect<W> dialect) {
    List<Measure<W>> measures = Columns.measures(statistics(), own, dialect);
    int power = Columns.power(own, TOTAL);
    Problem.refuse(measures.size() > 1, "a formula takes one statistic or one mark");
    Problem.refuse(
        measures.isEmpty() && power > 0,
        (own.has(TOTAL) ? "--total" : "--moment") + " needs --by or --mark");
    dialect.requireCountable("a formula");
    Counting<W> counting = dialect.counting(own);
    if (measures.isEmpty()) {
      return Formula.ofCounts(counting);
    }
    return power > 0
        ? Formula.ofMoments(counting, measures.get(0), power)
        : Formula.ofTally(counting, measures.get(0));
  }

  /** The key {@code from} is that of the claim if there is one, and else that of the recurrence. */
  private static Json object(Formula formula, @Nullable Verdict verdict) {
    Recurrence recurrence = formula.recurrence().orElse(null);
    Integer n = verdict != null && verdict.n().isPresent() ? verdict.n().getAsInt() : null;
    Integer from = recurrence == null ? null : recurrence.from();
    if (verdict != null) {
      from = verdict.kind() == Verdict.Kind.PROVED ? n : null;
    }
    String growth =
        formula.toString().lines().filter(line -> line.startsWith("growth")).findFirst().orElse("");
    Json object =
        new Json()
            .put("terms", formula.terms())
            .put("equation", formula.equation().orElse(null))
            .put("solved", formula.solved().orElse(null))
            .put("recurrence", recurrence)
            .put("from", from)
            .put("rate", formula.growth().map(Asymptotics::rate).orElse(null))
            .put(
                "growth",
                formula.laws().isEmpty() ? null : growth.substring("growth".length()).strip())
            .put("proved", formula.isProved())
            .put("checked", formula.checked())
            .put("status", formula.status())
            .put("system", formula.system().isEmpty() ? null : formula.system())
            .put("laws", formula.laws().stream().map(FormulaCommand::law).toList())
            .put("mean", formula.mean().map(FormulaCommand::moment).orElse(null))
            .put("variance", formula.variance().map(FormulaCommand::moment).orElse(null))
            .put("law", formula.isNormal() ? "normal" : null);
    if (verdict != null) {
      object
          .put("claim", Quote.name(verdict.kind()))
          .put("at", verdict.kind() == Verdict.Kind.FALSE ? n : null);
    }
    return object;
  }

  private static Json law(Asymptotics law) {
    return new Json()
        .put("period", law.period())
        .put("remainder", law.remainder())
        .put(
            "constant",
            law.constant()
                .map(constant -> constant.toString().replace("E+", "e").replace('E', 'e'))
                .orElse(null))
        .put("rate", law.rate().toPlainString())
        .put("power", law.power().orElse(null));
  }

  private static Json moment(Moment moment) {
    return new Json().put("constant", moment.constant()).put("power", moment.power());
  }
}
