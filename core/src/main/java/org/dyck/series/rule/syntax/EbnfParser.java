package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/**
 * Reads the rules of a grammar in the EBNF of the W3C, by section 6 of <i>Extensible Markup
 * Language 1.0</i>, or in GBNF, by llama.cpp's <i>GBNF guide</i>.
 *
 * <pre>
 * rule         = ["[" number "]"] name "::=" alternatives
 * alternatives = *difference *("|" *difference)
 * difference   = repetition ["-" repetition]
 * repetition   = element *("?" / "*" / "+" / "{" counts "}")
 * element      = name / string / class / "#x" code / "." / "(" alternatives ")"
 * </pre>
 *
 * <p>Only the W3C's form has the lines {@code @terminals} and {@code @pass}, numbers, differences,
 * codes and single quotes. Only GBNF has counts, the point and escapes.
 */
final class EbnfParser {
  /** The letters of XML, to which a negated class of the W3C's form is relative. */
  private static final LetterSet XML =
      LetterSet.ranges("\t\n\r\r \uD7FF\uE000\uFFFD").or(LetterSet.range(0x10000, 0x10FFFF));

  private static final int MAX_NUMBER_LENGTH = 8;

  /** The rules in their order. */
  private final List<Rule> rules = new ArrayList<>();

  /** What each class holds, by its offset. */
  private final Map<Integer, String> classes = new TreeMap<>();

  private final GrammarText text;
  private final boolean gbnf;

  private EbnfParser(GrammarText text) {
    this.text = text;
    gbnf = text.form == Form.GBNF;
  }

  static List<Rule> rules(GrammarText text) {
    EbnfParser parser = new EbnfParser(text);
    parser.skip();
    while (text.peek() != GrammarText.END) {
      parser.rule();
    }
    Set<String> names = parser.rules.stream().map(Rule::name).collect(Collectors.toSet());
    parser.classes.forEach(
        (offset, inside) -> {
          if (inside.length() > 1 && names.contains(inside)) {
            text.doubt(
                offset,
                "["
                    + inside
                    + "] is a class of those letters; if it is meant as an optional rule, write "
                    + inside
                    + "?");
          }
        });
    return parser.rules;
  }

  /** Passes over blanks, comments, and constraints such as {@code [ WFC: Unique Att Spec ]}. */
  private void skip() {
    text.skip();
    while (!gbnf && text.peek() == '[' && restOfLine().matches("(?i)\\[ *(wfc|vc|nsc):.*")) {
      text.enclosed(']');
      text.skip();
    }
  }

  private String restOfLine() {
    return text.text.substring(text.at, Math.min(text.lineEnd(), text.at + 80));
  }

  /** Takes the start of a rule and returns its name, or else returns nothing. */
  private String head() {
    int close = text.text.indexOf(']', text.at);
    if (!gbnf
        && text.peek() == '['
        && close > 0
        && close - text.at < MAX_NUMBER_LENGTH
        && text.isFirstOnLine()
        && restOfLine().matches("\\[\\d+[a-z]*].*")) {
      // A class of digits may open a continued line too. Then it is indented, and no name follows
      // on that line.
      boolean isIndented = text.at > 0 && " \t".indexOf(text.text.charAt(text.at - 1)) >= 0;
      if (isIndented && text.text.substring(close + 1, text.lineEnd()).isBlank()) {
        return "";
      }
      text.at = close + 1;
      text.skip();
    }
    String name = name();
    text.skip();
    return text.accept("::=") ? name : "";
  }

  private boolean startsRule() {
    int start = text.at;
    boolean starts = !head().isEmpty();
    text.at = start;
    return starts;
  }

  private void rule() {
    int start = text.at;
    if (!gbnf && text.accept("@terminals")) {
      text.terminalsFrom = start;
      skip();
      return;
    } else if (!gbnf && text.accept("@pass")) {
      text.hasPass = true;
      alternatives(0);
      return;
    } else if (!startsRule()) {
      throw unexpected("a rule's name and ::=");
    }
    String name = head();
    rules.add(new Rule(name, text, start, alternatives(0), false));
  }

  private String name() {
    int start = text.at;
    while (Character.isLetterOrDigit(text.peek())
        || text.peek() == '_'
        || (text.at > start && (text.peek() == '-' || (text.peek() == '.' && !gbnf)))) {
      text.at++;
    }
    return text.text.substring(start, text.at);
  }

  private Term alternatives(int depth) {
    text.requireNesting(depth);
    List<Term> alternatives = new ArrayList<>();
    do {
      List<Term> parts = new ArrayList<>();
      skip();
      while (text.peek() != GrammarText.END
          && text.peek() != '|'
          && text.peek() != ')'
          && (gbnf || text.peek() != '@')
          && !startsRule()) {
        parts.add(difference(depth));
      }
      if (parts.isEmpty() && !gbnf) {
        throw unexpected("an element");
      }
      alternatives.add(new Term.Sequence(parts));
    } while (text.accept("|"));
    return new Term.Either(alternatives);
  }

  private Term difference(int depth) {
    Term kept = repetition(depth);
    List<Term> dropped = new ArrayList<>();
    while (!gbnf && text.accept("-")) {
      skip();
      dropped.add(repetition(depth));
    }
    return dropped.isEmpty() ? kept : new Term.Except(kept, new Term.Either(dropped));
  }

  private Term repetition(int depth) {
    Term term = element(depth);
    for (int nesting = depth; nesting <= Term.MAX_NESTING; nesting++) {
      skip();
      if (text.accept("?")) {
        term = Term.optional(term);
      } else if (text.accept("*")) {
        term = new Term.Repeat(term, 0, Term.ANY_NUMBER);
      } else if (text.accept("+")) {
        term = new Term.Repeat(term, 1, Term.ANY_NUMBER);
      } else if (gbnf && text.peek() == '{') {
        term = counted(term);
      } else {
        return term;
      }
    }
    throw text.fault(text.at, "nesting deeper than " + Term.MAX_NESTING + " is not supported");
  }

  private Term counted(Term body) {
    int start = text.at++;
    int least = count();
    int most = text.accept(",") ? count() : least;
    if (least < 0 || (most >= 0 && most < least) || !text.accept("}")) {
      throw text.fault(start, "a repetition is {2}, {2,} or {2,5}");
    }
    return new Term.Repeat(body, least, most < 0 ? Term.ANY_NUMBER : most);
  }

  private int count() {
    text.skip();
    int count = text.number(10);
    text.skip();
    return count;
  }

  private Term element(int depth) {
    int start = text.at;
    text.refuseDots();
    if (text.accept("(")) {
      Term body = alternatives(depth + 1);
      if (!text.accept(")")) {
        throw text.fault(start, "this '(' is never closed");
      }
      return body;
    } else if (text.peek() == '"' || (text.peek() == '\'' && !gbnf)) {
      return string();
    } else if (!gbnf && text.peek() == '[' && restOfLine().matches("\\[https?://.*")) {
      // A link to another specification is prose, which is refused only where it is used.
      return new Term.Name("<" + text.enclosed(']') + ">", text, start);
    } else if (text.peek() == '[') {
      return new Term.Letter(letterClass());
    } else if (gbnf && text.accept(".")) {
      return new Term.Letter(LetterSet.UNICODE);
    } else if (isCode()) {
      return Term.letter(letter(true));
    }
    String name = name();
    if (name.isEmpty()) {
      throw unexpected("an element");
    }
    return new Term.Name(name, text, start);
  }

  private Term string() {
    int start = text.at++;
    Ints letters = new Ints();
    while (!closes(start, text.text.charAt(start))) {
      letters.add(letter(false));
    }
    return Term.string(letters.toArray());
  }

  private LetterSet letterClass() {
    int start = text.at++;
    boolean negated = text.accept("^");
    BitSet letters = new BitSet();
    while (!closes(start, ']')) {
      int place = text.at;
      int first = letter(true);
      int last = !text.text.startsWith("-]", text.at) && text.accept("-") ? letter(true) : first;
      if (last < first) {
        throw text.fault(place, "this range runs backwards");
      }
      letters.set(first, last + 1);
    }
    classes.put(start, text.text.substring(start + 1, text.at - 1).strip());
    LetterSet named = LetterSet.of(letters);
    return negated ? named.not().and(gbnf ? LetterSet.UNICODE : XML) : named;
  }

  /** Takes a closing sign if it comes next, and refuses the end of the line. */
  private boolean closes(int start, char closing) {
    if (text.peek() == GrammarText.END || text.peek() == '\n' || text.peek() == '\r') {
      throw text.fault(
          start, "this " + Quote.letter(text.text.charAt(start)) + " is not closed on its line");
    }
    return text.accept(String.valueOf(closing));
  }

  private boolean isCode() {
    return !gbnf && Form.isCode(text.text, text.at);
  }

  private int letter(boolean mayBeCode) {
    int start = text.at;
    int letter;
    if (text.peek() == GrammarText.END) {
      throw unexpected("a letter");
    } else if (mayBeCode && isCode()) {
      text.at += 2;
      letter = text.number(16);
    } else if (gbnf && text.accept("\\")) {
      letter = escape();
    } else {
      letter = text.text.codePointAt(text.at);
      text.at += Character.charCount(letter);
    }
    if (letter < 0 || letter > Character.MAX_CODE_POINT) {
      throw text.fault(
          start,
          gbnf
              ? "an escape is \\x41, \\u0041, \\U00000041, \\n, \\r, \\t or a \\ before a sign, up to U+10FFFF"
              : "a code is at most #x10FFFF");
    }
    return letter;
  }

  /** Returns the letter after a backslash, or -1. */
  private int escape() {
    int sign = text.peek();
    text.at++;
    int kind = "xuU".indexOf(sign);
    if (kind < 0) {
      int place = "nrt\\\"[]-".indexOf(sign);
      return place < 0 ? -1 : "\n\r\t\\\"[]-".charAt(place);
    }
    int end = text.at + (2 << kind);
    String digits = text.text.substring(text.at, Math.min(end, text.text.length()));
    text.at = end;
    return end <= text.text.length() && digits.matches("\\p{XDigit}+")
        ? (int) Long.parseLong(digits, 16)
        : -1;
  }

  private MalformedWordException unexpected(String needed) {
    return text.fault(
        text.at, text.found() + " where " + needed + " is needed, in " + text.form.title);
  }
}
