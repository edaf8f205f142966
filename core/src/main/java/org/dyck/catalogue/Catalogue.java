package org.dyck.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.dialect.Dialect;
import org.dyck.dialect.DyckDialect;
import org.dyck.dialect.FullTreeDialect;
import org.dyck.dialect.LetterDialect;
import org.dyck.dialect.RnaDialect;
import org.dyck.dialect.ShapeDialect;
import org.dyck.dialect.TopologyDialect;
import org.dyck.family.tree.Shapes;
import org.dyck.option.Parameter;
import org.dyck.option.Selection;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/** Every family, one row each. A row makes its series only when asked. */
public enum Catalogue {
  DYCK("Dyck words", "pairs", 20_000, Parameter.ORDER, Parameter.MAX_DEPTH) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new DyckDialect(
          s.maxDepth == null ? DyckSeries.of(s.order) : Families.maxDepth(s.maxDepth, s.order), s);
    }
  },
  BRACKETS("Several brackets", "pairs", 2_000, Parameter.BRACKETS, Parameter.MAX_DEPTH) {
    @Override
    public Dialect<?> dialect(Selection s) {
      String pairs = requireNonNull(s.brackets);
      return new LetterDialect(
          s.maxDepth == null ? Families.brackets(pairs) : Families.brackets(pairs, s.maxDepth), s);
    }
  },
  ARITY("Full K-ary trees", "inner nodes", 1_000, Parameter.ARITY) {
    @Override
    public Dialect<?> dialect(Selection s) {
      int arity = requireNonNull(s.arity);
      return arity == 2 ? DYCK.dialect(s) : new FullTreeDialect(arity, s);
    }
  },
  PEAKS("Dyck words with K peaks", "pairs", 2_000, Parameter.PEAKS) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new DyckDialect(Families.peaks(requireNonNull(s.peaks)), s);
    }
  },
  MOTZKIN("Motzkin words", "letters", 2_000) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new RnaDialect(Families.motzkin(), s);
    }
  },
  TRUNCATED_MOTZKIN("Truncated Motzkin", "letters", 2_000) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new RnaDialect(Families.truncatedMotzkin(), s);
    }
  },
  NATURAL("Natural numbers", "letters", 10_000) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new LetterDialect(Families.natural(), s);
    }
  },
  BINARY_TOPOLOGY("Binary trees with names", "leaves", 2_000, Parameter.ROOTING, Parameter.TAXA) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new TopologyDialect(
          s.taxa == null
              ? Families.binaryTopologies(s.rooting())
              : Families.binaryTopologies(s.rooting(), s.taxa),
          true,
          s);
    }
  },
  TOPOLOGY("Trees with names", "leaves", 200, Parameter.ROOTING, Parameter.TAXA) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new TopologyDialect(
          s.taxa == null
              ? Families.topologies(s.rooting())
              : Families.topologies(s.rooting(), s.taxa),
          false,
          s);
    }
  },
  BINARY_SHAPE("Binary shapes", "leaves", 300, Parameter.ROOTING) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new ShapeDialect(Families.binaryShapes(s.rooting()), Shapes.Kind.BINARY, s);
    }
  },
  SHAPE("Shapes", "leaves", 200, Parameter.ROOTING) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new ShapeDialect(Families.shapes(s.rooting()), Shapes.Kind.BRANCHING, s);
    }
  },
  UNORDERED("Unordered trees", "nodes", 200, Parameter.ROOTING) {
    @Override
    public Dialect<?> dialect(Selection s) {
      return new ShapeDialect(Families.unorderedTrees(s.rooting()), Shapes.Kind.ANY, s);
    }
  };

  /** The name in a menu. */
  public final String title;

  /** What the size counts. */
  public final String unit;

  /** The largest size that a browser handles in a few seconds. The series has the real limit. */
  public final int pageLimit;

  /** What the family takes. It needs the one that has its own name, which also selects it. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  public final List<Parameter> parameters;

  Catalogue(String title, String unit, int pageLimit, Parameter... parameters) {
    this.title = title;
    this.unit = unit;
    this.pageLimit = pageLimit;
    this.parameters = List.of(parameters);
  }

  /** Returns the series with its notations. The selection has been checked against this row. */
  public abstract Dialect<?> dialect(Selection selection);

  /** Returns the parameter that selects this family, or null. */
  public @Nullable Parameter selector() {
    return !parameters.isEmpty() && parameters.get(0).name().equals(name())
        ? parameters.get(0)
        : null;
  }

  @Override
  public String toString() {
    return Quote.name(this);
  }
}
