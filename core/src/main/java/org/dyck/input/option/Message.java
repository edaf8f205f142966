package org.dyck.input.option;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A sentence for the user, which may point to parameters. The core does not know how those are
 * given, so each front words them: as a flag, as a field or as an option.
 *
 * @param parts texts and {@link Mention}s
 */
public record Message(List<Object> parts) {
  /** A parameter that a message points to, with the value that would help, if it is known. */
  public record Mention(Parameter<?> parameter, @Nullable Object value) {
    /** Returns the wording for programs, as in {@code 'rooting=unrooted'}. */
    @Override
    public String toString() {
      return "'" + parameter.name() + (value == null ? "" : "=" + value) + "'";
    }
  }

  /** Joins texts, parameters, mentions and other messages. */
  public static Message of(Object... parts) {
    List<Object> flat = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof Message message) {
        flat.addAll(message.parts);
      } else {
        flat.add(part instanceof Parameter<?> parameter ? new Mention(parameter, null) : part);
      }
    }
    return new Message(flat);
  }

  /** Returns the sentence, with each parameter as a front words it. */
  public String worded(Function<Mention, String> wording) {
    StringBuilder text = new StringBuilder();
    for (Object part : parts) {
      text.append(part instanceof Mention mention ? wording.apply(mention) : part);
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return worded(Mention::toString);
  }
}
