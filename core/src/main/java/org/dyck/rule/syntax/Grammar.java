package org.dyck.rule.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dyck.family.Nesting;
import org.dyck.text.Nearest;
import org.dyck.text.Quote;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * A grammar in which only the rules that embed themselves are left. All others are written out
 * where they are used, so that the automaton engine takes them. Immutable.
 *
 * <p>Each rule that is left is a letter from {@link LetterSet#FIRST_RULE} on, and stands for its
 * non-empty words only. Where it may be empty, its use is optional.
 */
public final class Grammar {
  static final int MAX_RULES = 2_000;

  /** The core rules of RFC 5234, appendix B. */
  private static final String CORE =
      """
      ALPHA = %x41-5A / %x61-7A
      BIT = %x30-31
      CHAR = %x01-7F
      CR = %x0D
      CRLF = %x0D.0A
      CTL = %x00-1F / %x7F
      DIGIT = %x30-39
      DQUOTE = %x22
      HEXDIG = %x30-39 / %x41-46 / %x61-66
      HTAB = %x09
      LF = %x0A
      LWSP = *([%x0D.0A] (%x20 / %x09))
      OCTET = %x00-FF
      SP = %x20
      VCHAR = %x21-7E
      WSP = %x20 / %x09
      """;

  /** The words of the whole grammar. */
  public final Term root;

  public final List<Term> bodies = new ArrayList<>();

  /** The name of each body, and after them that of the root. */
  public final List<String> names = new ArrayList<>();

  /**
   * Reads a grammar, or throws {@link MalformedWordException} with a line and a column.
   *
   * @param start the rule whose words are wanted, or null for the first
   */
  public Grammar(String abnf, @Nullable String start) {
    GrammarText text = new GrammarText(abnf);
    Map<String, AbnfParser.Rule> defined = new AbnfParser(text).rules;
    new AbnfParser(new GrammarText(CORE)).rules.forEach(defined::putIfAbsent);
    AbnfParser.Rule first =
        start == null ? defined.values().iterator().next() : defined.get(AbnfParser.key(start));
    if (first == null) {
      List<String> known = defined.values().stream().map(AbnfParser.Rule::name).toList();
      String wanted = String.valueOf(start);
      throw new IllegalArgumentException(
          "the grammar has no rule " + Quote.excerpt(wanted, 0) + Nearest.offer(wanted, known));
    }
    RuleGraph graph = new RuleGraph(text, defined, first);
    Term[] written = new Term[graph.rules.size()];
    for (int[] group : graph.groups()) {
      if (!LinearRules.solve(graph, group, written, true)
          && !LinearRules.solve(graph, group, written, false)) {
        for (int i = 0; i < group.length; i++) {
          Term use = Term.letter(LetterSet.FIRST_RULE + bodies.size() + i);
          written[group[i]] = graph.nullable.get(group[i]) ? Term.optional(use) : use;
        }
        for (int rule : group) {
          bodies.add(graph.writeOut(graph.rules.get(rule).body(), written));
          names.add(graph.rules.get(rule).name());
        }
      }
    }
    root = written[0];
    names.add(first.name());
  }

  /** Makes the grammar of a family of nested words, over the places of its alphabet. */
  public Grammar(Nesting<?> nesting, int limit) {
    boolean bounded = nesting.maxDepth() < limit / 2;
    int[] steps = nesting.steps();
    for (int depth = 0; depth < (bounded ? nesting.maxDepth() : 1); depth++) {
      Term inner =
          depth + 1 == nesting.maxDepth()
              ? Term.sequence()
              : Term.optional(Term.letter(LetterSet.FIRST_RULE + (bounded ? depth + 1 : 0)));
      List<Term> items = new ArrayList<>();
      for (int place = 0; place < steps.length; place++) {
        if (steps[place] >= 0) {
          Term children = Term.sequence(inner, Term.letter(place + 1));
          items.add(
              Term.sequence(
                  Term.letter(place), new Term.Repeat(children, steps[place], steps[place])));
        }
      }
      bodies.add(new Term.Repeat(new Term.Either(items), 1, Term.ANY_NUMBER));
      names.add("");
    }
    root = Term.optional(Term.letter(LetterSet.FIRST_RULE));
    names.add("");
  }
}
