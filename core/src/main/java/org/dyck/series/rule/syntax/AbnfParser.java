package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/**
 * Reads the rules of a grammar in ABNF, by RFC 5234 and RFC 7405. A rule begins wherever a line
 * begins with a name and {@code =}, however far it is indented.
 *
 * <p>It also reads BNF that has these signs: names stand in angle brackets, {@code |} parts the
 * alternatives, and case matters.
 */
final class AbnfParser {

  private static final String EXAMPLE = "list = item *(\",\" item) / [\"-\"] 1*DIGIT";

  private static final String OTHER_FORM =
      "this looks like ANTLR, Lark or an EBNF with no ::=; ABNF writes ";

  /** How ABNF writes what these signs mean in other forms. */
  private static final Map<Character, String> FOREIGN =
      Map.of(
          '|', "alternatives as a / b",
          '+', "x+ as 1*x",
          '*', "x* as *x",
          '?', "x? as [x]",
          '{', "{x} as *(x)",
          ',', "a, b as a b",
          '.', "'a'..'z' as %x61-7A, and ends a rule with its line",
          '-', "[a-z] as %x61-7A",
          '#', "#x41 as %x41, and begins a comment with ;",
          ':', "a rule as " + EXAMPLE);

  private final GrammarText text;
  private final boolean bnf;

  /** The rules in their order. */
  private final List<Rule> rules = new ArrayList<>();

  private AbnfParser(GrammarText text) {
    this.text = text;
    bnf = text.form == Form.BNF;
  }

  static List<Rule> rules(GrammarText text) {
    AbnfParser parser = new AbnfParser(text);
    text.skip();
    while (text.peek() != GrammarText.END) {
      parser.rule();
    }
    if (parser.rules.isEmpty()) {
      throw text.fault(text.at, "found no rule; one looks like " + EXAMPLE);
    }
    return parser.rules;
  }

  private void rule() {
    int start = text.at;
    String name = name();
    text.skip();
    boolean adds = !bnf && text.accept("=/");
    if (name.isEmpty() || !(adds || text.accept(bnf ? "::=" : "="))) {
      throw name.equals("grammar") || text.accept("->") || text.accept("<-") || text.accept("→")
          ? text.fault(start, OTHER_FORM + FOREIGN.get(':'))
          : unexpected(name.isEmpty() ? "a rule's name" : bnf ? "::=" : "=");
    }
    Term body = alternatives(0);
    refuseList(text.at);
    if (text.peek() != GrammarText.END && !startsRule()) {
      throw unexpected("the next rule");
    }
    rules.add(new Rule(name, text, start, body, adds));
  }

  private String name() {
    if (bnf) {
      return text.peek() == '<' ? text.enclosed('>').strip() : "";
    }
    int start = text.at;
    while (Character.isLetter(text.peek())
        || (text.at > start
            && (Characters.isDigit(text.peek()) || text.peek() == '-' || text.peek() == '_'))) {
      text.at++;
    }
    return text.text.substring(start, text.at);
  }

  private boolean startsRule() {
    int start = text.at;
    boolean named = text.isFirstOnLine() && !name().isEmpty();
    text.skip();
    boolean starts = named && (text.peek() == '=' || text.peek() == ':');
    text.at = start;
    return starts;
  }

  private Term alternatives(int depth) {
    text.requireNesting(depth);
    List<Term> alternatives = new ArrayList<>();
    do {
      List<Term> parts = new ArrayList<>();
      text.skip();
      while (parts.isEmpty() || startsElement()) {
        parts.add(repetition(depth));
        text.skip();
      }
      alternatives.add(new Term.Sequence(parts));
    } while (text.accept(bnf ? "|" : "/"));
    return new Term.Either(alternatives);
  }

  private boolean startsElement() {
    int sign = text.peek();
    return (Character.isLetterOrDigit(sign) || "*([\"'%<".indexOf(sign) >= 0) && !startsRule();
  }

  private Term repetition(int depth) {
    int start = text.at;
    refuseList(start);
    if (!startsElement()) {
      throw unexpected("an element, or \"\" for the empty word,");
    }
    int least = text.number(10);
    refuseList(start);
    boolean star = text.accept("*");
    int most = star ? text.number(10) : least;
    if (text.at == start) {
      return element(depth);
    }
    // A star that touches what stands before it, or has no element after it, is meant to follow.
    boolean follows =
        star
            && least < 0
            && start > 0
            && !Characters.isSpace(text.text.charAt(start - 1))
            && "([/=".indexOf(text.text.charAt(start - 1)) < 0;
    if (follows || !startsElement()) {
      text.at = start;
      throw unexpected("an element");
    } else if (most >= 0 && most < least) {
      throw text.fault(start, "this repetition runs backwards; 2*5 means from 2 to 5 times");
    }
    return new Term.Repeat(element(depth), Math.max(0, least), most < 0 ? Term.ANY_NUMBER : most);
  }

  private void refuseList(int start) {
    String rest = text.text.substring(text.at, Math.min(text.at + 4, text.text.length()));
    if (text.peek() == '#'
        && rest.matches("(?s)#[\\w(\\[\"].*")
        && !rest.matches("(?s)#x\\p{XDigit}.*")) {
      throw text.fault(
          start,
          "this # is the list of RFC 9110, which is not ABNF; write 1#item as item *(OWS \",\" OWS item), and #item as that in [ ]");
    }
  }

  private Term element(int depth) {
    int start = text.at;
    int sign = text.peek();
    if (text.accept("(") || text.accept("[")) {
      Term body = alternatives(depth + 1);
      if (!text.accept(sign == '(' ? ")" : "]")) {
        throw text.peek() == GrammarText.END || startsRule()
            ? text.fault(start, "this " + Quote.letter(sign) + " is never closed")
            : unexpected(sign == '(' ? "')'" : "']'");
      }
      return sign == '(' ? body : Term.optional(body);
    } else if (sign == '"' || sign == '\'') {
      return string(sign == '"' && !bnf);
    } else if (text.accept("%s") || text.accept("%i")) {
      return string((text.text.charAt(start + 1) | 32) == 'i');
    } else if (text.accept("%")) {
      return values(start);
    } else if (sign == '<' && !bnf) {
      // Prose is a name that no rule can have, so it is refused only where it is used.
      return new Term.Name("<" + text.enclosed('>') + ">", text, start);
    }
    String name = name();
    if (name.isEmpty()) {
      throw unexpected(bnf ? "a name in angle brackets or a string" : "an element");
    }
    return new Term.Name(name, text, start);
  }

  private Term string(boolean bothCases) {
    if (text.peek() != '"' && text.peek() != '\'') {
      throw unexpected("a string in quotes");
    }
    List<Term> letters = new ArrayList<>();
    for (int letter : text.enclosed((char) text.peek()).codePoints().toArray()) {
      letters.add(
          new Term.Letter(bothCases ? LetterSet.of(letter).inBothCases() : LetterSet.of(letter)));
    }
    return new Term.Sequence(letters);
  }

  private Term values(int start) {
    int radix = text.accept("x") ? 16 : text.accept("d") ? 10 : text.accept("b") ? 2 : 0;
    List<Term> letters = new ArrayList<>();
    boolean range;
    do {
      int first = text.number(radix);
      range = letters.isEmpty() && text.accept("-");
      int last = range ? text.number(radix) : first;
      if (first < 0 || last < first || last > Character.MAX_CODE_POINT) {
        throw text.fault(
            start, "a value is written as %x41, %d65, %x41-5A or %x0D.0A, up to %x10FFFF");
      }
      letters.add(new Term.Letter(LetterSet.range(first, last)));
    } while (!range && text.accept("."));
    return new Term.Sequence(letters);
  }

  private MalformedWordException unexpected(String needed) {
    boolean comment = text.text.startsWith("//", text.at) || text.text.startsWith("/*", text.at);
    String hint = comment ? "a comment after a ;" : FOREIGN.get((char) text.peek());
    return text.fault(
        text.at,
        text.found()
            + (hint == null ? " where " + needed + " is needed" : ", so " + OTHER_FORM + hint));
  }
}
