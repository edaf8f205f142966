package org.dyck.input.catalogue;

import static java.util.Objects.requireNonNull;
import static org.dyck.input.option.Common.AVOID;
import static org.dyck.input.option.Common.BRACKETS;
import static org.dyck.input.option.Common.LIKE;
import static org.dyck.input.option.Common.MAX_DEPTH;
import static org.dyck.input.option.Common.ORDER;
import static org.dyck.input.option.Common.REGEX;
import static org.dyck.input.option.Common.ROOTING;
import static org.dyck.input.option.Common.TAXA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.DyckDialect;
import org.dyck.input.dialect.FullTreeDialect;
import org.dyck.input.dialect.LetterDialect;
import org.dyck.input.dialect.RnaDialect;
import org.dyck.input.dialect.ShapeDialect;
import org.dyck.input.dialect.TextDialect;
import org.dyck.input.dialect.TopologyDialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Document;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Productions;
import org.dyck.series.Series;
import org.dyck.series.Steps;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.family.tree.Shapes;
import org.dyck.series.rule.syntax.Form;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.word.MalformedWordException;

/**
 * The table of families. A row makes its series only when it is asked to. The rows are classes and
 * not lambdas, because linking a lambda would add to every command's start-up.
 */
final class Rows {
  private static final Parameter<String> STEPS =
      Parameter.of(
              "steps",
              Type.text("STEPS"),
              "Steps",
              "Paths of letters with these rises, and widths after a colon, such as U=1,D=-1,H=0:2. D=..-1 falls by any depth.")
          .suchAs("U=1,D=-1,H=0:2");
  private static final Parameter<String> FLOOR =
      Parameter.of(
          "floor",
          Type.text("H"),
          "Floor",
          "The least height of such a path, or none. The default is 0.");
  private static final Parameter<String> END =
      Parameter.of("end", Type.text("H"), "End", "Its last height, or any. The default is 0.");
  private static final Parameter<Integer> ARITY =
      Parameter.of(
              "arity",
              Type.number("K"),
              "Children",
              "Full trees whose inner nodes have K children.")
          .suchAs("3");
  private static final Parameter<Integer> PEAKS =
      Parameter.of(
              "peaks", Type.number("K"), "Peaks", "Only words with K of (): trees with K leaves.")
          .suchAs("2");

  private static final Parameter<Document> GRAMMAR =
      Parameter.of(
              "grammar",
              new Type<Document>(Type.Form.FILE_OF_TEXT, "FILE", List.of()),
              "Grammar",
              "The strings of a grammar in ABNF, BNF, the W3C's EBNF or GBNF. The first has the start rule.")
          .repeated()
          .suchAs("sum = term *(\"+\" term)\nterm = 'x' / \"(\" sum \")\"");

  /** The page's limit under a depth bound, and for the letters of a full tree. */
  private static final int PAGE_SHALLOW_SIZE = 500;

  private static final int PAGE_LETTERS = 10_000;

  private static final int PAGE_RULE_LETTERS = 300;

  private Rows() {}

  static List<FamilyRow> all() {
    return List.of(
        dyck(),
        brackets(),
        arity(),
        peaks(),
        motzkin("motzkin", "Motzkin words", false),
        motzkin("truncated-motzkin", "Truncated Motzkin", true),
        steps(),
        natural(),
        topologies("binary-topology", "Binary trees with names", 2_000, true),
        topologies("topology", "Trees with names", 200, false),
        shapes("binary-shape", "Binary shapes", 300, Shapes.Kind.BINARY),
        shapes("shape", "Shapes", 200, Shapes.Kind.BRANCHING),
        shapes("unordered", "Unordered trees", 200, Shapes.Kind.ANY),
        grammar(),
        regex());
  }

  private static FamilyRow dyck() {
    return new FamilyRow("dyck", "Dyck words", "pairs", 20_000, withRules(ORDER, MAX_DEPTH)) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        requireDepth(s);
        Dialect<?> dialect = new DyckDialect(DyckSeries.of(s.value(ORDER)), false, s);
        requireDyckMeant(dialect, s);
        return dialect;
      }

      @Override
      public int pageLimit(Selection s) {
        return s.has(MAX_DEPTH) ? PAGE_SHALLOW_SIZE : super.pageLimit(s);
      }
    };
  }

  private static FamilyRow brackets() {
    return new FamilyRow(
        "brackets", "Several brackets", "pairs", 2_000, withRules(BRACKETS, MAX_DEPTH)) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        String pairs = s.value(BRACKETS);
        Problem.refuse(
            pairs.chars().anyMatch(c -> Characters.isSpace(c) || Character.isISOControl(c)),
            BRACKETS,
            " may not hold spaces or control characters");
        requireDepth(s);
        return new LetterDialect(Families.brackets(pairs), s);
      }

      @Override
      public int pageLimit(Selection s) {
        return s.has(MAX_DEPTH) ? PAGE_SHALLOW_SIZE : super.pageLimit(s);
      }
    };
  }

  private static FamilyRow arity() {
    return new FamilyRow(
        "arity", "Full K-ary trees", "inner nodes", 1_000, withRules(ARITY, ORDER, MAX_DEPTH)) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        Problem.refuse(
            s.has(ORDER) && s.value(ARITY) != 2,
            s.mention(ORDER),
            " is not supported with ",
            ARITY,
            " above 2");
        return s.value(ARITY) == 2
            ? new DyckDialect(DyckSeries.of(s.value(ORDER)), true, s)
            : new FullTreeDialect(s.value(ARITY), s);
      }

      @Override
      public int pageLimit(Selection s) {
        return Math.min(super.pageLimit(s), PAGE_LETTERS / s.value(ARITY));
      }
    };
  }

  private static FamilyRow peaks() {
    return new FamilyRow(
        "peaks", "Dyck words with K peaks", "pairs", 2_000, withRules(PEAKS, ORDER, MAX_DEPTH)) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new DyckDialect(Families.peaks(s.value(PEAKS), s.value(ORDER)), false, s);
      }
    };
  }

  private static FamilyRow motzkin(String name, String title, boolean truncated) {
    return new FamilyRow(name, title, "letters", 2_000, withRules(MAX_DEPTH)) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new RnaDialect(truncated ? Families.truncatedMotzkin() : Families.motzkin(), s);
      }
    };
  }

  private static FamilyRow steps() {
    return new FamilyRow(
        "steps",
        "Paths of any steps",
        "units of width",
        PAGE_RULE_LETTERS,
        withRules(STEPS, FLOOR, END, MAX_DEPTH)) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        Steps steps;
        try {
          steps = Steps.of(s.value(STEPS));
        } catch (MalformedWordException e) {
          throw Problem.inValue(STEPS, s.value(STEPS), e);
        }
        if (s.has(FLOOR)) {
          steps =
              s.value(FLOOR).equals("none")
                  ? steps.noFloor()
                  : steps.floor(height(s, FLOOR, "none"));
        }
        if (s.has(END)) {
          steps = s.value(END).equals("any") ? steps.anyEnd() : steps.end(height(s, END, "any"));
        }
        return new LetterDialect(steps.series(), s);
      }
    };
  }

  private static int height(Selection s, Parameter<String> bound, String free) {
    String text = s.value(bound);
    if (!text.matches("[+-]?[0-9]{1,9}")) {
      throw Problem.in(
          bound.is(text), 1, bound, " is a height or " + free + ", not " + Quote.excerpt(text, 0));
    }
    return Integer.parseInt(text);
  }

  private static FamilyRow natural() {
    return new FamilyRow("natural", "Natural numbers", "letters", PAGE_LETTERS, withRules()) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new LetterDialect(Families.natural(), s);
      }
    };
  }

  private static FamilyRow topologies(String name, String title, int pageLimit, boolean binary) {
    return new FamilyRow(name, title, "leaves", pageLimit, ROOTING, TAXA) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return TopologyDialect.of(binary, s);
      }

      @Override
      protected boolean isSelectedBy(Selection s) {
        return !binary
            && (s.has(Common.ONLY) || s.has(Common.MIN_SUPPORT) || s.has(Common.MIN_LENGTH))
            && !s.has(Common.APPLY)
            && !s.has(REGEX)
            && leavesFamilyOpen(s);
      }
    };
  }

  private static FamilyRow shapes(String name, String title, int pageLimit, Shapes.Kind kind) {
    return new FamilyRow(name, title, kind.isByLeaves() ? "leaves" : "nodes", pageLimit, ROOTING) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new ShapeDialect(kind, s);
      }
    };
  }

  private static FamilyRow grammar() {
    return new FamilyRow(
        "grammar",
        "Strings of a grammar",
        "letters",
        PAGE_RULE_LETTERS,
        withRules(GRAMMAR, Common.RULE, Common.SYNTAX, Common.BETWEEN)) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        Productions productions = productions(s);
        Series<String> strings;
        try {
          strings = productions.series();
        } catch (MalformedWordException e) {
          throw inGrammar(s.all(GRAMMAR), e);
        } catch (IllegalArgumentException e) {
          if (s.has(Common.RULE)
              && String.valueOf(e.getMessage()).startsWith("the grammar has no rule")) {
            throw Problem.in(
                Common.RULE.is(s.value(Common.RULE)), 0, Common.RULE, ": " + e.getMessage());
          }
          throw e;
        }
        return new TextDialect(strings, s);
      }
    };
  }

  /**
   * Without {@link Common#SYNTAX}, two endings of a file's name say its form. The others are used
   * for several.
   */
  private static Productions productions(Selection s) {
    Productions all = null;
    for (Document document : s.all(GRAMMAR)) {
      all = all == null ? Productions.of(document.text()) : all.and(document.text());
      String name = document.name().toLowerCase(Locale.ROOT);
      if (s.has(Common.SYNTAX)) {
        all = all.syntax(s.value(Common.SYNTAX).toString());
      } else if (name.endsWith(".gbnf")
          || (name.endsWith(".abnf") && Form.byHeads(document.text()) == Form.ABNF)) {
        all = all.syntax(name.substring(name.length() - 4));
      }
    }
    Productions started =
        s.has(Common.RULE) ? requireNonNull(all).start(s.value(Common.RULE)) : requireNonNull(all);
    try {
      return s.has(Common.BETWEEN) ? started.between(s.value(Common.BETWEEN)) : started;
    } catch (MalformedWordException e) {
      throw Problem.inValue(Common.BETWEEN, s.value(Common.BETWEEN), e);
    }
  }

  /** Names the file of a fault, which the library knows only by its number. */
  private static Problem inGrammar(List<Document> texts, MalformedWordException fault) {
    Document culprit = texts.get(0);
    String reason = fault.reason();
    for (int i = 0; i < texts.size(); i++) {
      String number = "text " + (i + 1) + ": ";
      if (fault.reason().startsWith(number)) {
        culprit = texts.get(i);
        reason = fault.reason().substring(number.length());
      }
    }
    return Problem.in(
        GRAMMAR.is(culprit.text()),
        fault.position(),
        culprit.name().isEmpty() ? GRAMMAR : culprit.name(),
        ": " + reason);
  }

  /** This row is the last, since an expression narrows any other family that is asked for. */
  private static FamilyRow regex() {
    return new FamilyRow(
        "regex", "Strings of an expression", "letters", PAGE_RULE_LETTERS, withRules()) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new TextDialect(Families.regex(WalkPlan.ANY_WORD), s);
      }

      @Override
      protected boolean isSelectedBy(Selection s) {
        return (s.has(REGEX) || s.has(Common.LETTERS)) && leavesFamilyOpen(s);
      }
    };
  }

  /** Whether nothing asks for Dyck words, which are only the default. */
  private static boolean leavesFamilyOpen(Selection s) {
    return !s.has(Common.FAMILY) && !s.isStated(ORDER) && !s.has(MAX_DEPTH);
  }

  /**
   * A greatest depth makes an expression narrow the Dyck words. One in other letters was meant for
   * strings.
   */
  private static void requireDyckMeant(Dialect<?> dialect, Selection s) {
    if (s.has(MAX_DEPTH)
        && s.has(REGEX)
        && dialect.recipe.expressions().stream()
            .anyMatch(
                each -> !each.named().isEmpty() && each.named().and(LetterSet.in("()")).isEmpty())
        && dialect.numbering.lastSize() == 0) {
      throw Problem.usage(
          MAX_DEPTH, " is not supported with the strings of ", REGEX, ": they have no heights");
    }
  }

  private static void requireDepth(Selection s) {
    Problem.refuse(s.has(MAX_DEPTH) && s.value(MAX_DEPTH) < 1, MAX_DEPTH, " must be at least 1");
  }

  /** Returns a family's own parameters, and after them those that narrow any family of words. */
  private static Parameter<?>[] withRules(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    Collections.addAll(all, REGEX, LIKE, AVOID, Common.FORBID, Common.LETTERS);
    return all.toArray(new Parameter<?>[0]);
  }
}
