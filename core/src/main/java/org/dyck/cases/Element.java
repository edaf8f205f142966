package org.dyck.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * A place in a rule. Unlike a {@link Term}, it is told apart from an equal one elsewhere, and a
 * name leads to its rule. {@link Blueprint} fills in the fields, and after that they do not change.
 */
final class Element {
  /** The length of what has no string within the limit. */
  static final int NEVER = 1_000_000;

  private static final int SHOWN = 40;

  /** What an element does with its children. */
  enum Kind {
    LETTER,
    SEQUENCE,
    CHOICE,
    REPEAT,
    /** Its one child is the body of a rule. */
    CALL,
    /** It reads no letter, and its child is what it looks for. */
    TEST,
    /** The strings of its first child that its second lacks. */
    DIFFERENCE
  }

  final Kind kind;
  final Term term;

  /** The name of the rule that it stands in, or nothing for an expression. */
  final String rule;

  final List<Element> children = new ArrayList<>();
  int number;

  /** A letter's choices, and those of them that are printable ASCII if there are any. */
  LetterSet letters = LetterSet.NONE;

  LetterSet plainLetters = LetterSet.NONE;

  /** For each of its parts: the place of an alternative, a count or a letter. */
  int[] options = {};

  int firstPart;

  /** The length of its shortest string, and for a choice the alternative that has it. */
  int shortest = NEVER;

  int best;

  /**
   * The fewest letters of a whole string that lie around it, and the element that it then stands
   * in.
   */
  int around = NEVER;

  @Nullable Element parent;

  /**
   * How much there is to choose below it: 0 if all its strings are equally long, and most if rules
   * nest there.
   */
  double richness;

  /** Whether a rule below it can stand within itself. */
  boolean nests;

  Element(Kind kind, Term term, String rule) {
    this.kind = kind;
    this.term = term;
    this.rule = rule;
  }

  Element child() {
    return children.get(0);
  }

  /** Returns the children whose letters are in its string. */
  List<Element> readers() {
    return switch (kind) {
      case TEST -> List.of();
      case DIFFERENCE -> children.subList(0, 1);
      default -> children;
    };
  }

  int least() {
    return ((Term.Repeat) term).least();
  }

  int most() {
    return ((Term.Repeat) term).most();
  }

  /** Returns the part for an alternative, a count or a letter, or -1 if that is none. */
  int partOf(int option) {
    int place = Arrays.binarySearch(options, option);
    return place < 0 ? -1 : firstPart + place;
  }

  /** Returns the fewest letters that it has with an option. */
  long shortestWith(int option) {
    return switch (kind) {
      case CHOICE -> children.get(option).shortest;
      case REPEAT -> (long) option * child().shortest;
      default -> shortest;
    };
  }

  /** Names a part for people. */
  String describe(int option) {
    return where()
        + switch (kind) {
          case CHOICE -> "alternative " + (option + 1) + ", " + children.get(option);
          case REPEAT -> child() + " " + Quote.plural(option, "time");
          default -> Quote.letter(option) + " of " + this;
        };
  }

  String where() {
    return rule.isEmpty() ? "" : rule + ": ";
  }

  /** Returns its start, written like a regular expression. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    write(text);
    if (text.length() > SHOWN) {
      text.setLength(
          text.offsetByCodePoints(0, Math.min(SHOWN, text.codePointCount(0, text.length()))));
      text.append("...");
    }
    return text.isEmpty() ? "nothing" : Quote.escape(text.toString().strip().replace("  ", " "));
  }

  private void write(StringBuilder text) {
    switch (kind) {
      case LETTER -> writeLetters(text);
      case CALL -> text.append(' ').append(((Term.Name) term).name()).append(' ');
      case TEST -> text.append("(?...)");
      case SEQUENCE -> writeChildren("", "", "", text);
      case CHOICE -> writeChildren("(", "|", ")", text);
      case DIFFERENCE -> writeChildren("(", " - ", ")", text);
      case REPEAT -> {
        boolean isBare = child().kind != Kind.SEQUENCE && child().kind != Kind.CALL;
        writeChildren(isBare ? "" : "(", "", isBare ? "" : ")", text);
        text.append(
            "{"
                + least()
                + (least() == most() ? "" : "," + (most() == Term.ANY_NUMBER ? "" : most()))
                + "}");
      }
    }
  }

  private void writeChildren(String open, String between, String close, StringBuilder text) {
    text.append(open);
    for (int i = 0; i < children.size() && text.length() <= SHOWN; i++) {
      children.get(i).write(text.append(i == 0 ? "" : between));
    }
    text.append(close);
  }

  private void writeLetters(StringBuilder text) {
    boolean isBare = letters.size() == 1 && !letters.contains(' ');
    text.append(isBare ? "" : "[");
    for (int range = 0; range < letters.ranges() && text.length() <= SHOWN; range++) {
      text.appendCodePoint(letters.first(range));
      if (letters.last(range) > letters.first(range)) {
        text.append('-').appendCodePoint(letters.last(range));
      }
    }
    text.append(isBare ? "" : "]");
  }
}
