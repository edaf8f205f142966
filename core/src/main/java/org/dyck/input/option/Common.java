package org.dyck.input.option;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dyck.notation.Notation;
import org.dyck.series.Order;
import org.dyck.series.rule.syntax.Form;
import org.dyck.structure.WordMap;
import org.dyck.tree.Rooting;
import org.dyck.word.literal.Numeral;

/**
 * The parameters that belong to no single family. Those that do stand in that family's row of the
 * catalogue.
 */
public final class Common {
  /** The notations that are no {@link Notation} of Dyck words. */
  public static final String DOT_BRACKET = "dot-bracket";

  public static final String FULL_NEWICK = "full-newick";
  public static final String OLA = "ola";
  public static final String JSON_STRING = "json-string";
  public static final String BRACKETS_ONLY = "brackets-only";

  /** The catalogue has this parameter with its choices. */
  public static final Parameter<String> FAMILY =
      Parameter.of(
          "family",
          Type.text("FAMILY"),
          "Family",
          "Which words or trees to number. The default is the first:");

  public static final Parameter<Order> ORDER =
      Parameter.of(
              "order",
              Type.choice("ORDER", List.of(Order.values())),
              "Order",
              "Which bracket comes first. The default is the first, and Sage, Knuth and the OEIS use the second:")
          .orElse(Order.OPEN_FIRST);
  public static final Parameter<String> BRACKETS =
      Parameter.of(
              "brackets",
              Type.text("PAIRS"),
              "Pairs",
              "Several kinds of bracket, in alphabetical order, such as '()[]'.")
          .suchAs("()[]");
  public static final Parameter<String> REGEX =
      Parameter.of(
              "regex",
              Type.text("R"),
              "Expression",
              "The strings that a regular expression matches in whole; with a family, only such words of it.")
          .repeated()
          .suchAs("[A-Z]{2}-\\d{4}");

  public static final Parameter<String> LIKE =
      Parameter.of(
              "like",
              Type.text("GLOB"),
              "Like",
              "Only words that match in whole, where ? is a letter and * any letters.")
          .repeated();

  public static final Parameter<String> AVOID =
      Parameter.of("avoid", Type.text("GLOB"), "Avoid", "Only words of which no part matches.")
          .repeated();

  public static final Parameter<String> FORBID =
      Parameter.of(
              "forbid",
              Type.text("PATTERN"),
              "Forbid",
              "Only words in which a pattern does not occur: an expression that may test heights, such as '<0>UD'.")
          .repeated();
  public static final Parameter<String> LETTERS =
      Parameter.of(
          "letters",
          Type.text("CLASS"),
          "Letters",
          "The letters, as one class such as '[a-z0-9]', or all. An expression's default is ASCII.");
  public static final Parameter<String> RULE =
      Parameter.of(
          "rule",
          Type.text("NAME"),
          "Start rule",
          "The grammar's rule to take. The default is its first.");
  public static final Parameter<Form> SYNTAX =
      Parameter.of(
          "syntax",
          Type.choice("FORM", List.of(Form.values())),
          "Form",
          "The grammar's form, if its text leaves a doubt:");
  public static final Parameter<String> BETWEEN =
      Parameter.of(
          "between",
          Type.text("REGEX"),
          "Between tokens",
          "What stands between two tokens of the grammar, such as ' '.");
  public static final Parameter<Integer> MAX_DEPTH =
      Parameter.of(
          "max-depth",
          Type.number("H"),
          "Max depth",
          "Only words nested at most H deep: paths at most H high.");
  public static final Parameter<String> MARK =
      Parameter.of(
              "mark",
              Type.text("PATTERN"),
              "Mark",
              "The occurrences of a pattern, such as UDU or '<odd>UD', as one more statistic.")
          .repeated();
  public static final Parameter<String> USES =
      Parameter.of(
              "uses",
              Type.text("RULE"),
              "Uses of a rule",
              "How often a string's parse uses a rule of the grammar, as one more statistic.")
          .repeated();
  public static final Parameter<Integer> STRIDE =
      Parameter.of(
          "stride",
          Type.number("K"),
          "Stride",
          "Keep the sizes that are multiples of K, and call the size K*n just n.");
  public static final Parameter<String> WEIGHT =
      Parameter.of(
              "weight",
              Type.text("PATTERN=VALUE"),
              "Weights",
              "Multiply a word's weight at each occurrence by a polynomial in the height h and the place i, as in 'UD=h+1'.")
          .repeated();
  public static final Parameter<Rooting> ROOTING =
      Parameter.of(
          "rooting",
          new Type<>(Type.Form.SWITCHES, "", List.of(Rooting.values())),
          "Root",
          "Take trees whose children have no order as %s, however they are written.");
  public static final Parameter<List<String>> TAXA =
      Parameter.of(
          "taxa",
          new Type<List<String>>(Type.Form.FILE_OF_NAMES, "FILE", List.of()),
          "Taxa",
          "The leaves' names in their order, one a line.");
  public static final Parameter<String> FROM =
      Parameter.of(
          "from",
          Type.choice("NOTATION", notations(BRACKETS_ONLY)),
          "Written as",
          "How items are written. The first four and newick are recognised without it:");
  public static final Parameter<Numeral> SIZE =
      Parameter.of(
          "size",
          new Type<Numeral>(Type.Form.NUMERAL, "SIZE", List.of()),
          "Size",
          "The size that every item must have. A partition needs it.");
  public static final Parameter<WordMap> APPLY =
      Parameter.of(
              "apply", Type.choice("MAP", List.of(WordMap.values())), "Map", "Map each word first:")
          .repeated();
  public static final Parameter<List<String>> ONLY =
      Parameter.of(
          "only",
          new Type<List<String>>(Type.Form.NAMES, "NAMES", List.of()),
          "Only these taxa",
          "Take each tree down to these leaves, with commas between.");

  public static final Parameter<String> MIN_SUPPORT =
      Parameter.of(
          "min-support",
          Type.text("S"),
          "Least support",
          "Collapse each inner edge whose support is below S, such as 75 or 80/95.");

  public static final Parameter<String> SUPPORT =
      Parameter.of(
          "support",
          Type.text("KEY"),
          "Support is in",
          "Where the support is: a key such as posterior, comment, or a place in 80/95.");

  public static final Parameter<String> MIN_LENGTH =
      Parameter.of(
          "min-length",
          Type.text("L"),
          "Least length",
          "Collapse each inner edge that is shorter than L, such as 1e-5.");

  public static final Parameter<String> TO =
      Parameter.of("to", Type.choice("NOTATION", notations()), "To", "How to write words:");
  public static final Parameter<Boolean> LABELS =
      Parameter.of("labels", Type.SWITCH, "Labels", "Number the leaves of a Newick tree from 1.")
          .orElse(false);
  public static final Parameter<String> COLUMN =
      Parameter.of(
          "column",
          Type.text("COLUMN"),
          "Column",
          "Read one column of a table, by its number from 1 or its heading.");

  public static final Parameter<Boolean> KEEP_GOING =
      Parameter.flag(
          "keep-going", "Skip bad trees", "Print an empty line for a bad item, go on, and exit 1.");

  /** A front that writes rows of text sets this to true or false. The others leave it out. */
  public static final Parameter<Boolean> JSON =
      Parameter.of(
          "json",
          Type.SWITCH,
          "JSON",
          "Print JSON Lines, with counts, ranks and indices as strings.");

  /** A census sets this to true or false. The other commands leave it out. */
  public static final Parameter<Boolean> WEIGHTS =
      Parameter.of(
          "weights",
          Type.SWITCH,
          "Weights",
          "Count each tree by the weight that its file gives it.");

  /** The parameters of reading items, and of writing them. */
  public static final List<Parameter<?>> READING =
      List.of(FROM, SIZE, APPLY, ONLY, MIN_SUPPORT, SUPPORT, MIN_LENGTH);

  public static final List<Parameter<?>> WRITING = List.of(TO, LABELS);

  private Common() {}

  private static List<String> notations(String... more) {
    List<String> names = new ArrayList<>();
    for (Notation notation : Notation.values()) {
      names.add(notation.toString());
    }
    Collections.addAll(names, DOT_BRACKET, FULL_NEWICK, OLA, JSON_STRING);
    Collections.addAll(names, more);
    return List.copyOf(names);
  }
}
