package org.dyck.series.rule.walk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.dyck.series.family.Alphabet;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.syntax.HeightTest;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * What an automaton reads of a word. For strings that is just their letters. For paths a symbol is
 * a letter together with the class of the height that it leads to, where two heights are in one
 * class if no test tells them apart. So an automaton can decide a pattern that tests heights.
 *
 * <p>A path's symbol is its letter's place times the number of classes, plus the class.
 */
public final class Symbols {
  private final @Nullable Alphabet alphabet;
  private final LetterSet all;

  /**
   * The heights at which some test changes its answer, rising. They cut the heights into pieces.
   */
  private final int[] borders;

  /** The class of the even heights of each piece, and that of the odd ones. */
  private final int[][] classOf;

  /** The tests that the heights of each class pass. */
  private final List<Set<HeightTest>> passed = new ArrayList<>();

  /** Makes the symbols of strings. */
  public Symbols(LetterSet letters) {
    alphabet = null;
    all = letters;
    borders = new int[0];
    classOf = new int[1][2];
    passed.add(Set.of());
  }

  /** Makes the symbols of paths, for all the tests in some terms. */
  public Symbols(Alphabet alphabet, List<Term> terms) {
    this.alphabet = alphabet;
    Set<HeightTest> tests = new HashSet<>();
    Set<Integer> cuts = new TreeSet<>();
    for (Term term : terms) {
      collect(term, tests, cuts);
    }
    borders = cuts.stream().mapToInt(Integer::intValue).toArray();
    classOf = new int[borders.length + 1][2];
    for (int piece = 0; piece <= borders.length; piece++) {
      int lowest = piece > 0 ? borders[piece - 1] : cuts.isEmpty() ? 0 : borders[0] - 2;
      for (int height = lowest; height < lowest + 2 && pieceOf(height) == piece; height++) {
        classOf[piece][height & 1] = classify(height, tests);
      }
    }
    all = LetterSet.range(0, alphabet.size() * classes() - 1);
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

  /** Returns a height from which on the classes depend only on whether a height is odd. */
  public int settledFrom() {
    return borders.length == 0 ? 0 : Math.max(0, borders[borders.length - 1]);
  }

  /** Returns the symbol of a letter that leads to a height. */
  public int of(int letter, int height) {
    return classes() == 1 ? letter : letter * classes() + classOf[pieceOf(height)][height & 1];
  }

  /** Returns the automaton that reads the symbols of a term's words. */
  public Automaton automaton(Term term) {
    return Automaton.of(alphabet == null ? term : Term.replace(term, this::lowered), all);
  }

  /** A test of the height looks back at the last symbol. Before the first one, the height is 0. */
  private @Nullable Term lowered(Term piece) {
    if (!(piece instanceof Term.Letter || piece instanceof HeightTest)) {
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
    return piece instanceof Term.Letter letter
        ? letter.letters().contains(requireNonNull(alphabet).letter(symbol / classes()))
        : passed.get(symbol % classes()).contains(piece);
  }
}
