package org.dyck.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dyck.base.work.Job;
import org.dyck.series.family.SplitMix;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.words.Lettering;

/**
 * Makes a word smaller while it stays in its series and keeps a property. Each round tries the
 * largest changes first: a piece gives way to a shorter string of its element, or to a piece of the
 * same rule within it, and rounds of a repetition go. Then letters go or get plainer, whatever they
 * mean.
 */
final class Shrinker {
  /** In a word this short, every stretch is tried. */
  private static final int SHORT = 48;

  private static final int ALTERNATIVES_TRIED = 32;

  private final Subject subject;
  private final Predicate<String> property;
  private final Generator generator;

  /**
   * The hashes of the strings that were tried since the word last got shorter. None is tried twice,
   * so the search ends.
   */
  private final Set<Long> tried = new HashSet<>();

  private String word;

  Shrinker(Subject subject, String word, Predicate<String> property) {
    this.subject = subject;
    this.word = word;
    this.property = property;
    generator = new Generator(subject.blueprint(), new SplitMix(0));
    Arrays.fill(generator.uses, 1);
  }

  String shrunk() {
    boolean shrank = true;
    while (shrank) {
      Job.checkInterrupt();
      Derivation parsed = Analysis.of(subject.blueprint(), word);
      Derivation now =
          parsed != null ? parsed : new Derivation(Lettering.TEXT.letters(word), List.of());
      shrank = byPieces(now) || byStretches(now) || byLetters(now);
    }
    return word;
  }

  private boolean byPieces(Derivation now) {
    List<Derivation.Piece> pieces = new ArrayList<>(now.pieces());
    pieces.sort(Comparator.comparingInt(piece -> -piece.length()));
    for (Derivation.Piece piece : pieces) {
      if (piece.length() > piece.element().shortest
          && (replace(now, piece) || hoist(now, piece, pieces) || dropRounds(now, piece))) {
        return true;
      }
    }
    return false;
  }

  private boolean replace(Derivation now, Derivation.Piece piece) {
    Element element = piece.element();
    List<Element> stand = new ArrayList<>(List.of(element));
    if (element.kind == Element.Kind.CHOICE) {
      element.children.stream()
          .sorted(Comparator.comparingInt(child -> child.shortest))
          .limit(ALTERNATIVES_TRIED)
          .forEach(stand::add);
    }
    return stand.stream()
        .anyMatch(
            other ->
                other.shortest < piece.length()
                    && take(now.with(piece.from(), piece.to(), generator.shortestOf(other))));
  }

  private boolean hoist(Derivation now, Derivation.Piece outer, List<Derivation.Piece> pieces) {
    return pieces.stream()
        .anyMatch(
            inner ->
                inner.element().equals(outer.element())
                    && isWithin(inner, outer)
                    && inner.length() < outer.length()
                    && take(
                        now.with(
                            outer.from(),
                            outer.to(),
                            Arrays.copyOfRange(now.letters(), inner.from(), inner.to()))));
  }

  private boolean dropRounds(Derivation now, Derivation.Piece piece) {
    if (piece.element().kind != Element.Kind.REPEAT) {
      return false;
    }
    // The rounds are the outermost pieces of the body within it.
    Ints borders = new Ints().add(piece.from());
    now.pieces().stream()
        .filter(
            round ->
                round.element().equals(piece.element().child())
                    && isWithin(round, piece)
                    && round.length() > 0)
        .sorted(
            Comparator.comparingInt(Derivation.Piece::from).thenComparingInt(round -> -round.to()))
        .forEach(
            round -> {
              if (round.from() == borders.get(borders.size() - 1)) {
                borders.add(round.to());
              }
            });
    int rounds = borders.size() - 1;
    for (int dropped = (rounds + 1) / 2; dropped > 0; dropped /= 2) {
      for (int first = 0; first < rounds; first += dropped) {
        if (take(now.with(borders.get(first), borders.get(Math.min(rounds, first + dropped))))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isWithin(Derivation.Piece inner, Derivation.Piece outer) {
    return outer.from() <= inner.from() && inner.to() <= outer.to();
  }

  private boolean byStretches(Derivation now) {
    int length = now.letters().length;
    for (int stretch = length; stretch > 0; stretch = length <= SHORT ? stretch - 1 : stretch / 2) {
      for (int from = 0; from + stretch <= length; from += length <= SHORT ? 1 : stretch) {
        if (take(now.with(from, from + stretch))
            || (stretch < length && take(new String(now.letters(), from, stretch)))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean byLetters(Derivation now) {
    boolean changed = false;
    for (Derivation.Piece piece : now.pieces()) {
      LetterSet letters = piece.element().plainLetters;
      if (piece.element().kind == Element.Kind.LETTER) {
        int plainest =
            letters.contains('0') && !letters.contains('a') ? '0' : Generator.plainest(letters);
        if (plainest != piece.option() && take(now.with(piece.from(), piece.to(), plainest))) {
          now.letters()[piece.from()] = plainest;
          changed = true;
        }
      }
    }
    return changed;
  }

  private static long hash(String text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  private boolean take(String candidate) {
    boolean passes =
        !candidate.equals(word)
            && tried.add(hash(candidate))
            && subject.hasLength(candidate)
            && subject.accepts(candidate)
            && property.test(candidate);
    if (passes && candidate.length() < word.length()) {
      tried.clear();
    }
    if (passes) {
      word = candidate;
    }
    return passes;
  }
}
