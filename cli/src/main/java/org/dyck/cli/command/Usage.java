package org.dyck.cli.command;

import java.util.List;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Type;

/**
 * What the help says about a command, besides its options.
 *
 * @param operands the arguments that are no options; one that repeats takes any number
 */
public record Usage(String summary, List<Parameter<?>> operands, List<String> examples) {
  /** The words, trees or numbers that a command answers. */
  public static final Parameter<String> ITEMS =
      Parameter.of(
              "items", Type.text("ITEM"), "", "The items. With none, they are read from input.")
          .repeated();

  /** Describes a command that has only options. */
  static Usage of(String summary, String... examples) {
    return new Usage(summary, List.of(), List.of(examples));
  }

  /** Describes a command that answers items. */
  static Usage ofItems(String summary, String... examples) {
    return of(summary, examples).taking(ITEMS);
  }

  Usage taking(Parameter<?>... given) {
    return new Usage(summary, List.of(given), examples);
  }
}
