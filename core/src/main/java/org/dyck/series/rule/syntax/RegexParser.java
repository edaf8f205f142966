package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.series.family.Signs;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a regular expression as {@link java.util.regex.Pattern} does. What cannot be made to agree
 * with {@code Pattern.matches} is refused by its name, with a {@link MalformedWordException}.
 *
 * <pre>
 * alternatives = sequence *("|" sequence)
 * sequence     = *(atom [count])
 * atom         = group / anchor / class / "." / letter
 * group        = "(" [kind of group] alternatives ")"
 * </pre>
 *
 * <p>A pattern has tests of the height in place of lookarounds.
 */
final class RegexParser {

  private final RegexText text;
  private final ClassParser classes;
  private final Set<String> groups = new HashSet<>();
  private final boolean isPattern;
  private final boolean hasHeights;
  private final boolean hasBrackets;
  private boolean looksBehind;
  private int assertions;

  /** Takes a family's signs for a pattern, and null for a plain expression. */
  RegexParser(String expression, LetterSet alphabet, @Nullable Signs signs, boolean hasHeights) {
    text = new RegexText(expression);
    classes = new ClassParser(text, alphabet, signs);
    isPattern = signs != null;
    this.hasHeights = hasHeights;
    hasBrackets = alphabet.contains('(') && (isPattern || !alphabet.contains('a'));
  }

  Expression read() {
    Term term = alternatives(0);
    if (text.peek(0) != RegexText.END) {
      throw text.fault(text.at, "this ')' closes nothing; for the letter itself, write \\)");
    }
    String whole = text.since(0);
    if (whole.startsWith("/") && whole.matches("(?s)/.+/[dgimsuvxyADU]{0,5}")) {
      classes.doubts.add(
          new Doubt(
              "the slashes around the expression, and any flags after them, are read as letters; if they only enclose it, leave them out, and write a flag as in (?i)"));
    }
    return new Expression(
        term,
        LetterSet.of(classes.named).and(LetterSet.UNICODE),
        LetterSet.of(classes.mentioned),
        classes.doubts);
  }

  private Term alternatives(int depth) {
    List<Term> alternatives = new ArrayList<>();
    do {
      List<Term> parts = new ArrayList<>();
      while (goesOn()) {
        int before = assertions;
        Term atom = atom(depth);
        if (atom != null) {
          parts.add(repeated(atom, assertions > before));
          skipFurtherCounts();
        }
      }
      alternatives.add(new Term.Sequence(parts));
    } while (text.accept("|"));
    return new Term.Either(alternatives);
  }

  /** Returns null for a group that only sets flags. */
  private @Nullable Term atom(int depth) {
    int sign = text.peek(0);
    if (sign == '(') {
      return group(depth + 1);
    } else if (sign == '*' || sign == '+' || sign == '?' || sign == '{') {
      throw text.fault(
          text.at,
          "this '"
              + (char) sign
              + "' has nothing to repeat; for the letter itself, write \\"
              + (char) sign);
    } else if (text.accept(".")) {
      return new Term.Letter(
          text.has('s') || isPattern ? LetterSet.ALL : Anchors.lineEnds(text.has('d')).not());
    }
    Term anchor = isPattern ? placeInPattern() : anchor();
    return anchor != null ? assertion(anchor) : new Term.Letter(classes.read());
  }

  private @Nullable Term anchor() {
    int start = text.at;
    if (text.accept("\\A") || (!text.has('m') && text.accept("^"))) {
      return Term.start();
    }
    Term anchor;
    if (text.accept("^")) {
      anchor = Anchors.lineStart(text.has('d'));
    } else if (text.has('m') && text.accept("$")) {
      anchor = Anchors.lineEnd(text.has('d'));
    } else if (text.accept("$") || text.accept("\\Z")) {
      anchor = Anchors.end(text.has('d'));
    } else if (text.accept("\\z")) {
      anchor = Term.end();
    } else if (text.accept("\\b{g")) {
      throw text.unsupported(start, "the grapheme boundary \\b{g}");
    } else if (text.accept("\\b") || text.accept("\\B")) {
      anchor = Anchors.wordBorder(text.peek(-1) == 'b');
    } else {
      return null;
    }
    if (looksBehind) {
      throw text.unsupported(start, text.since(start) + " within a lookbehind");
    }
    return anchor;
  }

  private @Nullable Term placeInPattern() {
    if (text.accept("^") || text.accept("\\A")) {
      return Term.start();
    } else if (text.accept("$") || text.accept("\\z")) {
      return Term.end();
    } else if (text.peek(0) != '<') {
      return null;
    } else if (!hasHeights) {
      throw text.fault(
          text.at, "these words have no height to test; for the letter '<', write \\<");
    }
    return HeightTest.read(text);
  }

  private boolean goesOn() {
    text.skipBlanks();
    return text.peek(0) != RegexText.END && text.peek(0) != '|' && text.peek(0) != ')';
  }

  private Term assertion(Term assertion) {
    assertions++;
    return assertion;
  }

  private @Nullable Term group(int depth) {
    int start = text.at++;
    if (depth > Term.MAX_NESTING) {
      throw text.unsupported(start, "nesting deeper than " + Term.MAX_NESTING);
    } else if (text.accept("?>")) {
      throw text.unsupported(start, "an atomic group");
    } else if (text.accept("?=") || text.accept("?!")) {
      return lookaround(start, depth, false);
    } else if (text.accept("?<=") || text.accept("?<!")) {
      return lookaround(start, depth, true);
    }
    if (hasBrackets && text.peek(0) == ')') {
      classes.doubts.add(
          new Doubt(
              "() is an empty group, which matches everywhere; for the two brackets, write "
                  + (isPattern && hasHeights ? "UD or " : "")
                  + "\\(\\)"));
    }
    String outerFlags = text.flags;
    if (text.accept("?<")) {
      name(false);
    } else if (text.accept("?P<")) {
      name(true);
    } else if (text.accept("?P=")) {
      throw text.unsupported(start, "a back-reference");
    } else if (text.accept("?") && !flags()) {
      return null;
    }
    return body(start, depth, outerFlags);
  }

  private Term body(int start, int depth, String outerFlags) {
    Term body = alternatives(depth);
    if (!text.accept(")")) {
      throw text.fault(start, "this '(' is never closed; for the letter itself, write \\(");
    }
    text.flags = outerFlags;
    return body;
  }

  private Term lookaround(int start, int depth, boolean behind) {
    if (isPattern) {
      throw text.unsupported(start, "a lookaround in a pattern");
    } else if (looksBehind && !behind) {
      throw text.unsupported(start, "a lookahead within a lookbehind");
    }
    boolean wanted = text.peek(-1) == '=';
    boolean lookedBehind = looksBehind;
    looksBehind = behind;
    Term body = body(start, depth, text.flags);
    looksBehind = lookedBehind;
    return assertion(behind ? new Term.Behind(body, wanted) : new Term.Ahead(body, wanted));
  }

  /** A name in Python's form may have underscores too. */
  private void name(boolean python) {
    int start = text.at;
    while ((text.peek(0) > 0 && text.peek(0) < 128 && Character.isLetterOrDigit(text.peek(0)))
        || (python && text.peek(0) == '_')) {
      text.at++;
    }
    String name = text.since(start);
    if (name.isEmpty() || Characters.isDigit(name.charAt(0)) || !text.accept(">")) {
      throw text.fault(start, "a group's name is a letter, then letters and digits, and then '>'");
    } else if (!groups.add(name)) {
      throw text.fault(start, "two groups have the name " + Quote.excerpt(name, 0));
    }
  }

  /** Reads flags, and returns whether a group follows them. */
  private boolean flags() {
    boolean on = true;
    while (!text.accept(")")) {
      if (text.accept(":")) {
        return true;
      } else if ("isxmud".indexOf(text.peek(0)) >= 0) {
        String flag = String.valueOf((char) text.take());
        text.flags = text.flags.replace(flag, "") + (on ? flag : "");
      } else if (on && text.accept("-")) {
        on = false;
      } else {
        throw text.unsupported(text.at, "the flag " + Quote.letter(text.take()));
      }
    }
    return false;
  }

  /** To Java, a count that follows a repetition repeats nothing. */
  private void skipFurtherCounts() {
    while (goesOn() && text.peek(0) == '{') {
      int start = text.at;
      repeated(Term.sequence(), false);
      if (isPattern) {
        throw text.fault(
            start, "this count follows a repetition; to repeat that, put it in brackets");
      }
      classes.doubts.add(
          new Doubt(
              "the count "
                  + text.since(start)
                  + " follows a repetition, so as in Java it does nothing; to repeat that, put it in brackets, as in (x{2}){2}"));
    }
  }

  private int count() {
    text.skipBlanks();
    int count = text.number(10, Integer.MAX_VALUE);
    text.skipBlanks();
    return count;
  }

  private Term repeated(Term atom, boolean hasAssertions) {
    text.skipBlanks();
    int start = text.at;
    int least = text.peek(0) == '+' ? 1 : 0;
    int most = text.peek(0) == '?' ? 1 : Term.ANY_NUMBER;
    if (text.accept("{")) {
      least = count();
      most = text.accept(",") ? count() : least;
      if (most < 0) {
        most = Term.ANY_NUMBER;
      }
      if (least < 0 || most < least || most == Term.ANY_NUMBER - 1 || !text.accept("}")) {
        throw text.fault(
            start, "a repetition is {2}, {2,} or {2,5}; for the letter itself, write \\{");
      }
    } else if (!text.accept("*") && !text.accept("+") && !text.accept("?")) {
      return atom;
    }
    text.skipBlanks();
    if (looksBehind && most == Term.ANY_NUMBER) {
      throw text.unsupported(start, "a repetition with no greatest count within a lookbehind");
    } else if (!text.accept("?") && text.peek(0) == '+') {
      throw text.unsupported(start, "possessive repetition");
    } else if (least > 1
        && !isPattern
        && hasAssertions
        && Term.hasString(atom, piece -> !(piece instanceof Term.Letter))) {
      // Java ends a loop at a round that reads no letter, though later rounds might read some.
      throw text.unsupported(
          start, "a count on a group that may match just an anchor or a lookahead");
    }
    return new Term.Repeat(atom, least, most);
  }
}
