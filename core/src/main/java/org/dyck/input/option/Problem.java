package org.dyck.input.option;

import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/** An error as a front needs it: with its kind, and a message that the front can word. */
public final class Problem extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What is at fault. */
  public enum Kind {
    /** The options make no sense, alone or together. No item can be answered. */
    USAGE,
    /** An item or a file is wrong. */
    INPUT,
    /** The request is too large. */
    LIMIT
  }

  private final Kind kind;
  private final transient Message message;
  private final int position;
  private transient Message.@Nullable Mention culprit;

  /** Takes the position of the fault in its item's text, from 1, or 0 if it has none. */
  public Problem(Kind kind, int position, Message message) {
    super(message.toString());
    this.kind = kind;
    this.position = position;
    this.message = message;
  }

  /** Returns an error in the options. The parts are those of a {@link Message}. */
  public static Problem usage(Object... parts) {
    return new Problem(Kind.USAGE, 0, Message.of(parts));
  }

  /** Throws an error in the options if something is wrong. */
  public static void refuse(boolean wrong, Object... parts) {
    if (wrong) {
      throw usage(parts);
    }
  }

  /** Returns an error at a position in the value of a parameter. */
  public static Problem in(Message.Mention culprit, int position, Object... parts) {
    Problem problem = new Problem(Kind.USAGE, position, Message.of(parts));
    problem.culprit = culprit;
    return problem;
  }

  /** Returns the error for a fault in the text of a parameter, which it quotes. */
  public static Problem inValue(Parameter<?> parameter, String text, MalformedWordException fault) {
    return in(
        parameter.is(text),
        fault.position(),
        parameter,
        " " + Quote.excerpt(text, fault.position() - 1) + ", " + fault.getMessage());
  }

  /** Returns the parameter, with its value, in which the position lies; or null for an item. */
  public Message.@Nullable Mention culprit() {
    return culprit;
  }

  /** Returns an error in an item. */
  public static Problem at(int position, Object... parts) {
    return new Problem(Kind.INPUT, position, Message.of(parts));
  }

  /** Returns any of the library's refusals in this form. */
  public static Problem of(RuntimeException error) {
    if (error instanceof Problem problem) {
      return problem;
    } else if (error instanceof MalformedWordException malformed) {
      return at(malformed.position(), malformed.reason());
    }
    return new Problem(
        error instanceof LimitException || error.getCause() instanceof LimitException
            ? Kind.LIMIT
            : Kind.INPUT,
        0,
        Message.of(String.valueOf(error.getMessage())));
  }

  /** Returns what is at fault. */
  public Kind kind() {
    return kind;
  }

  /** Returns the cause, and what would help. */
  public Message message() {
    return message;
  }

  /** Returns the position in the item's text, from 1, or 0. */
  public int position() {
    return position;
  }
}
