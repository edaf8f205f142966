package org.dyck.rule.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.limit.LimitException;
import org.dyck.text.Nearest;
import org.dyck.text.Quote;

/** The rules that a grammar's start needs, and which of them use which. The start is rule 0. */
final class RuleGraph {
  final List<AbnfParser.Rule> rules = new ArrayList<>();

  /** The rules that have the empty word. */
  final BitSet nullable;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<BitSet> uses = new ArrayList<>();

  /** Refuses prose, an undefined rule and one with no words. */
  RuleGraph(GrammarText text, Map<String, AbnfParser.Rule> defined, AbnfParser.Rule start) {
    rules.add(start);
    numbers.put(AbnfParser.key(start.name()), 0);
    for (int rule = 0; rule < rules.size(); rule++) {
      BitSet used = new BitSet();
      for (Term.Name name : names(rules.get(rule).body(), new ArrayList<>())) {
        AbnfParser.Rule found = defined.get(AbnfParser.key(name.name()));
        if (found == null) {
          throw text.fault(name.offset(), missing(name.name(), defined));
        } else if (numbers.putIfAbsent(AbnfParser.key(name.name()), rules.size()) == null) {
          rules.add(found);
        }
        used.set(number(name));
      }
      uses.add(used);
    }
    if (rules.size() > Grammar.MAX_RULES) {
      throw new LimitException(
          "the grammar is past the limit of " + Quote.count(Grammar.MAX_RULES) + " rules");
    }
    for (int via = 0; via < rules.size(); via++) {
      for (BitSet used : uses) {
        if (used.get(via)) {
          used.or(uses.get(via));
        }
      }
    }
    nullable = withWords(false);
    BitSet productive = withWords(true);
    for (int[] group : groups()) {
      for (int rule : group) {
        if (!productive.get(rule)) {
          throw text.fault(
              rules.get(rule).offset(),
              "the rule "
                  + rules.get(rule).name()
                  + " has no words, as none of its alternatives ever ends");
        }
      }
    }
  }

  private static String missing(String name, Map<String, AbnfParser.Rule> defined) {
    return name.startsWith("<")
        ? "the prose "
            + Quote.excerpt(name, 0)
            + " does not say which words it means; replace it by a rule"
        : "the rule "
            + name
            + " is not defined"
            + Nearest.offer(name, defined.values().stream().map(AbnfParser.Rule::name).toList());
  }

  private static List<Term.Name> names(Term term, List<Term.Name> found) {
    if (term instanceof Term.Name name) {
      found.add(name);
    }
    for (Term part : Term.parts(term)) {
      names(part, found);
    }
    return found;
  }

  int number(Term.Name name) {
    return requireNonNull(numbers.get(AbnfParser.key(name.name())));
  }

  /** Returns the rules that have a word, which may have letters or may not. */
  private BitSet withWords(boolean letters) {
    BitSet found = new BitSet();
    for (int before = -1; before < found.cardinality(); ) {
      before = found.cardinality();
      for (int rule = rules.size() - 1; rule >= 0; rule--) {
        if (!found.get(rule)
            && Term.hasString(
                rules.get(rule).body(),
                piece -> piece instanceof Term.Name name ? found.get(number(name)) : letters)) {
          found.set(rule);
        }
      }
    }
    return found;
  }

  /** Returns the groups of rules that use each other. Each comes after those that it uses. */
  List<int[]> groups() {
    List<int[]> groups = new ArrayList<>();
    BitSet placed = new BitSet();
    for (int rule = 0; rule < rules.size(); rule = placed.nextClearBit(rule)) {
      Ints group = new Ints();
      for (int other = rule; other < rules.size(); other++) {
        if (other == rule || (uses.get(rule).get(other) && uses.get(other).get(rule))) {
          group.add(other);
          placed.set(other);
        }
      }
      groups.add(group.toArray());
    }
    groups.sort(
        Comparator.comparingInt(
            group ->
                uses.get(group[0]).cardinality() + (uses.get(group[0]).get(group[0]) ? 0 : 1)));
    return groups;
  }

  /** Returns whether a term uses a rule that has not been written out. */
  boolean isOpen(Term term, Term[] written) {
    return names(term, new ArrayList<>()).stream().anyMatch(name -> written[number(name)] == null);
  }

  /** Returns a term with each name replaced by what has been written for its rule. */
  Term writeOut(Term term, Term[] written) {
    if (term instanceof Term.Name name) {
      return written[number(name)];
    }
    List<Term> parts = new ArrayList<>();
    for (Term part : Term.parts(term)) {
      parts.add(writeOut(part, written));
    }
    if (term instanceof Term.Repeat repeat) {
      return parts.isEmpty()
          ? Term.sequence()
          : new Term.Repeat(parts.get(0), repeat.least(), repeat.most());
    } else if (parts.size() == 1) {
      return parts.get(0);
    }
    return term instanceof Term.Sequence
        ? new Term.Sequence(parts)
        : term instanceof Term.Either ? new Term.Either(parts) : term;
  }
}
