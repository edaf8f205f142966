package org.dyck.cases;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dyck.series.rule.syntax.Term;
import org.dyck.series.rule.words.Lettering;
import org.jspecify.annotations.Nullable;

/**
 * Matches one string against a {@link Blueprint}, by the places at which each element can end from
 * each start. That is slow beside an automaton, but it tells which element reads what.
 */
final class Analysis {
  /** Deeper nesting than this is not followed, to spare the stack. */
  private static final int MAX_DEPTH = 1_200;

  private static final int MAX_STEPS = 3_000_000;
  private static final long MAX_BYTES = 24 << 20;
  private static final BitSet NOWHERE = new BitSet();

  private final int[] letters;

  /**
   * A rule that begins with itself sees its ends of the round before, so rounds go on until those
   * stay.
   */
  private Map<Long, BitSet> before = new HashMap<>();

  private Map<Long, BitSet> known = new HashMap<>();
  private final Set<Long> open = new HashSet<>();
  private boolean wasCircular;
  private boolean gaveUp;
  private int steps;

  /** About the memory of the ends that are known in this round. */
  private long bytes;

  Analysis(int[] letters) {
    this.letters = letters;
  }

  /**
   * Returns how a word comes from the rule, or null if it is too long or too deeply nested to tell.
   */
  static @Nullable Derivation of(Blueprint blueprint, String word) {
    Analysis analysis = new Analysis(Lettering.TEXT.letters(word));
    List<Derivation.Piece> pieces = new ArrayList<>();
    boolean found =
        analysis.settled(blueprint.root, 0).get(analysis.letters.length)
            && analysis.trace(blueprint.root, 0, analysis.letters.length, pieces, new HashSet<>());
    return found ? new Derivation(analysis.letters, pieces) : null;
  }

  /** Returns whether all the lookarounds and differences of a derivation hold. */
  static boolean holds(Derivation derivation) {
    Analysis analysis = new Analysis(derivation.letters());
    return derivation.pieces().stream()
        .filter(
            piece ->
                piece.element().kind == Element.Kind.TEST
                    || piece.element().kind == Element.Kind.DIFFERENCE)
        .allMatch(piece -> analysis.settled(piece.element(), piece.from()).get(piece.to()));
  }

  private BitSet settled(Element element, int from) {
    BitSet ends = ends(element, from);
    while (wasCircular && !gaveUp && !known.equals(before)) {
      before = known;
      known = new HashMap<>();
      bytes = 0;
      ends = ends(element, from);
    }
    return gaveUp ? NOWHERE : ends;
  }

  private BitSet ends(Element element, int from) {
    long key = (long) element.number * (letters.length + 1) + from;
    BitSet ends = known.get(key);
    if (ends != null) {
      return ends;
    } else if (open.size() > MAX_DEPTH || ++steps > MAX_STEPS || bytes > MAX_BYTES) {
      gaveUp = true;
      return NOWHERE;
    } else if (!open.add(key)) {
      wasCircular = true;
      return before.getOrDefault(key, NOWHERE);
    }
    ends = compute(element, from);
    open.remove(key);
    bytes += 80 + (ends.isEmpty() ? 0 : 50 + ends.size() / Byte.SIZE);
    known.put(key, ends.isEmpty() ? NOWHERE : ends);
    return ends;
  }

  private BitSet compute(Element element, int from) {
    BitSet ends = new BitSet();
    switch (element.kind) {
      case LETTER ->
          ends.set(from + 1, from < letters.length && element.letters.contains(letters[from]));
      case TEST -> ends.set(from, passes(element, from));
      case CALL, CHOICE -> element.children.forEach(child -> ends.or(ends(child, from)));
      case DIFFERENCE -> {
        ends.or(ends(element.child(), from));
        ends.andNot(ends(element.children.get(1), from));
      }
      case SEQUENCE, REPEAT -> {
        List<BitSet> stages = stages(element, from);
        stages
            .subList(Math.min(stages.size(), fewestSteps(element)), stages.size())
            .forEach(ends::or);
      }
    }
    return ends;
  }

  private boolean passes(Element test, int place) {
    if (test.term instanceof Term.Ahead ahead) {
      return ends(test.child(), place).isEmpty() != ahead.wanted();
    }
    return IntStream.rangeClosed(0, place).anyMatch(from -> ends(test.child(), from).get(place))
        == ((Term.Behind) test.term).wanted();
  }

  private static int fewestSteps(Element element) {
    return element.kind == Element.Kind.REPEAT ? element.least() : element.children.size();
  }

  private static Element step(Element element, int i) {
    return element.children.get(element.kind == Element.Kind.REPEAT ? 0 : i);
  }

  /**
   * Returns the places after each number of children or rounds. From the least count on, a place is
   * kept only the first time.
   */
  private List<BitSet> stages(Element element, int from) {
    BitSet places = new BitSet();
    places.set(from);
    List<BitSet> stages = new ArrayList<>(List.of(places));
    BitSet reached = new BitSet();
    int most = element.kind == Element.Kind.REPEAT ? element.most() : element.children.size();
    for (int i = 0; i < most && !places.isEmpty() && !gaveUp; i++) {
      if (i >= fewestSteps(element)) {
        reached.or(places);
      }
      BitSet next = new BitSet();
      for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
        next.or(ends(step(element, i), place));
        gaveUp |= ++steps > MAX_STEPS;
      }
      next.andNot(reached);
      stages.add(next);
      places = next;
    }
    return stages;
  }

  /**
   * Adds the pieces of an element that is known to read some letters. It fails where it could only
   * come back to itself.
   */
  private boolean trace(
      Element element,
      int from,
      int to,
      List<Derivation.Piece> pieces,
      Set<Derivation.Piece> above) {
    Derivation.Piece visit = new Derivation.Piece(element, from, to, 0);
    if (above.size() > MAX_DEPTH || ++steps > 2 * MAX_STEPS || !above.add(visit)) {
      return false;
    }
    int slot = pieces.size();
    pieces.add(visit);
    int option =
        switch (element.kind) {
          case LETTER -> letters[from];
          case TEST -> 0;
          case SEQUENCE, REPEAT -> traceSteps(element, from, to, pieces, above);
          default ->
              IntStream.range(0, element.readers().size())
                  .filter(
                      i ->
                          ends(element.children.get(i), from).get(to)
                              && trace(element.children.get(i), from, to, pieces, above))
                  .findFirst()
                  .orElse(-1);
        };
    above.remove(visit);
    if (option < 0) {
      pieces.subList(slot, pieces.size()).clear();
    } else {
      pieces.set(slot, new Derivation.Piece(element, from, to, option));
    }
    return option >= 0;
  }

  /** Goes back through the stages from the end, and returns the number of steps or -1. */
  private int traceSteps(
      Element element,
      int from,
      int to,
      List<Derivation.Piece> pieces,
      Set<Derivation.Piece> above) {
    List<BitSet> stages = stages(element, from);
    int count =
        IntStream.range(fewestSteps(element), stages.size())
            .filter(i -> stages.get(i).get(to))
            .findFirst()
            .orElse(-1);
    int end = to;
    for (int i = count - 1; i >= 0 && end >= 0; i--) {
      Element step = step(element, i);
      int start = stages.get(i).previousSetBit(end);
      while (start >= 0
          && !(ends(step, start).get(end) && trace(step, start, end, pieces, above))) {
        start = stages.get(i).previousSetBit(start - 1);
      }
      end = start;
    }
    return end < 0 ? -1 : count;
  }
}
