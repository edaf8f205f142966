package org.dyck.input.option;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dyck.tree.Rooting;
import org.jspecify.annotations.Nullable;

/** What a user has asked for: the values of some {@link Parameter}s. Immutable. */
public final class Selection {
  /** Leaves every parameter at its default. */
  public static final Selection NONE = new Selection(Map.of(), RootingSource.USER);

  /** Who has said whether the trees are rooted. */
  public enum RootingSource {
    /** The user, who knows the trees. */
    USER,
    /** The first tree's mark. */
    MARK,
    /** A program, perhaps without a look at the trees. */
    PROGRAM
  }

  private final Map<Parameter<?>, List<?>> values;

  private final RootingSource rootingSource;

  private Selection(Map<Parameter<?>, List<?>> values, RootingSource rootingSource) {
    this.rootingSource = rootingSource;
    this.values = values;
  }

  /** Reads options that are given by name, and refuses one that is not allowed. */
  public static Selection of(List<Parameter<?>> allowed, Map<String, String> options) {
    Selection selection = NONE;
    for (Map.Entry<String, String> option : options.entrySet()) {
      selection = selection.withField(Choice.among(allowed, option.getKey()), option.getValue());
    }
    return selection;
  }

  /**
   * Returns this selection with a value, which is one more if the parameter repeats. Null takes the
   * parameter out.
   */
  public <T> Selection with(Parameter<T> parameter, @Nullable T value) {
    Map<Parameter<?>, List<?>> changed = new LinkedHashMap<>(values);
    if (value == null) {
      changed.remove(parameter);
    } else {
      List<T> all = new ArrayList<>(parameter.repeats() ? all(parameter) : List.of());
      all.add(value);
      changed.put(parameter, List.copyOf(all));
    }
    return new Selection(changed, rootingSource);
  }

  /** Returns this selection with all the values of a parameter that repeats. */
  public <T> Selection withAll(Parameter<T> parameter, List<T> all) {
    Map<Parameter<?>, List<?>> changed = new LinkedHashMap<>(values);
    changed.put(parameter, List.copyOf(all));
    return all.isEmpty() ? with(parameter, null) : new Selection(changed, rootingSource);
  }

  /** As {@link #with}, for a value as it was typed. */
  public <T> Selection withText(Parameter<T> parameter, String text) {
    try {
      return with(parameter, parameter.type().parse(text));
    } catch (IllegalArgumentException e) {
      throw Problem.usage(parameter, ": ", Problem.of(e).message());
    }
  }

  /**
   * The same for a front that has one text for each parameter. If it repeats, each line is a value,
   * but for a document.
   */
  public Selection withField(Parameter<?> parameter, String text) {
    Selection selection = this;
    for (String line :
        parameter.repeats() && !parameter.type().form().isFile()
            ? text.split("\r?\n")
            : new String[] {text}) {
      selection = selection.withText(parameter, line);
    }
    return selection;
  }

  /** Returns whether a parameter has a value other than its default. */
  public boolean has(Parameter<?> parameter) {
    return isStated(parameter) && !all(parameter).get(0).equals(parameter.fallback());
  }

  /** Returns whether a parameter was given, if only with its default. */
  public boolean isStated(Parameter<?> parameter) {
    return values.containsKey(parameter);
  }

  /** Returns the parameters that have a value other than their default. */
  public Set<Parameter<?>> given() {
    Set<Parameter<?>> given = new LinkedHashSet<>(values.keySet());
    given.removeIf(parameter -> !has(parameter));
    return given;
  }

  /** Returns a parameter's value, or its default, or null. */
  public <T> @Nullable T get(Parameter<T> parameter) {
    return has(parameter) ? all(parameter).get(0) : parameter.fallback();
  }

  /** Returns the value of a parameter that is known to have one. */
  public <T> T value(Parameter<T> parameter) {
    return requireNonNull(get(parameter));
  }

  /** Returns all the values that a parameter was given. */
  @SuppressWarnings("unchecked") // Only values of the parameter's type are put in.
  public <T> List<T> all(Parameter<T> parameter) {
    return (List<T>) values.getOrDefault(parameter, List.of());
  }

  /** Returns the rooting that was given, or else that trees are rooted. */
  public Rooting rooting() {
    return has(Common.ROOTING) ? value(Common.ROOTING) : Rooting.ROOTED;
  }

  /** Returns this selection with a rooting that the user has not given. */
  public Selection withRooting(Rooting rooting, RootingSource source) {
    return new Selection(with(Common.ROOTING, rooting).values, source);
  }

  /** Returns where the rooting comes from. */
  public RootingSource rootingSource() {
    return rootingSource;
  }

  /** Points to a parameter as it was given: with its value, if that is one of a few. */
  public Message.Mention mention(Parameter<?> parameter) {
    return new Message.Mention(
        parameter, parameter.type().choices().isEmpty() ? null : get(parameter));
  }

  /** Points to what has picked the family, once the catalogue has named that. */
  public Message.Mention chosen() {
    for (Parameter<?> given : values.keySet()) {
      if (given.name().equals(get(Common.FAMILY))) {
        return mention(given);
      }
    }
    return Common.FAMILY.is(value(Common.FAMILY));
  }

  /** Refuses something that the family does not have. */
  public void refuse(boolean asked, Object what) {
    if (asked) {
      throw Problem.usage(what, " is not supported with ", chosen());
    }
  }
}
