package org.dyck.catalogue;

import static org.dyck.option.Common.AVOID;
import static org.dyck.option.Common.BRACKETS;
import static org.dyck.option.Common.LIKE;
import static org.dyck.option.Common.ORDER;
import static org.dyck.option.Common.REGEX;
import static org.dyck.option.Common.ROOTING;
import static org.dyck.option.Common.TAXA;

import java.util.List;
import org.dyck.dialect.Dialect;
import org.dyck.dialect.DyckDialect;
import org.dyck.dialect.FullTreeDialect;
import org.dyck.dialect.LetterDialect;
import org.dyck.dialect.RnaDialect;
import org.dyck.dialect.ShapeDialect;
import org.dyck.dialect.TextDialect;
import org.dyck.dialect.TopologyDialect;
import org.dyck.family.tree.Shapes;
import org.dyck.option.Common;
import org.dyck.option.Document;
import org.dyck.option.Parameter;
import org.dyck.option.Problem;
import org.dyck.option.Selection;
import org.dyck.option.Type;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.text.Characters;
import org.dyck.word.MalformedWordException;

/**
 * The table of families. A row makes its series only when it is asked to. The rows are classes and
 * not lambdas, because linking a lambda would add to every command's start-up.
 */
final class Rows {
  private static final Parameter<Integer> MAX_DEPTH =
      Parameter.of("max-depth", Type.number("H"), "Max depth", "Only words nested at most H deep.");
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
              "The strings of a grammar in ABNF.")
          .suchAs("sum = term *(\"+\" term)\nterm = 'x' / \"(\" sum \")\"");
  private static final Parameter<String> RULE =
      Parameter.of(
          "rule",
          Type.text("NAME"),
          "Start rule",
          "The grammar's rule to take. The default is its first.");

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
    return new FamilyRow(
        "dyck", "Dyck words", "pairs", 20_000, ORDER, MAX_DEPTH, REGEX, LIKE, AVOID) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new DyckDialect(
            s.has(MAX_DEPTH)
                ? Families.maxDepth(depth(s), s.value(ORDER))
                : DyckSeries.of(s.value(ORDER)),
            false,
            s);
      }

      @Override
      public int pageLimit(Selection s) {
        return s.has(MAX_DEPTH) ? PAGE_SHALLOW_SIZE : super.pageLimit(s);
      }
    };
  }

  private static FamilyRow brackets() {
    return new FamilyRow(
        "brackets", "Several brackets", "pairs", 2_000, BRACKETS, MAX_DEPTH, REGEX, LIKE, AVOID) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        String pairs = s.value(BRACKETS);
        Problem.refuse(
            pairs.chars().anyMatch(c -> Characters.isSpace(c) || Character.isISOControl(c)),
            BRACKETS,
            " may not hold spaces or control characters");
        return new LetterDialect(
            s.has(MAX_DEPTH) ? Families.brackets(pairs, depth(s)) : Families.brackets(pairs), s);
      }

      @Override
      public int pageLimit(Selection s) {
        return s.has(MAX_DEPTH) ? PAGE_SHALLOW_SIZE : super.pageLimit(s);
      }
    };
  }

  private static FamilyRow arity() {
    return new FamilyRow(
        "arity", "Full K-ary trees", "inner nodes", 1_000, ARITY, REGEX, LIKE, AVOID) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return s.value(ARITY) == 2
            ? new DyckDialect(DyckSeries.of(Order.OPEN_FIRST), true, s)
            : new FullTreeDialect(s.value(ARITY), s);
      }

      @Override
      public int pageLimit(Selection s) {
        return Math.min(super.pageLimit(s), PAGE_LETTERS / s.value(ARITY));
      }
    };
  }

  private static FamilyRow peaks() {
    return new FamilyRow("peaks", "Dyck words with K peaks", "pairs", 2_000, PEAKS) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new DyckDialect(Families.peaks(s.value(PEAKS)), false, s);
      }
    };
  }

  private static FamilyRow motzkin(String name, String title, boolean truncated) {
    return new FamilyRow(name, title, "letters", 2_000, REGEX, LIKE, AVOID) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new RnaDialect(truncated ? Families.truncatedMotzkin() : Families.motzkin(), s);
      }
    };
  }

  private static FamilyRow natural() {
    return new FamilyRow(
        "natural", "Natural numbers", "letters", PAGE_LETTERS, REGEX, LIKE, AVOID) {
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
            && s.has(Common.ONLY)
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
        GRAMMAR,
        RULE,
        REGEX,
        LIKE,
        AVOID) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        Document abnf = s.value(GRAMMAR);
        try {
          return new TextDialect(
              s.has(RULE)
                  ? Families.grammar(abnf.text(), s.value(RULE))
                  : Families.grammar(abnf.text()),
              s);
        } catch (MalformedWordException e) {
          throw Problem.in(
              GRAMMAR.is(abnf.text()),
              e.position(),
              abnf.name().isEmpty() ? GRAMMAR : abnf.name(),
              ": " + e.reason());
        }
      }
    };
  }

  /** This row is the last, since an expression narrows any other family that is asked for. */
  private static FamilyRow regex() {
    return new FamilyRow(
        "regex", "Strings of an expression", "letters", PAGE_RULE_LETTERS, REGEX, LIKE, AVOID) {
      @Override
      protected Dialect<?> dialect(Selection s) {
        return new TextDialect(Families.regex("(?s).*"), s);
      }

      @Override
      protected boolean isSelectedBy(Selection s) {
        return s.has(REGEX) && leavesFamilyOpen(s);
      }
    };
  }

  /** Whether nothing asks for Dyck words, which are only the default. */
  private static boolean leavesFamilyOpen(Selection s) {
    return !s.has(Common.FAMILY) && !s.isStated(ORDER) && !s.has(MAX_DEPTH);
  }

  private static int depth(Selection s) {
    Problem.refuse(s.value(MAX_DEPTH) < 1, MAX_DEPTH, " must be at least 1");
    return s.value(MAX_DEPTH);
  }
}
