package org.dyck.option;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dyck.catalogue.Catalogue;
import org.dyck.catalogue.UsageException;
import org.dyck.dialect.Dialect;
import org.dyck.reader.item.Numeral;
import org.dyck.series.Order;
import org.dyck.structure.WordMap;
import org.dyck.text.Characters;
import org.dyck.text.Quote;
import org.dyck.text.Require;
import org.dyck.tree.Rooting;
import org.jspecify.annotations.Nullable;

/**
 * What a user has asked for: a family, its parameters, and notations. Null stands for "not given".
 */
public final class Selection {
  /** The names that {@link #set} takes. */
  public static final List<String> OPTIONS =
      List.of(
          "family",
          "order",
          "max-depth",
          "brackets",
          "arity",
          "peaks",
          "rooting",
          "taxa",
          "from",
          "to",
          "labels");

  public @Nullable Catalogue family;
  public Order order = Order.OPEN_FIRST;
  public @Nullable Integer maxDepth;
  public @Nullable String brackets;
  public @Nullable Integer arity;
  public @Nullable Integer peaks;
  public @Nullable Rooting rooting;
  public @Nullable List<String> taxa;
  public @Nullable String from;
  public @Nullable String to;
  public boolean labels;
  public List<WordMap> maps = List.of();

  /** The size that every item must have. */
  public @Nullable Numeral size;

  /** Whether the rooting was not given, but taken from the first tree's mark. */
  public boolean followsMark;

  /** Sets one of {@link #OPTIONS} from its text. Taxa have commas between them. */
  public Selection set(String option, String value) {
    switch (Choice.among(OPTIONS, option)) {
      case "family" -> family = Choice.among(List.of(Catalogue.values()), value);
      case "order" -> order = Choice.among(List.of(Order.values()), value);
      case "max-depth" -> maxDepth = number(option, value);
      case "brackets" -> brackets = value;
      case "arity" -> arity = number(option, value);
      case "peaks" -> peaks = number(option, value);
      case "rooting" -> rooting = Choice.among(List.of(Rooting.values()), value);
      case "taxa" -> taxa = Arrays.stream(value.split(",", -1)).map(String::strip).toList();
      case "from" -> from = value;
      case "to" -> to = value;
      default -> labels = Choice.among(List.of(false, true), value);
    }
    return this;
  }

  /** Returns the family's row. */
  public Catalogue row() {
    if (family != null && family != Catalogue.DYCK) {
      return family;
    }
    for (Catalogue row : Catalogue.values()) {
      Parameter selector = row.selector();
      if (selector != null && given(selector) != null) {
        return row;
      }
    }
    return Catalogue.DYCK;
  }

  /** Returns the series with its notations, or throws {@link UsageException}. */
  public Dialect<?> dialect() {
    Catalogue row = row();
    for (Parameter parameter : Parameter.values()) {
      String option = given(parameter);
      if (option != null && !row.parameters.contains(parameter)) {
        throw new UsageException(
            option + " is not supported with " + chosen() + "; it is for " + takers(parameter));
      } else if (option == null && parameter == row.selector()) {
        throw new UsageException("--family " + row + " needs --" + parameter);
      }
    }
    UsageException.refuse(maxDepth != null && maxDepth < 1, "--max-depth must be at least 1");
    UsageException.refuse(
        brackets != null
            && brackets.chars().anyMatch(c -> Characters.isSpace(c) || Character.isISOControl(c)),
        "--brackets may not hold spaces or control characters");
    Dialect<?> dialect;
    try {
      dialect = row.dialect(this);
    } catch (IllegalArgumentException e) {
      throw new UsageException((taxa != null ? "--taxa" : chosen()) + ": " + e.getMessage());
    }
    dialect.requireSize(size);
    return dialect;
  }

  public Rooting rooting() {
    return rooting == null ? Rooting.ROOTED : rooting;
  }

  /** Returns the option that has picked the family, for messages. */
  public String chosen() {
    return (row().selector() == null ? "--family " : "--") + row();
  }

  /** Refuses something that the family does not have. */
  public void refuse(boolean asked, String what) {
    if (asked) {
      throw new UsageException(what + " is not supported with " + chosen());
    }
  }

  /** Refuses any map, and any notation but these. */
  public void allowOnly(String... notations) {
    refuse(!maps.isEmpty(), "--apply");
    for (String name : Arrays.asList(from, to)) {
      if (name != null && !List.of(notations).contains(name)) {
        throw new UsageException(
            "the notation "
                + Quote.escape(name)
                + " is not supported with "
                + chosen()
                + (notations.length == 0 ? "" : "; allowed: " + String.join(", ", notations)));
      }
    }
  }

  /** Returns a parameter as it was given, or null. */
  private @Nullable String given(Parameter parameter) {
    Object value =
        switch (parameter) {
          case ORDER -> order == Order.OPEN_FIRST ? null : order;
          case MAX_DEPTH -> maxDepth;
          case BRACKETS -> brackets;
          case ARITY -> arity;
          case PEAKS -> peaks;
          case ROOTING -> rooting;
          case TAXA -> taxa;
        };
    return value == null
        ? null
        : "--"
            + (value instanceof Rooting
                ? value
                : value instanceof Order ? "order " + value : parameter);
  }

  private static String takers(Parameter parameter) {
    return Arrays.stream(Catalogue.values())
        .filter(row -> row.parameters.contains(parameter))
        .map(Catalogue::toString)
        .collect(Collectors.joining(", ", "--family ", ""));
  }

  private static int number(String option, String text) {
    return Require.within(option, new Numeral(text).atLeast(), 0, Integer.MAX_VALUE);
  }
}
