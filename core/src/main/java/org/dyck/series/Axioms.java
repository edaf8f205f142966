package org.dyck.series;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.dyck.base.text.Quote;
import org.dyck.series.family.Alphabet;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Checks the first terms of a sequence against the four axioms of a lexicographic series (section
 * 2.1 of the paper). Add the terms in order, then ask for witnesses.
 *
 * <p>A term takes linear time. All terms are kept, to find repeats. Unlike the rest of this
 * package, a checker is mutable and meant for one thread.
 */
public final class Axioms {
  /** The most terms that a checker takes. */
  public static final int MAX_TERMS = 1_000_000;

  private static final long MAX_LETTERS = 50_000_000;

  /** The axioms, in the paper's order. */
  public enum Axiom {
    /** No term is repeated. */
    UNIQUE("2.1"),
    /** No term is shorter than one before it. */
    BY_LENGTH("2.2"),
    /** Terms of one length are in alphabetical order. */
    ALPHABETICAL("2.3"),
    /** No term of two or more letters begins with the least letter, if that letter is free. */
    NO_LEADING_ZERO("2.5");

    private final String number;

    Axiom(String number) {
      this.number = number;
    }

    /** Returns the axiom's number in the paper, such as {@code 2.1}. */
    public String number() {
      return number;
    }
  }

  private record Term(int number, String text, int length) {
    @Override
    public String toString() {
      return "term " + number + ", " + Quote.excerpt(text, 0) + ",";
    }
  }

  private final Alphabet alphabet;
  private final boolean leastIsFree;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Integer, Term> lastOfLength = new HashMap<>();
  private final Map<Axiom, String> witnesses = new EnumMap<>(Axiom.class);
  private @Nullable Term last;
  private long letters;

  private Axioms(String alphabet, String connected) {
    this.alphabet = new Alphabet(alphabet);
    this.leastIsFree = connected.indexOf(this.alphabet.letter(0)) < 0;
  }

  /**
   * Starts a check in which the brackets <code>()[]{}&lt;&gt;</code> are connected and all other
   * letters free.
   *
   * @throws IllegalArgumentException if the alphabet is empty or repeats a letter
   */
  public static Axioms over(String alphabet) {
    return new Axioms(alphabet, "()[]{}<>");
  }

  /**
   * Starts a check.
   *
   * @param alphabet the letters, least first
   * @param connected those of them that need a partner, as brackets do
   * @throws IllegalArgumentException if the alphabet is empty, repeats a letter, or lacks a
   *     connected one
   */
  public static Axioms over(String alphabet, String connected) {
    Axioms axioms = new Axioms(alphabet, connected);
    axioms.alphabet.places(connected);
    return axioms;
  }

  /**
   * Adds the next term.
   *
   * @throws MalformedWordException if it has a letter outside the alphabet
   * @throws IllegalArgumentException past {@link #MAX_TERMS} terms or 50,000,000 letters
   */
  public void add(String text) {
    int number = last == null ? 1 : last.number + 1;
    if (number > MAX_TERMS || letters + text.length() > MAX_LETTERS) {
      throw new IllegalArgumentException(
          "term "
              + number
              + " is past the limit of "
              + Quote.count(MAX_TERMS)
              + " terms and "
              + Quote.count(MAX_LETTERS)
              + " letters");
    }
    int[] places = alphabet.places(text);
    Term term = new Term(number, text, places.length);
    letters += text.length();
    Integer twin = numbers.putIfAbsent(text, number);
    if (twin != null) {
      witnesses.putIfAbsent(Axiom.UNIQUE, term + " repeats term " + twin);
    }
    if (last != null && term.length < last.length) {
      witnesses.putIfAbsent(Axiom.BY_LENGTH, term + " is shorter than term " + last.number);
    }
    Term peer = lastOfLength.put(term.length, term);
    if (peer != null && Arrays.compare(places, alphabet.places(peer.text)) < 0) {
      witnesses.putIfAbsent(Axiom.ALPHABETICAL, term + " sorts before term " + peer.number);
    }
    if (leastIsFree && term.length > 1 && places[0] == 0) {
      witnesses.putIfAbsent(
          Axiom.NO_LEADING_ZERO,
          term + " begins with the free least letter " + Quote.letter(alphabet.letter(0)));
    }
    last = term;
  }

  /**
   * Describes the first term that breaks an axiom, or returns nothing if the axiom holds so far.
   */
  public Optional<String> witness(Axiom axiom) {
    return Optional.ofNullable(witnesses.get(axiom));
  }
}
