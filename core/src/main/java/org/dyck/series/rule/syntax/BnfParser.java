package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rules of a grammar in the BNF of textbooks.
 *
 * <pre>
 * rule         = name "::=" alternatives
 * alternatives = *repetition *("|" *repetition)
 * repetition   = element *("?" / "*" / "+")
 * element      = name / string / terminal / "[" alternatives "]" / "{" alternatives "}" / "(" alternatives ")"
 * </pre>
 *
 * <p>A terminal needs no quotes, so a sign may be a letter or an operator. It is a letter where it
 * is a whole alternative, where it is a bracket with no partner, and where it would repeat
 * something that it does not touch. Where a text has no quotes at all, round brackets are letters
 * unless they hold a bar or are repeated. Each reading that is not plain gets a {@link Doubt}.
 */
final class BnfParser {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final Pattern QUOTED = Pattern.compile("\"[^\"\\s|]+\"|'[^'\\s|]+'");
  private static final Pattern WORD = Pattern.compile("\\w+");

  /** Strings, names, and what may be comments. */
  private static final String NOT_BARE = "\".*?\"|'.*?'|<.*?>|(#|;|//).*|(?s:/\\*.*?\\*/)";

  /** The rules in their order. */
  private final List<Rule> rules = new ArrayList<>();

  private final GrammarText text;

  /** Whether the text puts any terminal in quotes. */
  private final boolean quotes;

  /** Whether most terminals have quotes, so that a comment can follow a rule on its line. */
  private final boolean hasEndRemarks;

  private BnfParser(GrammarText text) {
    this.text = text;
    String body = text.text.replaceAll("(?m)^\\s*(#|;|//).*", "");
    int quoted = QUOTED.split(body, -1).length - 1;
    quotes = quoted > 0;
    hasEndRemarks = quotes && quoted >= WORD.split(body.replaceAll(NOT_BARE, " "), -1).length - 1;
  }

  /**
   * Returns the rules. Those that have ABNF's signs, as in {@code 1*<digit>}, are read as there.
   */
  static List<Rule> rules(GrammarText text) {
    BnfParser parser = new BnfParser(text);
    try {
      List<Rule> plain = AbnfParser.rules(text);
      if (parser.quotes || text.text.indexOf('(') < 0) {
        return plain;
      }
    } catch (MalformedWordException e) {
      if (text.text.contains("%x")
          || Pattern.compile("\\s\\d+\\*\\d*[<(]").matcher(text.text).find()) {
        throw e;
      }
    }
    text.at = 0;
    parser.skip();
    while (text.peek() != GrammarText.END) {
      parser.rule();
    }
    return parser.rules;
  }

  private void skip() {
    while (true) {
      boolean isRemark =
          text.peek() == '#' || text.peek() == ';' || text.text.startsWith("//", text.at);
      if (isRemark && (hasEndRemarks || (text.isFirstOnLine() && !isAlone()))) {
        text.at = text.lineEnd();
      } else if (text.text.startsWith("/*", text.at)) {
        text.skipBlock();
      } else if (text.peek() != GrammarText.END && Characters.isSpace(text.peek())) {
        text.at++;
      } else {
        return;
      }
    }
  }

  /** Returns whether a bar follows the sign here on its line. */
  private boolean isAlone() {
    return text.text.substring(text.at + 1, text.lineEnd()).stripLeading().startsWith("|");
  }

  /** Returns whether a name in angle brackets stands here. */
  private boolean isName() {
    int end = text.text.indexOf('>', text.at);
    return text.peek() == '<'
        && end > text.at + 1
        && end < text.lineEnd()
        && text.text.substring(text.at + 1, end).chars().noneMatch(c -> c == '<' || c == '|')
        && text.text.substring(text.at + 1, end).chars().anyMatch(Character::isLetterOrDigit);
  }

  private boolean startsRule() {
    int start = text.at;
    boolean starts = isName();
    if (starts) {
      text.enclosed('>');
      skip();
      starts = text.accept("::=");
    }
    text.at = start;
    return starts;
  }

  private void rule() {
    int start = text.at;
    if (!startsRule()) {
      throw text.fault(start, text.found() + " where a rule's <name> and ::= are needed, in BNF");
    }
    String name = text.enclosed('>').strip();
    skip();
    text.accept("::=");
    rules.add(new Rule(name, text, start, alternatives(GrammarText.END, 0), false));
  }

  private boolean ends(int closing) {
    return text.peek() == GrammarText.END
        || text.peek() == closing
        || text.peek() == '|'
        || startsRule();
  }

  private Term alternatives(int closing, int depth) {
    text.requireNesting(depth);
    List<Term> alternatives = new ArrayList<>();
    do {
      List<Term> parts = new ArrayList<>();
      skip();
      while (!ends(closing)) {
        parts.add(repetition(parts.isEmpty(), closing, depth));
        skip();
      }
      alternatives.add(new Term.Sequence(parts));
    } while (text.accept("|"));
    return new Term.Either(alternatives);
  }

  private Term repetition(boolean isFirst, int closing, int depth) {
    int start = text.at;
    Term term = element(isFirst, closing, depth);
    boolean isBare = term instanceof Term.Sequence && "\"'".indexOf(text.text.charAt(start)) < 0;
    int end = text.at;
    if (quotes) {
      skip();
    }
    int sign = text.peek();
    if (isBare || sign == GrammarText.END || "?*+".indexOf(sign) < 0) {
      text.at = end;
      return term;
    } else if (!quotes) {
      boolean isLetter = text.text.startsWith("<", text.at + 1);
      text.doubt(
          text.at,
          "this "
              + Quote.letter(sign)
              + (isLetter
                  ? " is read as a letter; to repeat, put a blank after it"
                  : " is read as a repetition; for the letter, put a blank before it"));
      if (isLetter) {
        return term;
      }
    }
    text.at++;
    return new Term.Repeat(term, sign == '+' ? 1 : 0, sign == '?' ? 1 : Term.ANY_NUMBER);
  }

  private Term element(boolean isFirst, int closing, int depth) {
    int start = text.at;
    int sign = text.peek();
    text.refuseDots();
    if (isName()) {
      return new Term.Name(text.enclosed('>').strip(), text, start);
    } else if (text.accept("\"\"\"")) {
      return Term.string('"');
    } else if ((sign == '"' || sign == '\'')
        && (quotes || text.text.startsWith("" + (char) sign, start + 1))) {
      String string = text.enclosed((char) sign);
      if (string.matches("\\\\[nrt]")) {
        text.doubt(start, "BNF has no escapes, so " + string + " is a backslash and a letter");
      }
      return Term.string(string.codePoints().toArray());
    } else if (OPENING.indexOf(sign) >= 0 && (quotes || !(isFirst && isAlone()))) {
      Term group = group(depth);
      if (group != null) {
        return group;
      }
    }
    return terminal(closing);
  }

  /** Returns what a bracket encloses, or null if it is a letter. */
  private @Nullable Term group(int depth) {
    int start = text.at;
    int kind = OPENING.indexOf(text.peek());
    int end = partner(OPENING.charAt(kind), CLOSING.charAt(kind));
    if (!quotes) {
      String inside = end < 0 ? "" : text.text.substring(start + 1, end);
      boolean isRepeated =
          end >= 0 && end + 1 < text.text.length() && "?*+".indexOf(text.text.charAt(end + 1)) >= 0;
      if (inside.isBlank() || (kind == 0 && !inside.contains("|") && !isRepeated)) {
        return null;
      }
      text.doubt(
          start,
          "this "
              + Quote.letter(text.peek())
              + " is read as the start of "
              + List.of("a group", "an optional part", "a repeated part").get(kind)
              + "; if brackets are letters, put the terminals in quotes");
    }
    text.at++;
    Term body = alternatives(CLOSING.charAt(kind), depth + 1);
    if (!text.accept(CLOSING.substring(kind, kind + 1))) {
      throw text.fault(start, "this " + Quote.letter(OPENING.charAt(kind)) + " is never closed");
    }
    return kind == 0 ? body : new Term.Repeat(body, 0, kind == 1 ? 1 : Term.ANY_NUMBER);
  }

  /** Returns the offset of the sign that closes the bracket here, before the next rule; or -1. */
  private int partner(char opening, char closing) {
    int open = 0;
    for (int at = text.at; at < text.text.length() && !text.text.startsWith("::=", at); at++) {
      open += text.text.charAt(at) == opening ? 1 : text.text.charAt(at) == closing ? -1 : 0;
      if (open == 0) {
        return at;
      }
    }
    return -1;
  }

  /** A terminal with no quotes is a run of letters and digits, or one sign. */
  private Term terminal(int closing) {
    int start = text.at;
    int first = text.text.codePointAt(start);
    if (quotes && CLOSING.indexOf(first) >= 0 && first != closing) {
      throw text.fault(
          start,
          "this "
              + Quote.letter(first)
              + " closes nothing; for the letter itself, put it in quotes");
    }
    text.at += Character.charCount(first);
    while (Character.isLetterOrDigit(first) && Character.isLetterOrDigit(text.peek())) {
      text.at++;
    }
    String word = text.text.substring(start, text.at);
    if (word.equals("ε") || word.equals("λ")) {
      text.doubt(start, word + " is read as the empty word; for the letter, put it in quotes");
      return Term.sequence();
    } else if (quotes && !Character.isLetterOrDigit(first)) {
      text.doubt(start, "this " + Quote.letter(first) + " has no quotes, and is read as a letter");
    } else if (word.length() > 1 && text.text.contains("<" + word + ">")) {
      text.doubt(start, word + " is read as its letters; for the rule, write <" + word + ">");
    }
    return Term.string(word.codePoints().toArray());
  }
}
