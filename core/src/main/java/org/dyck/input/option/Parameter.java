package org.dyck.input.option;

import org.jspecify.annotations.Nullable;

/**
 * Something that a user can set. The command line's options, the page's fields and Spark's options
 * are all made from these values.
 *
 * @param name the option's name, and the key in a link
 * @param title the name of its field on the page
 * @param fallback the value if none is given, or null
 * @param repeats whether it may be given several times
 * @param example what its field holds at first, if a family needs it
 * @param <T> the type of its value
 */
public record Parameter<T>(
    String name,
    Type<T> type,
    String title,
    String help,
    @Nullable T fallback,
    boolean repeats,
    String example) {
  /** Returns a parameter that may be given once, and has no default. */
  public static <T> Parameter<T> of(String name, Type<T> type, String title, String help) {
    return new Parameter<>(name, type, title, help, null, false, "");
  }

  /** Returns a switch that is off by default. */
  public static Parameter<Boolean> flag(String name, String title, String help) {
    return of(name, Type.SWITCH, title, help).orElse(false);
  }

  /** Returns this parameter with a default. */
  public Parameter<T> orElse(T value) {
    return new Parameter<>(name, type, title, help, value, repeats, example);
  }

  /** Returns this parameter as one that may be repeated. */
  public Parameter<T> repeated() {
    return new Parameter<>(name, type, title, help, fallback, true, example);
  }

  /** Returns this parameter with a first value for its field. */
  public Parameter<T> suchAs(String text) {
    return new Parameter<>(name, type, title, help, fallback, repeats, text);
  }

  /** Points to one value, for a message. */
  public Message.Mention is(Object value) {
    return new Message.Mention(this, value);
  }

  /** Parameters are told apart by their names. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameter<?> parameter && name.equals(parameter.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
