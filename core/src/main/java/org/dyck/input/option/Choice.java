package org.dyck.input.option;

import java.util.List;
import java.util.stream.Collectors;
import org.dyck.base.text.Quote;

/** Picks an option's value by its name. */
public final class Choice {
  private Choice() {}

  /**
   * Returns the choice that prints as {@code name}, or throws a {@link Problem} that lists them.
   */
  public static <E> E among(List<E> choices, String name) {
    for (E choice : choices) {
      if (choice.toString().equals(name)) {
        return choice;
      }
    }
    throw Problem.usage(
        Quote.excerpt(name, 0)
            + " is not known; allowed: "
            + choices.stream().map(Object::toString).collect(Collectors.joining(", ")));
  }
}
