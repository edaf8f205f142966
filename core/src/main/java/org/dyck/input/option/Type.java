package org.dyck.input.option;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.word.literal.Numeral;

/**
 * The values that a {@link Parameter} takes.
 *
 * @param label what stands for a value in the help
 * @param choices all the values, or none if they are many
 * @param <T> the type of a value
 */
public record Type<T>(Form form, String label, List<T> choices) {
  /** Yes or no. */
  public static final Type<Boolean> SWITCH = new Type<>(Form.SWITCH, "", List.of(false, true));

  /** How a value is given. */
  public enum Form {
    /** Any text. */
    TEXT,
    /** A whole number that an int holds. */
    NUMBER,
    /** The same with a sign. */
    INTEGER,
    /** A whole number of any length. */
    NUMERAL,
    /** One of the choices, by its name. */
    CHOICE,
    /** Yes or no. */
    SWITCH,
    /** One of the choices, each of which has a switch of its own on the command line. */
    SWITCHES,
    /** Names with commas between. */
    NAMES,
    /** The same, but the command line takes a file with one name a line. */
    FILE_OF_NAMES,
    /** A {@link Document}, which the command line takes as a file. */
    FILE_OF_TEXT;

    /** Returns whether the command line takes a file. */
    public boolean isFile() {
      return this == FILE_OF_NAMES || this == FILE_OF_TEXT;
    }
  }

  /** Returns the type of any text. */
  public static Type<String> text(String label) {
    return new Type<>(Form.TEXT, label, List.of());
  }

  /** Returns the type of a whole number from 0 up. */
  public static Type<Integer> number(String label) {
    return new Type<>(Form.NUMBER, label, List.of());
  }

  /** Returns the type of a whole number with a sign. */
  public static Type<Integer> integer(String label) {
    return new Type<>(Form.INTEGER, label, List.of());
  }

  /** Returns the type of a whole number of any length. */
  public static Type<Numeral> numeral(String label) {
    return new Type<>(Form.NUMERAL, label, List.of());
  }

  /** Returns the type of a few values, which are given as they print. */
  public static <T> Type<T> choice(String label, List<T> choices) {
    return new Type<>(Form.CHOICE, label, choices);
  }

  /** Reads a value, or throws {@link IllegalArgumentException}. */
  @SuppressWarnings("unchecked") // Each form is used with the one type that it gives here.
  public T parse(String text) {
    return (T)
        switch (form) {
          case TEXT -> text;
          case FILE_OF_TEXT -> new Document("", text);
          case NUMBER ->
              Require.within("the number", new Numeral(text).atLeast(), 0, Integer.MAX_VALUE);
          case INTEGER -> withinInt(text);
          case NUMERAL -> new Numeral(text);
          case CHOICE, SWITCH, SWITCHES -> Choice.among(choices, text);
          case NAMES, FILE_OF_NAMES ->
              Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        };
  }

  private static int withinInt(String text) {
    BigInteger number = new Numeral(text).atLeast();
    if (number.bitLength() >= Integer.SIZE) {
      throw new IllegalArgumentException(
          Quote.number(number) + " is past every limit; at most 2,147,483,647 is read here");
    }
    return number.intValue();
  }
}
