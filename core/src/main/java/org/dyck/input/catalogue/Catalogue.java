package org.dyck.input.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.limit.LimitException;

/**
 * The families that the fronts offer, and which of them a {@link Selection} asks for. Immutable.
 */
public final class Catalogue {
  /** The families that come with the library. */
  public static final Catalogue STANDARD = new Catalogue(Rows.all());

  private final List<FamilyRow> rows;
  private final Parameter<String> family;
  private final List<Parameter<?>> parameters;

  /** Takes the rows, of which the first is the default. */
  public Catalogue(List<FamilyRow> rows) {
    this.rows = List.copyOf(rows);
    List<String> names = new ArrayList<>();
    Set<Parameter<?>> taken = new LinkedHashSet<>();
    for (FamilyRow row : rows) {
      names.add(row.name);
      taken.addAll(row.parameters);
    }
    Parameter<String> plain = Common.FAMILY;
    family =
        Parameter.of(
            plain.name(), Type.choice(plain.type().label(), names), plain.title(), plain.help());
    parameters = List.copyOf(taken);
  }

  /** Returns the rows. */
  public List<FamilyRow> rows() {
    return rows;
  }

  /** Returns the parameter that names a family, followed by all that the families take. */
  public List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(List.of(family));
    all.addAll(parameters);
    return all;
  }

  /** Returns the catalogue of those families that take a parameter. */
  public Catalogue taking(Parameter<?> parameter) {
    List<FamilyRow> takers = new ArrayList<>();
    for (FamilyRow row : rows) {
      if (row.parameters.contains(parameter)) {
        takers.add(row);
      }
    }
    return new Catalogue(takers);
  }

  /** Returns the row that is named, or that a parameter selects, or else the first. */
  public FamilyRow row(Selection selection) {
    FamilyRow usual = rows.get(0);
    FamilyRow named = selection.has(family) ? Choice.among(rows, selection.value(family)) : usual;
    for (FamilyRow row : rows) {
      if (named.equals(usual) && row.isSelectedBy(selection)) {
        return row;
      }
    }
    return named;
  }

  /** Returns the series with its notations, or throws a {@link Problem} of usage. */
  public Dialect<?> dialect(Selection asked) {
    FamilyRow row = row(asked);
    Selection selection = asked.with(family, row.name);
    for (Parameter<?> parameter : parameters) {
      if (selection.has(parameter) && !row.parameters.contains(parameter)) {
        throw Problem.usage(
            selection.mention(parameter),
            " is not supported with ",
            selection.chosen(),
            "; it is for ",
            family.is(takers(parameter)));
      } else if (!selection.has(parameter)
          && parameter.equals(row.selector())
          && !row.isSelectedBy(asked)) {
        throw Problem.usage(family.is(row), " needs ", parameter);
      }
    }
    Dialect<?> dialect;
    try {
      dialect = row.dialect(selection);
    } catch (Problem | LimitException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw Problem.usage(
          selection.has(Common.TAXA) ? Common.TAXA : selection.chosen(), ": " + e.getMessage());
    }
    // A size past the limit is refused before any item is read.
    dialect.requiredSize();
    return dialect;
  }

  private String takers(Parameter<?> parameter) {
    return rows.stream()
        .filter(row -> row.parameters.contains(parameter))
        .map(row -> row.name)
        .collect(Collectors.joining(", "));
  }
}
