package org.dyck.series.rule.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.dyck.base.algebra.Divisors;
import org.dyck.limit.LimitException;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.syntax.HeightTest;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Slope;
import org.dyck.series.rule.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * What an automaton reads of a word. For strings that is just their letters. For paths a symbol is
 * a letter together with the class of the height that it leads to, where two heights are in one
 * class if no test tells them apart. So an automaton can decide a pattern that tests heights.
 *
 * <p>A path's symbol is its letter's place times the number of classes, plus the class. With steps
 * of any depth, each letter has three places, as its step falls, is level or rises.
 */
public final class Symbols {
  private static final int MAX_PERIOD = 360;

  private final @Nullable WalkPlan<?> plan;
  private final int slopes;
  private final int period;
  private final LetterSet all;

  /**
   * The heights at which some test changes its answer, rising. They cut the heights into pieces.
   */
  private final int[] borders;

  /** The class of the heights of each piece, by their remainder. */
  private final int[][] classOf;

  /** The tests that the heights of each class pass. */
  private final List<Set<HeightTest>> passed = new ArrayList<>();

  /** Makes the symbols of strings. */
  public Symbols(LetterSet letters) {
    plan = null;
    slopes = 1;
    period = 1;
    all = letters;
    borders = new int[0];
    classOf = new int[1][2];
    passed.add(Set.of());
  }

  /** Makes the symbols of paths, for all the tests in some terms. */
  public Symbols(WalkPlan<?> plan, List<Term> terms) {
    this.plan = plan;
    slopes = plan.phases() > 0 ? 3 : 1;
    Set<HeightTest> tests = new HashSet<>();
    Set<Integer> cuts = new TreeSet<>();
    for (Term term : terms) {
      collect(term, tests, cuts);
    }
    borders = cuts.stream().mapToInt(Integer::intValue).toArray();
    period = periodOf(tests);
    // The order of the classes decides the words of a seed, and was first fixed for odd and even.
    int cycle = period % 2 == 0 ? period : 2 * period;
    classOf = new int[borders.length + 1][cycle];
    for (int piece = 0; piece <= borders.length; piece++) {
      int lowest = piece > 0 ? borders[piece - 1] : cuts.isEmpty() ? 0 : borders[0] - cycle;
      for (int height = lowest; height < lowest + cycle && pieceOf(height) == piece; height++) {
        classOf[piece][Math.floorMod(height, cycle)] = classify(height, tests);
      }
    }
    all = LetterSet.range(0, plan.steps().size() * slopes * classes() - 1);
  }

  private static int periodOf(Set<HeightTest> tests) {
    int period = 1;
    for (HeightTest test : tests) {
      for (HeightTest.Remainder each : test.remainders()) {
        period *= each.modulus() / Divisors.gcd(period, each.modulus());
        if (period > MAX_PERIOD) {
          throw new LimitException(
              "the least common multiple of the moduli of heights is past the limit of "
                  + MAX_PERIOD);
        }
      }
    }
    return period;
  }

  private static void collect(Term term, Set<HeightTest> tests, Set<Integer> cuts) {
    if (term instanceof HeightTest test) {
      tests.add(test);
      for (HeightTest.Span span : test.spans()) {
        if (span.least() > -HeightTest.NO_BOUND) {
          cuts.add(span.least());
        }
        if (span.most() < HeightTest.NO_BOUND) {
          cuts.add(span.most() + 1);
        }
      }
    } else if (term instanceof Term.Ahead ahead) {
      collect(ahead.body(), tests, cuts);
    }
    for (Term part : Term.parts(term)) {
      collect(part, tests, cuts);
    }
  }

  private int classify(int height, Set<HeightTest> tests) {
    Set<HeightTest> holding = new HashSet<>(tests);
    holding.removeIf(test -> !test.holds(height));
    if (!passed.contains(holding)) {
      passed.add(holding);
    }
    return passed.indexOf(holding);
  }

  private int pieceOf(int height) {
    int found = Arrays.binarySearch(borders, height);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the number of classes of heights. */
  public int classes() {
    return passed.size();
  }

  /** Returns a height from which on the classes repeat with the period. */
  public int settledFrom() {
    return borders.length == 0 ? 0 : Math.max(0, borders[borders.length - 1]);
  }

  /** Returns a height up to which they do. */
  public int settledTo() {
    return borders.length == 0 ? 0 : Math.min(0, borders[0] - 1);
  }

  /** Returns whether a test names any height. */
  public boolean hasBorders() {
    return borders.length > 0;
  }

  /** Returns the period of the classes between two heights that a test names. */
  public int period() {
    return period;
  }

  /** Returns the symbol of a letter that rises so much, and leads to a height. */
  public int of(int letter, int rise, int height) {
    int step = slopes == 1 ? letter : slopes * letter + Integer.signum(rise) + 1;
    if (classes() == 1) {
      return step;
    }
    int[] classes = classOf[pieceOf(height)];
    return step * classes() + classes[Math.floorMod(height, classes.length)];
  }

  int letterOf(int symbol) {
    return symbol / classes() / slopes;
  }

  /** Returns whether some edge reads a symbol of a letter. */
  public boolean hasLetter(Edges edges, int letter) {
    for (int e = 0; e < edges.size(); e++) {
      if (letterOf(edges.first(e)) <= letter && letter <= letterOf(edges.last(e))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the automaton that reads the symbols of a term's words. */
  public Automaton automaton(Term term) {
    return Automaton.of(plan == null ? term : Term.replace(term, this::lowered), all);
  }

  /** A test of the height looks back at the last symbol. Before the first one, the height is 0. */
  private @Nullable Term lowered(Term piece) {
    if (!(piece instanceof Term.Letter || piece instanceof HeightTest || piece instanceof Slope)) {
      return null;
    }
    BitSet symbols = new BitSet();
    for (int symbol = 0; symbol < all.size(); symbol++) {
      symbols.set(symbol, fits(piece, symbol));
    }
    Term letter = new Term.Letter(LetterSet.of(symbols));
    if (piece instanceof HeightTest test) {
      return test.holds(0)
          ? new Term.Behind(new Term.Letter(LetterSet.of(symbols).not()), false)
          : new Term.Behind(letter, true);
    }
    return letter;
  }

  private boolean fits(Term piece, int symbol) {
    WalkPlan<?> steps = requireNonNull(plan);
    if (piece instanceof Term.Letter letter) {
      return letter.letters().contains(steps.alphabet().letter(letterOf(symbol)));
    } else if (piece instanceof Slope slope) {
      return slope.sign()
          == (slopes == 1
              ? Integer.signum(steps.rise(letterOf(symbol)))
              : symbol / classes() % slopes - 1);
    }
    return passed.get(symbol % classes()).contains(piece);
  }
}
