package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.cases.Cases;
import org.dyck.cli.io.Terminal;
import org.dyck.cli.io.Tested;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.dialect.TextDialect;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Type;
import org.dyck.word.literal.JsonString;

/** The command {@code cases}. */
final class CasesCommand extends Subcommand {
  private static final Parameter<String> LENGTHS =
      Options.text("size", "A..B", "Only strings of A to B letters.");
  private static final Parameter<Integer> COUNT =
      Parameter.of(
          "count",
          Type.number("K"),
          "",
          "Print K different strings, with random ones after those that the parts need.");
  private static final Parameter<Boolean> INVALID =
      Options.flag(
          "invalid",
          "Print near misses: strings that the rule rejects, one edit away from a valid one.");
  private static final Parameter<String> SEED =
      Options.text(
          "seed", "S", "A 64-bit integer that gives the same strings again, within a release.");
  private static final Parameter<String> OUTPUT =
      Options.text("output", "DIR", "Write one file for each string into this folder.");
  private static final Parameter<String> TO =
      Parameter.of(
          "to",
          Type.choice("NOTATION", List.of(Common.JSON_STRING)),
          "",
          "How to write strings that have line breaks:");

  private static final Parameter<Boolean> TEST =
      Options.flag(
          "test",
          "Run the program that follows -- on each case and near miss, and print each disagreement, shrunk. Exit 0 means accepted.");
  private static final Parameter<String> TIMEOUT =
      Options.text("timeout", "SECONDS", "With --test: when a run counts as hanging. Default: 10.");
  private static final Parameter<String> PROGRAM =
      Parameter.of(
              Usage.ITEMS.name(),
              Type.text("-- PROGRAM"),
              "",
              "With --test: the program and its arguments. It gets a string on standard input, or as a file for an argument {}.")
          .repeated();

  private static final int NAMED_MISSES = 20;

  /** To make up for strings that a line cannot hold, so many times the count are looked at. */
  private static final int SPARE = 20;

  private long made;
  private long leftOut;

  @Override
  public Usage usage() {
    return Usage.of(
            "Print test strings that use every part of a rule, or near misses.",
            "--regex '[A-Z]{2,3}(-\\d+)?'",
            "--regex '[a-z]+@[a-z]+[.](com|org)' --count 20 --json",
            "--regex '0|-?[1-9][0-9]*' --invalid",
            "--regex '[a-z]{2}\\d{2}' --test -- python3 validate.py")
        .taking(PROGRAM);
  }

  @Override
  List<Parameter<?>> ownOptions() {
    return List.of(COUNT, INVALID, LENGTHS, SEED, OUTPUT, TEST, TIMEOUT);
  }

  @Override
  public List<Parameter<?>> parameters(Section section, Catalogue families) {
    return switch (section) {
      case FAMILY -> Choice.among(families.rows(), "grammar").parameters;
      case OUTPUT -> List.of(TO);
      default -> List.of();
    };
  }

  @Override
  boolean usesCounts() {
    return false;
  }

  @Override
  void run(Terminal terminal) {
    Problem.refuse(
        own.has(OUTPUT) && (json || selection().has(TO)),
        "--output writes each string as it is, so it goes with neither --json nor --to");
    Problem.refuse(own.has(TEST) && own.all(PROGRAM).isEmpty(), "--test needs a program after --");
    if (!own.has(TEST) && !own.all(PROGRAM).isEmpty()) {
      throw Problem.usage(
          "the argument "
              + Quote.excerpt(own.all(PROGRAM).get(0), 0)
              + " is one more than this command takes; a program needs --test");
    }
    Problem.refuse(own.has(TIMEOUT) && !own.has(TEST), "--timeout needs --test");
    Problem.refuse(own.has(TEST) && own.has(OUTPUT), "give --test or --output, not both");
    if (!(dialect(terminal) instanceof TextDialect dialect)) {
      throw Problem.usage("--regex or --grammar is needed: the rule to make cases of");
    }
    Cases cases = cases(terminal, dialect);
    if (own.has(TEST)) {
      test(terminal, cases);
      return;
    }
    print(terminal, dialect, cases);
    report(terminal, cases);
  }

  /** A string, with its members in JSON. */
  private record Row(String word, List<Object> members) {}

  private Stream<Row> rows(Cases cases) {
    return own.has(INVALID)
        ? cases
            .nearMisses()
            .map(
                miss ->
                    new Row(
                        miss.word(),
                        List.of(
                            "word",
                            miss.word(),
                            "near",
                            miss.near(),
                            "position",
                            miss.position(),
                            "reason",
                            miss.reason(),
                            "part",
                            miss.part())))
        : cases
            .validCases()
            .map(each -> new Row(each.word(), List.of("word", each.word(), "part", each.part())));
  }

  private void print(Terminal terminal, TextDialect dialect, Cases cases) {
    Corpus corpus =
        own.has(OUTPUT)
            ? new Corpus(own.value(OUTPUT), own.has(INVALID) ? "invalid" : "valid")
            : null;
    boolean isPlain = corpus == null && !json && !selection().has(TO);
    DoubleConsumer progress = terminal.progress();
    Consumer<Row> out =
        row -> {
          if (isPlain && row.word.chars().anyMatch(letter -> JsonString.isControl((char) letter))) {
            leftOut++;
            return;
          } else if (corpus != null) {
            corpus.add(row.word);
          } else {
            terminal.out().line(json ? line(row.members.toArray()) : dialect.write(row.word));
          }
          if (++made % 1_000 == 0 && own.has(COUNT)) {
            progress.accept((double) made / own.value(COUNT));
          }
        };
    rows(cases).forEach(out);
    if (leftOut > 0 && own.has(COUNT)) {
      Set<String> seen = rows(cases).map(Row::word).collect(Collectors.toSet());
      Iterator<Row> more = rows(cases.count((long) SPARE * (own.value(COUNT) + SPARE))).iterator();
      while (made < own.value(COUNT) && more.hasNext()) {
        Row row = more.next();
        if (!seen.contains(row.word)) {
          out.accept(row);
        }
      }
    }
    if (leftOut > 0) {
      terminal.note(
          "note: "
              + Quote.plural(leftOut, "string")
              + " with a line break or another control letter "
              + (leftOut == 1 ? "is" : "are")
              + " left out; --to json-string shows all");
    }
  }

  private void test(Terminal terminal, Cases cases) {
    String seconds = own.has(TIMEOUT) ? own.value(TIMEOUT) : "10";
    Problem.refuse(
        !seconds.matches("\\d{1,6}(\\.\\d{1,3})?") || Double.parseDouble(seconds) == 0,
        "--timeout "
            + Quote.excerpt(seconds, 0)
            + " is out of range; allowed: 0.001 to 999999 seconds");
    List<String> valid = own.has(INVALID) ? List.of() : cases.valid().toList();
    List<String> misses = cases.invalid().toList();
    try (Tested program =
        Tested.of(own.all(PROGRAM), Math.round(1_000 * Double.parseDouble(seconds)))) {
      Trial trial = new Trial(cases, program, threads());
      List<Trial.Failure> failures = trial.failures(valid, misses, terminal.progress());
      for (Trial.Failure failure : failures) {
        terminal.fail();
        String outcome = Quote.name(failure.outcome());
        terminal
            .out()
            .line(
                json
                    ? line("outcome", outcome, "word", failure.word())
                    : outcome + "\t" + JsonString.write(failure.word()));
      }
      for (String note :
          failures.isEmpty() && !program.hasFlooded()
              ? List.<String>of()
              : trial.notes(valid.size() + misses.size())) {
        terminal.note("note: " + note);
      }
    }
  }

  private Cases cases(Terminal terminal, TextDialect dialect) {
    Cases cases = Cases.of(dialect.series);
    if (own.has(LENGTHS)) {
      Sizes sizes = Sizes.parse(own.value(LENGTHS), dialect);
      cases = cases.lengths(sizes.first(), sizes.last());
    }
    if (own.has(COUNT) || own.has(SEED)) {
      cases = cases.seed(Options.seed(own, SEED, terminal));
    }
    return own.has(COUNT) ? cases.count(own.value(COUNT)) : cases;
  }

  private void report(Terminal terminal, Cases cases) {
    boolean isShort = own.has(COUNT) && made < own.value(COUNT);
    if (own.has(INVALID)) {
      if (made + leftOut == 0 && (isShort || !own.has(COUNT))) {
        throw new IllegalArgumentException(
            "found no near miss: the rule accepts every string of its letters that was one edit away from a valid one");
      } else if (isShort) {
        terminal.note(
            "note: found only " + Quote.count(made) + (made == 1 ? " near miss" : " near misses"));
      }
      return;
    } else if (isShort && leftOut == 0) {
      terminal.note(
          "note: the rule has only "
              + Quote.plural(made, "string")
              + (own.has(LENGTHS) ? " of these lengths" : ""));
    }
    List<String> missed = new ArrayList<>(cases.partsMissed());
    cases.partsOfOtherLengths().forEach(part -> missed.add(part + ", which needs another length"));
    long strings = made + leftOut;
    String use = "note: " + Quote.plural(strings, "string") + (strings == 1 ? " uses " : " use ");
    if (missed.isEmpty()) {
      terminal.note(use + "all of the rule's " + Quote.plural(cases.partsUsed(), "part"));
    } else {
      terminal.note(
          use
              + Quote.count(cases.partsUsed())
              + " of the rule's "
              + Quote.plural(cases.partsUsed() + missed.size(), "part")
              + "; missed: "
              + String.join("; ", missed.subList(0, Math.min(NAMED_MISSES, missed.size())))
              + (missed.size() > NAMED_MISSES
                  ? "; and " + (missed.size() - NAMED_MISSES) + " more"
                  : ""));
    }
  }
}
