package org.dyck.cases;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;
import org.jspecify.annotations.Nullable;

/**
 * Derives strings from a {@link Blueprint}. Each element gets a number of letters that it may spend
 * beyond its shortest string, and what it leaves goes to those after it. Options that have been
 * used little are preferred: Havrikov and Zeller, <i>Systematically covering input structure</i>
 * (2019).
 */
final class Generator {
  /**
   * Below this many elements, each takes its shortest way, so that rules which read nothing end
   * too.
   */
  private static final int MAX_DEPTH = 120;

  private static final int MOST_ROUNDS = 4;
  private static final int ENDS_IN = 6;

  /** How the free choices are made. */
  enum Manner {
    /** Short, but with parts that are still unused where they cost little. */
    FRUGAL,
    /** At random. */
    VARIED,
    /** At random, and spending all the letters if it can. */
    LAVISH
  }

  /** How often each part has been used. */
  final int[] uses;

  private final Blueprint blueprint;
  private final RandomGenerator random;
  private final Ints letters = new Ints();
  private final BitSet usedHere = new BitSet();
  private List<Derivation.Piece> pieces = new ArrayList<>();
  private List<Element> path = List.of();
  private int forced;
  private Manner manner = Manner.FRUGAL;

  Generator(Blueprint blueprint, RandomGenerator random) {
    this.blueprint = blueprint;
    this.random = random;
    uses = new int[blueprint.parts.size()];
  }

  /**
   * Derives a string that uses a part, if one is given, with at most so many letters more than it
   * needs.
   */
  Derivation derive(Blueprint.@Nullable Part part, int spare, Manner how) {
    letters.clear();
    usedHere.clear();
    pieces = new ArrayList<>();
    path = part == null ? List.of() : Blueprint.pathTo(part.element());
    forced = part == null ? 0 : part.option();
    manner = how;
    derive(blueprint.root, spare, 0, part != null);
    return new Derivation(letters.toArray(), pieces);
  }

  /** Returns a shortest string of one element. */
  int[] shortestOf(Element element) {
    letters.clear();
    pieces = new ArrayList<>();
    path = List.of();
    manner = Manner.FRUGAL;
    derive(element, 0, 0, false);
    return letters.toArray();
  }

  /** Notes that a string has been taken. */
  void count(Derivation derivation) {
    derivation.parts().stream().forEach(part -> uses[part]++);
  }

  /** Returns the letters that are left to spend. */
  private int derive(Element element, int spare, int depth, boolean onPath) {
    int from = letters.size();
    int slot = pieces.size();
    pieces.add(null);
    boolean isTarget = onPath && depth == path.size() - 1;
    Element next = onPath && !isTarget ? path.get(depth + 1) : null;
    int left = spare;
    int option = isTarget ? forced : choose(element, next, spare, depth);
    usedHere.set(element.partOf(option) + 1);
    if (!onPath) {
      left -= (int) (element.shortestWith(option) - element.shortest);
    } else if (element.kind == Element.Kind.REPEAT && !isTarget) {
      left -= (int) element.shortestWith(option - Math.max(1, element.least()));
    }
    switch (element.kind) {
      case LETTER -> letters.add(option);
      case CHOICE -> left = derive(element.children.get(option), left, depth + 1, next != null);
      case REPEAT ->
          left =
              deriveAll(
                  Collections.nCopies(option, element.child()),
                  next == null ? -1 : below(option),
                  left,
                  depth);
      default ->
          left =
              deriveAll(
                  element.readers(),
                  next == null ? -1 : element.children.indexOf(next),
                  left,
                  depth);
    }
    pieces.set(slot, new Derivation.Piece(element, from, letters.size(), option));
    return left;
  }

  /** Shares the letters out by how much each child has to choose. */
  private int deriveAll(List<Element> children, int onPath, int spare, int depth) {
    double later = 0;
    for (Element child : children) {
      later += child.richness;
    }
    int left = spare;
    for (int i = 0; i < children.size(); i++) {
      Element child = children.get(i);
      later -= child.richness;
      double own = child.richness * (manner == Manner.FRUGAL ? 1 : 2 * random.nextDouble());
      int share =
          later <= 0 || manner == Manner.FRUGAL
              ? left
              : (int) (left * own / (own + later) + random.nextDouble());
      left += derive(child, share, depth + 1, i == onPath) - share;
    }
    return left;
  }

  private int choose(Element element, @Nullable Element next, int spare, int depth) {
    boolean isFree =
        depth < path.size() + MAX_DEPTH && pieces.size() < MAX_DEPTH * (letters.size() + MAX_DEPTH);
    return switch (element.kind) {
      case LETTER -> letter(element);
      case CHOICE ->
          next != null
              ? element.children.indexOf(next)
              : isFree ? alternative(element, spare) : element.best;
      case REPEAT ->
          count(
              element,
              next != null ? Math.max(1, element.least()) : element.least(),
              isFree ? spare : -1);
      default -> 0;
    };
  }

  private int letter(Element element) {
    if (manner == Manner.FRUGAL) {
      int unused = unused(element, 0, 0);
      return unused >= 0 ? unused : plainest(element.plainLetters);
    } else if (element.options.length > 0 && below(ENDS_IN) == 0) {
      return element.options[below(element.options.length)];
    }
    return element.plainLetters.letterAt(below(element.plainLetters.size()));
  }

  /** Returns a letter that is easy to read. */
  static int plainest(LetterSet letters) {
    for (char letter : "a1A0".toCharArray()) {
      if (letters.contains(letter)) {
        return letter;
      }
    }
    return letters.first(0);
  }

  /**
   * Returns the first option from one on that is still unused and within the spare letters, or -1.
   */
  private int unused(Element element, int least, int spare) {
    for (int i = 0; i < element.options.length; i++) {
      int part = element.firstPart + i;
      if (uses[part] == 0
          && !usedHere.get(part + 1)
          && element.options[i] >= least
          && element.shortestWith(element.options[i]) - element.shortest <= spare) {
        return element.options[i];
      }
    }
    return -1;
  }

  private int alternative(Element element, int spare) {
    if (manner == Manner.FRUGAL) {
      int unused = unused(element, 0, spare);
      return unused >= 0 ? unused : element.best;
    }
    int chosen = element.best;
    double total = 0;
    for (int i = 0; i < element.options.length; i++) {
      Element child = element.children.get(element.options[i]);
      if (child.shortest - element.shortest <= spare) {
        // With many letters to spend, an alternative that has something to choose is worth more.
        double worth =
            manner == Manner.LAVISH
                ? 0.05 + child.richness
                : 1 + Math.min(child.richness, spare / 2.0);
        double weight = worth / Math.sqrt(1.0 + uses[element.firstPart + i]);
        total += weight;
        if (random.nextDouble() * total < weight) {
          chosen = element.options[i];
        }
      }
    }
    return chosen;
  }

  private int count(Element element, int least, int spare) {
    Element body = element.child();
    if (spare < 0 || body.shortest >= Element.NEVER) {
      return least;
    } else if (manner == Manner.FRUGAL) {
      return Math.max(least, unused(element, least, spare));
    }
    int room = Math.min(element.most() - least, spare / Math.max(1, body.shortest));
    if (manner == Manner.LAVISH && body.richness <= 1) {
      return least + (below(2) == 0 ? room : below(room + 1));
    }
    if (body.shortest == 1 && below(MOST_ROUNDS) == 0) {
      // A run of blanks gets a small share of the letters, and would otherwise hardly ever reach
      // two.
      room = Math.max(room, Math.min(element.most() - least, 2));
    }
    int more = below(Math.min(room, MOST_ROUNDS) + 1);
    // Blanks and long tokens say little, while an optional element with something in it says much.
    return least
        + (body.richness == 0
            ? Math.min(more, below(MOST_ROUNDS))
            : Math.max(more, Math.min(room, below(2))));
  }

  private int below(int bound) {
    return (int) (random.nextDouble() * bound);
  }
}
