package org.dyck.rule.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dyck.text.Characters;
import org.dyck.text.Quote;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a regular expression as {@link java.util.regex.Pattern} does. What cannot be made to agree
 * with {@code Pattern.matches} is refused by its name, with a {@link MalformedWordException}.
 */
public final class RegexParser {
  private static final LetterSet LINE_ENDS = LetterSet.ranges("\n\n\r\r\u0085\u0085\u2028\u2029");

  /** The sign $ holds at the end and before a last line break, but not within a CR LF. */
  private static final Term DOLLAR =
      new Term.Ahead(
          Term.sequence(
              Term.either(
                  Term.sequence(),
                  Term.sequence(Term.letter('\r'), Term.letter('\n')),
                  Term.sequence(new Term.After(~2), Term.letter('\n')),
                  new Term.Letter(LINE_ENDS.and(LetterSet.of('\n').not()))),
              Term.end()),
          true);

  private final RegexText text;
  private final ClassParser classes;
  private final Set<String> groups = new HashSet<>();
  private boolean dotMatchesAll;
  private int assertions;

  /** The expression. */
  public final Term term;

  public RegexParser(String expression, LetterSet alphabet) {
    text = new RegexText(expression);
    classes = new ClassParser(text, alphabet);
    term = alternatives(0);
    if (text.peek(0) != RegexText.END) {
      throw text.fault(text.at, "this ')' closes nothing; for the letter itself, write \\)");
    }
  }

  /** Returns the letters that the expression adds to the alphabet. */
  public LetterSet named() {
    return LetterSet.of(classes.named).and(LetterSet.SURROGATES.not());
  }

  private Term alternatives(int depth) {
    List<Term> alternatives = new ArrayList<>();
    do {
      List<Term> parts = new ArrayList<>();
      while (text.peek(0) != RegexText.END && text.peek(0) != '|' && text.peek(0) != ')') {
        int before = assertions;
        Term atom = atom(depth);
        if (atom != null) {
          parts.add(repeated(atom, assertions > before));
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
      return new Term.Letter(dotMatchesAll ? LetterSet.ALL : LINE_ENDS.not());
    } else if (text.accept("^") || text.accept("\\A")) {
      return assertion(new Term.After(1));
    } else if (text.accept("$") || text.accept("\\Z")) {
      return assertion(DOLLAR);
    }
    return text.accept("\\z") ? assertion(Term.end()) : new Term.Letter(classes.read());
  }

  private Term assertion(Term assertion) {
    assertions++;
    return assertion;
  }

  private @Nullable Term group(int depth) {
    int start = text.at++;
    if (depth > Term.MAX_NESTING) {
      throw text.unsupported(start, "nesting deeper than " + Term.MAX_NESTING);
    } else if (text.accept("?<=") || text.accept("?<!")) {
      throw text.unsupported(start, "a lookbehind");
    } else if (text.accept("?>")) {
      throw text.unsupported(start, "an atomic group");
    }
    boolean ignoredCase = classes.ignoresCase;
    boolean matchedAll = dotMatchesAll;
    boolean wanted = text.accept("?=");
    boolean looksAhead = wanted || text.accept("?!");
    if (!looksAhead && text.accept("?<")) {
      name();
    } else if (!looksAhead && text.accept("?") && !flags()) {
      return null;
    }
    Term body = alternatives(depth);
    if (!text.accept(")")) {
      throw text.fault(start, "this '(' is never closed; for the letter itself, write \\(");
    }
    classes.ignoresCase = ignoredCase;
    dotMatchesAll = matchedAll;
    return looksAhead ? assertion(new Term.Ahead(body, wanted)) : body;
  }

  private void name() {
    int start = text.at;
    StringBuilder name = new StringBuilder();
    while (text.peek(0) > 0 && text.peek(0) < 128 && Character.isLetterOrDigit(text.peek(0))) {
      name.appendCodePoint(text.take());
    }
    if (name.isEmpty() || Characters.isDigit(name.charAt(0)) || !text.accept(">")) {
      throw text.fault(start, "a group's name is a letter, then letters and digits, and then '>'");
    } else if (!groups.add(name.toString())) {
      throw text.fault(start, "two groups have the name " + Quote.excerpt(name, 0));
    }
  }

  /** Reads flags, and returns whether a group follows them. */
  private boolean flags() {
    boolean on = true;
    while (!text.accept(")")) {
      if (text.accept(":")) {
        return true;
      } else if (text.accept("i")) {
        classes.ignoresCase = on;
      } else if (text.accept("s")) {
        dotMatchesAll = on;
      } else if (on && text.accept("-")) {
        on = false;
      } else {
        throw text.unsupported(text.at, "the flag " + Quote.letter(text.take()));
      }
    }
    return false;
  }

  private Term repeated(Term atom, boolean hasAssertions) {
    int start = text.at;
    int least = text.peek(0) == '+' ? 1 : 0;
    int most = text.peek(0) == '?' ? 1 : Term.ANY_NUMBER;
    if (text.accept("{")) {
      least = text.number(10, Integer.MAX_VALUE);
      most = text.accept(",") ? text.number(10, Integer.MAX_VALUE) : least;
      most = most < 0 ? Term.ANY_NUMBER : most;
      if (least < 0 || most < least || most == Term.ANY_NUMBER - 1 || !text.accept("}")) {
        throw text.fault(
            start, "a repetition is {2}, {2,} or {2,5}; for the letter itself, write \\{");
      }
    } else if (!text.accept("*") && !text.accept("+") && !text.accept("?")) {
      return atom;
    }
    if (!text.accept("?") && text.peek(0) == '+') {
      throw text.unsupported(start, "possessive repetition");
    } else if (least > 1
        && hasAssertions
        && Term.hasString(atom, piece -> !(piece instanceof Term.Letter))) {
      // Java ends a loop at a round that reads no letter, though later rounds might read some.
      throw text.unsupported(
          start, "a count on a group that may match just an anchor or a lookahead");
    }
    return new Term.Repeat(atom, least, most);
  }
}
