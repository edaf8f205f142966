package org.dyck.cases;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.syntax.Expression;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.RuleGraph;
import org.dyck.series.rule.syntax.Term;

/**
 * A rule as {@link Element}s, with its parts and the shortest way to each: Purdom, <i>A sentence
 * generator for testing parsers</i> (1972). Immutable.
 *
 * <p>The parts are each alternative; each repetition at its least count, at one more, and at its
 * greatest if that is small; and each range of letters at both ends.
 */
final class Blueprint {
  private static final int SMALL_COUNT = 100;
  private static final double MOST_RICHNESS = 64;

  /** One option of an element. */
  record Part(Element element, int option) {
    /** Returns the length of the shortest string that uses it, if nothing narrows the rule. */
    long shortest() {
      return element.around + element.shortestWith(option);
    }

    @Override
    public String toString() {
      return element.describe(option);
    }

    /** Returns whether it leads into a rule that can stand within itself. */
    boolean nests() {
      boolean goesIn =
          element.kind == Element.Kind.CHOICE
              || (element.kind == Element.Kind.REPEAT && option > 0);
      return goesIn && element.children.get(element.kind == Element.Kind.CHOICE ? option : 0).nests;
    }
  }

  final Element root;
  final List<Element> elements = new ArrayList<>();
  final List<Part> parts = new ArrayList<>();

  /** The letters that a string or a near miss may have. */
  final LetterSet alphabet;

  /** Whether a string that follows the elements may still fail them. */
  final boolean hasTests;

  /** The same rule over all of Unicode, which is built only if it is asked. */
  final Recipe<String> overAllLetters;

  Blueprint(Recipe<String> recipe) {
    overAllLetters = recipe.over(LetterSet.UNICODE);
    alphabet = recipe.alphabet();
    RuleGraph grammar = recipe.grammar();
    root = grammar == null ? element(mainExpression(recipe), "") : rules(grammar);
    hasTests =
        elements.stream()
            .anyMatch(
                element ->
                    element.kind == Element.Kind.TEST || element.kind == Element.Kind.DIFFERENCE);
    settle(this::shorten);
    settle(this::enrich);
    findNesting();
    root.around = root.shortest < Element.NEVER ? 0 : Element.NEVER;
    surround();
    for (Element element : elements) {
      element.firstPart = parts.size();
      element.options =
          options(element)
              .filter(option -> new Part(element, option).shortest() < Element.NEVER)
              .distinct()
              .sorted()
              .toArray();
      Arrays.stream(element.options).forEach(option -> parts.add(new Part(element, option)));
    }
  }

  /**
   * The first expression is the rule, and later ones narrow it. One that takes any string says
   * nothing.
   */
  private static Term mainExpression(Recipe<String> recipe) {
    Term any = Expression.of(WalkPlan.ANY_WORD, LetterSet.NONE).term();
    return recipe.expressions().stream()
        .map(Expression::term)
        .filter(term -> !term.equals(any))
        .findFirst()
        .orElse(any);
  }

  private Element rules(RuleGraph grammar) {
    List<Element> bodies =
        grammar.rules.stream().map(rule -> element(rule.body(), rule.name())).toList();
    for (Element element : elements) {
      if (element.term instanceof Term.Name name) {
        element.children.add(bodies.get(grammar.number(name)));
      }
    }
    return bodies.get(0);
  }

  /** Children come before their parents in the list. */
  private Element element(Term term, String rule) {
    List<Term> inner = Term.parts(term);
    Element.Kind kind;
    if (term instanceof Term.Sequence || term instanceof Term.Either) {
      if (inner.size() == 1) {
        return element(inner.get(0), rule);
      }
      kind = term instanceof Term.Either ? Element.Kind.CHOICE : Element.Kind.SEQUENCE;
    } else if (term instanceof Term.Repeat) {
      kind = inner.isEmpty() ? Element.Kind.SEQUENCE : Element.Kind.REPEAT;
    } else if (term instanceof Term.Ahead || term instanceof Term.Behind) {
      kind = Element.Kind.TEST;
      inner =
          List.of(term instanceof Term.Ahead ahead ? ahead.body() : ((Term.Behind) term).body());
    } else if (term instanceof Term.Except) {
      kind = Element.Kind.DIFFERENCE;
    } else {
      kind = term instanceof Term.Name ? Element.Kind.CALL : Element.Kind.LETTER;
    }
    Element element = new Element(kind, term, rule);
    for (Term part : inner) {
      element.children.add(element(part, rule));
    }
    if (term instanceof Term.Letter letter) {
      element.letters = letter.letters().and(alphabet);
      LetterSet printable = element.letters.and(LetterSet.PRINTABLE);
      element.plainLetters = printable.isEmpty() ? element.letters : printable;
    }
    element.number = elements.size();
    elements.add(element);
    return element;
  }

  /**
   * Improves the elements until none changes, and tells an element's users each time that it does.
   */
  private void settle(Predicate<Element> improve) {
    Map<Element, List<Element>> users = new HashMap<>();
    for (Element element : elements) {
      element
          .readers()
          .forEach(child -> users.computeIfAbsent(child, unseen -> new ArrayList<>()).add(element));
    }
    Set<Element> pending = new LinkedHashSet<>(elements);
    while (!pending.isEmpty()) {
      Element element = pending.iterator().next();
      pending.remove(element);
      if (improve.test(element)) {
        pending.addAll(users.getOrDefault(element, List.of()));
      }
    }
  }

  /**
   * An alternative is taken only when it is strictly shorter, so following the best ones always
   * ends.
   */
  private boolean shorten(Element element) {
    long length =
        switch (element.kind) {
          case LETTER -> element.letters.isEmpty() ? Element.NEVER : 1;
          case REPEAT -> element.shortestWith(element.least());
          case CHOICE ->
              element.children.stream()
                  .mapToLong(child -> child.shortest)
                  .min()
                  .orElse(Element.NEVER);
          default -> element.readers().stream().mapToLong(child -> child.shortest).sum();
        };
    if (length >= element.shortest) {
      return false;
    }
    element.shortest = (int) length;
    element.best = 0;
    while (element.kind == Element.Kind.CHOICE
        && element.children.get(element.best).shortest != length) {
      element.best++;
    }
    return true;
  }

  /** Each choice and each repetition adds to what is below it, so a cycle climbs to the top. */
  private boolean enrich(Element element) {
    double below = element.readers().stream().mapToDouble(child -> child.richness).max().orElse(0);
    double own = 0;
    if (element.kind == Element.Kind.REPEAT && element.most() > element.least()) {
      own = element.child().shortest == 1 && below == 0 ? 0.5 : 1;
    } else if (element.kind == Element.Kind.CHOICE
        && (below > 0
            || element.children.stream().anyMatch(child -> child.shortest != element.shortest))) {
      own = 1;
    }
    double richness = Math.min(MOST_RICHNESS, below + own);
    boolean grows = richness > element.richness;
    element.richness = richness;
    return grows;
  }

  /** Takes away the elements whose readers are all gone. Those that are left lead to a cycle. */
  private void findNesting() {
    elements.forEach(element -> element.nests = true);
    settle(
        element -> {
          boolean before = element.nests;
          element.nests = element.readers().stream().anyMatch(child -> child.nests);
          return element.nests != before;
        });
  }

  private void surround() {
    Deque<Element> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Element element = pending.remove();
      for (Element child : element.readers()) {
        long beside =
            switch (element.kind) {
              case SEQUENCE -> (long) element.shortest - child.shortest;
              case REPEAT -> element.shortestWith(Math.max(0, element.least() - 1));
              default -> 0;
            };
        if (child.shortest < Element.NEVER && element.around + beside < child.around) {
          child.around = (int) (element.around + beside);
          child.parent = element;
          pending.add(child);
        }
      }
    }
  }

  private static IntStream options(Element element) {
    LetterSet letters = element.letters;
    return switch (element.kind) {
      case CHOICE -> IntStream.range(0, element.children.size());
      case REPEAT ->
          IntStream.of(
              element.least(),
              Math.min(element.most(), element.least() + 1),
              element.most() <= SMALL_COUNT ? element.most() : element.least());
      case LETTER ->
          IntStream.range(0, letters.size() > 1 ? letters.ranges() : 0)
              .flatMap(range -> IntStream.of(letters.first(range), letters.last(range)));
      default -> IntStream.empty();
    };
  }

  /**
   * Returns the elements from the root down to one, by the way with the fewest letters around it.
   */
  static List<Element> pathTo(Element target) {
    List<Element> path = new ArrayList<>();
    for (Element element = target; element != null; element = element.parent) {
      path.add(element);
    }
    Collections.reverse(path);
    return path;
  }

  /** Returns the term for the strings of an expression that use a part. */
  static Term using(Part part) {
    List<Element> path = pathTo(part.element);
    Term term =
        switch (part.element.kind) {
          case CHOICE -> part.element.children.get(part.option).term;
          case REPEAT -> new Term.Repeat(part.element.child().term, part.option, part.option);
          default -> Term.letter(part.option);
        };
    for (int i = path.size() - 2; i >= 0; i--) {
      term = around(path.get(i), path.get(i + 1), term);
    }
    return term;
  }

  private static Term around(Element parent, Element child, Term forced) {
    if (parent.kind == Element.Kind.SEQUENCE) {
      return new Term.Sequence(
          parent.children.stream().map(each -> each.equals(child) ? forced : each.term).toList());
    } else if (parent.kind != Element.Kind.REPEAT) {
      return forced;
    }
    // The forced round may come after any number of others. Beyond the least count, those need not
    // be told apart.
    List<Term> ways = new ArrayList<>();
    boolean isEndless = parent.most() == Term.ANY_NUMBER;
    int most =
        Math.min(SMALL_COUNT, isEndless ? Math.max(0, parent.least() - 1) : parent.most() - 1);
    for (int before = 0; before <= most; before++) {
      ways.add(
          Term.sequence(
              new Term.Repeat(child.term, before, isEndless ? Term.ANY_NUMBER : before),
              forced,
              new Term.Repeat(
                  child.term,
                  Math.max(0, parent.least() - 1 - before),
                  isEndless ? Term.ANY_NUMBER : parent.most() - 1 - before)));
    }
    return new Term.Either(ways);
  }
}
