package org.dyck.series.rule.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dyck.base.text.Nearest;
import org.dyck.base.text.Quote;
import org.dyck.limit.LimitException;
import org.jspecify.annotations.Nullable;

/** The rules that a grammar's start needs, and which of them use which. The start is rule 0. */
public final class RuleGraph {
  private static final int MAX_RULES = 2_000;

  public final List<Rule> rules = new ArrayList<>();

  /** The rules that have the empty word. */
  final BitSet nullable = new BitSet();

  private final Map<Term.Name, Integer> numbers = new HashMap<>();
  private final List<BitSet> uses = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private final Rulebook book;

  private RuleGraph(Rulebook book) {
    this.book = book;
  }

  /**
   * Reads a grammar. A fault, prose, an undefined rule or one with no words is a {@link
   * MalformedWordException} with a line and a column.
   *
   * @param start the rule whose words are wanted, or null for the first
   * @param separator what stands between two tokens, or null for nothing
   */
  public static RuleGraph of(
      List<Rulebook.Source> sources, @Nullable String start, @Nullable Term separator) {
    Rulebook book = new Rulebook(sources);
    RuleGraph graph = new RuleGraph(book);
    graph.collect(book.start(start), name -> book.find(name.name(), name.text()));
    graph.doubts.addAll(book.doubts(graph.rules, start != null, separator != null));
    return separator == null ? graph : Spacing.of(graph, separator);
  }

  /** Returns the graph of other rules, which were made from these. */
  RuleGraph rewritten(Rule start, Function<Term.Name, @Nullable Rule> find) {
    RuleGraph graph = new RuleGraph(book);
    graph.collect(start, find);
    graph.doubts.addAll(doubts);
    return graph;
  }

  /** Returns the other ways in which the grammar may have been meant. */
  public List<Doubt> doubts() {
    return doubts;
  }

  /** Returns the own spelling of a rule's name, and refuses one that the start does not need. */
  public String used(String name) {
    for (Rule rule : rules) {
      if (rule.text().key(rule.name()).equals(rule.text().key(name))) {
        return rule.name();
      }
    }
    throw new IllegalArgumentException(
        "the rule "
            + rules.get(0).name()
            + " uses no rule "
            + Quote.excerpt(name, 0)
            + Nearest.offer(name, rules.stream().map(Rule::name).toList()));
  }

  /**
   * Returns the grammar in which each use of the k-th of some rules begins with the k-th
   * {@linkplain LetterSet#mark mark}.
   */
  public RuleGraph marking(List<String> names) {
    List<Rule> marked = new ArrayList<>();
    for (Rule rule : rules) {
      Term body =
          Term.replace(
              rule.body(),
              piece -> {
                if (piece instanceof Term.Except) {
                  requireUnmarked(piece, names);
                }
                return piece instanceof Term.Letter letter
                    ? new Term.Letter(letter.letters().and(LetterSet.UNICODE))
                    : null;
              });
      int k = names.indexOf(rule.name());
      marked.add(rule.with(k < 0 ? body : Term.sequence(Term.letter(LetterSet.mark(k)), body)));
    }
    return rewritten(marked.get(0), name -> marked.get(number(name)));
  }

  private void requireUnmarked(Term difference, List<String> marked) {
    for (Term.Name name : names(difference, new ArrayList<>())) {
      if (marked.contains(rules.get(number(name)).name())
          || uses.get(number(name)).stream()
              .anyMatch(rule -> marked.contains(rules.get(rule).name()))) {
        throw name.text().fault(name.offset(), "the uses of a rule cannot be counted within A - B");
      }
    }
  }

  /** Finds the rules that a start needs, and which of them use which. */
  private void collect(Rule start, Function<Term.Name, @Nullable Rule> find) {
    IdentityHashMap<Rule, Integer> known = new IdentityHashMap<>();
    rules.add(start);
    known.put(rules.get(0), 0);
    for (int rule = 0; rule < rules.size(); rule++) {
      BitSet used = new BitSet();
      for (Term.Name name : names(rules.get(rule).body(), new ArrayList<>())) {
        Rule found = find.apply(name);
        if (found == null) {
          throw name.text().fault(name.offset(), missing(name.name(), book));
        } else if (known.putIfAbsent(found, rules.size()) == null) {
          rules.add(found);
        }
        numbers.put(name, requireNonNull(known.get(found)));
        used.set(number(name));
      }
      uses.add(used);
    }
    if (rules.size() > MAX_RULES) {
      throw new LimitException(
          "the grammar is past the limit of " + Quote.count(MAX_RULES) + " rules");
    }
    for (int via = 0; via < rules.size(); via++) {
      for (BitSet used : uses) {
        if (used.get(via)) {
          used.or(uses.get(via));
        }
      }
    }
    BitSet productive = new BitSet();
    for (int[] group : groups()) {
      settle(group, nullable, this::isEmptyIn);
      settle(
          group,
          productive,
          piece -> !(piece instanceof Term.Name name) || productive.get(number(name)));
      for (int rule : group) {
        if (!productive.get(rule)) {
          throw rules
              .get(rule)
              .fault(
                  "the rule "
                      + rules.get(rule).name()
                      + " has no words, as none of its alternatives ever ends");
        }
      }
    }
  }

  private static String missing(String name, Rulebook book) {
    return name.startsWith("<")
        ? "the prose "
            + Quote.excerpt(name, 0)
            + " does not say which words it means; replace it by a rule, or add the grammar that has one"
        : "the rule "
            + name
            + " is not defined"
            + (book.nearest(name).isEmpty()
                ? "; if another grammar has it, add that one's rules"
                : book.nearest(name));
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

  /** Returns the place in {@link #rules} of the rule that a name means. */
  public int number(Term.Name name) {
    return requireNonNull(numbers.get(name));
  }

  /**
   * Adds the rules of a group that have a string whose pieces all pass a test, until no more are
   * found.
   */
  private void settle(int[] group, BitSet found, Predicate<Term> piece) {
    int before = -1;
    while (before < found.cardinality()) {
      before = found.cardinality();
      for (int i = group.length - 1; i >= 0; i--) {
        if (!found.get(group[i]) && Term.hasString(rules.get(group[i]).body(), piece)) {
          found.set(group[i]);
        }
      }
    }
  }

  /** Returns whether a piece may be part of the empty word. */
  boolean isEmptyIn(Term piece) {
    if (piece instanceof Term.Except except) {
      return !Term.hasString(except.dropped(), this::isEmptyIn);
    }
    return piece instanceof Term.Name name && nullable.get(number(name));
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
    return Term.replace(
        term,
        piece -> {
          if (piece instanceof Term.Except) {
            requireRegular(piece);
          }
          return piece instanceof Term.Name name ? written[number(name)] : null;
        });
  }

  private void requireRegular(Term difference) {
    for (Term.Name name : names(difference, new ArrayList<>())) {
      if (uses.get(number(name)).stream().anyMatch(rule -> uses.get(rule).get(rule))) {
        throw name.text()
            .fault(
                name.offset(),
                "A - B is not supported where it needs a rule that calls itself, as "
                    + name.name()
                    + " does");
      }
    }
  }
}
