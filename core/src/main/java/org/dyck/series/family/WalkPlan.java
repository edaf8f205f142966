package org.dyck.series.family;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/**
 * A family of words as paths: each letter is a step, and a path starts at height 0. From this the
 * family gets narrowing, a greatest depth, statistics and pictures.
 *
 * @param steps one for each letter, in their order
 * @param unit the width of one unit of size
 * @param floor the least height, or {@link #NO_FLOOR}
 * @param ceiling the greatest height, or {@link #NO_CEILING}
 * @param end the last height, or {@link #ANY_END}
 * @param expression a regular expression that the words match besides
 * @param <W> the type of a word
 */
public record WalkPlan<W>(
    Spelling<W> spelling,
    WalkPlan.Kind kind,
    List<WalkPlan.Step> steps,
    int unit,
    int floor,
    int ceiling,
    int end,
    String expression) {
  public static final int NO_FLOOR = Integer.MIN_VALUE;
  public static final int NO_CEILING = Integer.MAX_VALUE;
  public static final int ANY_END = Integer.MIN_VALUE;
  public static final String ANY_WORD = "(?s).*";

  /** What the letters are to each other. */
  public enum Kind {
    /** They have no heights. */
    FLAT,
    /** A letter that opens is followed in the alphabet by the one that closes it. */
    NESTED,
    /** Any letter may follow any other. */
    FREE
  }

  /**
   * What a letter adds to the height, and how far it goes.
   *
   * @param further for a step of any depth, what each underscore after its letter adds: 1 or −1
   */
  public record Step(int rise, int width, int further) {
    public Step(int rise, int width) {
      this(rise, width, 0);
    }

    /**
     * Returns the rises up to the first that slopes the way of the underscores, or 0 if it has
     * none.
     */
    public int phases() {
      return further == 0 ? 0 : Math.max(0, 1 - rise * further) + 1;
    }
  }

  /** Describes nested words, whose letters have these rises. */
  public static <W> WalkPlan<W> nested(Spelling<W> spelling, int unit, int... rises) {
    List<Step> steps = new ArrayList<>();
    Kind kind = Kind.FLAT;
    for (int rise : rises) {
      steps.add(new Step(rise, 1));
      if (rise != 0) {
        kind = Kind.NESTED;
      }
    }
    return new WalkPlan<>(spelling, kind, steps, unit, 0, NO_CEILING, 0, ANY_WORD);
  }

  /** Keeps the paths that are at most so high. */
  public WalkPlan<W> under(int height) {
    return new WalkPlan<>(
        spelling, kind, steps, unit, floor, Math.min(ceiling, height), end, expression);
  }

  /** Lets the paths end at any height. */
  public WalkPlan<W> toAnyEnd() {
    return new WalkPlan<>(spelling, kind, steps, unit, floor, ceiling, ANY_END, expression);
  }

  /** Takes the expression that the words match besides. */
  public WalkPlan<W> matching(String own) {
    return new WalkPlan<>(spelling, kind, steps, unit, floor, ceiling, end, own);
  }

  public Alphabet alphabet() {
    return spelling.alphabet();
  }

  public int rise(int letter) {
    return steps.get(letter).rise;
  }

  public int width(int letter) {
    return steps.get(letter).width;
  }

  /** Returns the phases of all the steps, which is 0 unless one has any depth. */
  public int phases() {
    int phases = 0;
    for (int letter = 0; letter < steps.size(); letter++) {
      phases += steps.get(letter).phases();
    }
    return phases;
  }

  /**
   * Returns the underscore's place in the alphabet. A walk has the end of a step there, and the
   * underscore after it.
   */
  public int landing() {
    return steps.size();
  }

  /** Returns the whole rise of the step that begins at an offset in some letters. */
  public int riseAt(int[] places, int offset) {
    Step step = steps.get(places[offset]);
    int rise = step.rise;
    for (int i = offset + 1; i < places.length && places[i] == landing(); i++) {
      rise += step.further;
    }
    return rise;
  }

  public boolean hasHeights() {
    return kind != Kind.FLAT;
  }

  /** Returns the most that one step climbs for the sign 1, or falls for -1. */
  public int steepest(int sign) {
    int most = 0;
    for (Step step : steps) {
      most = Math.max(most, sign * step.rise);
    }
    return most;
  }

  public int widest() {
    int most = 1;
    for (Step step : steps) {
      most = Math.max(most, step.width);
    }
    return most;
  }

  /**
   * Returns whether there are several kinds of bracket, so that a height does not say which may
   * close.
   */
  public boolean hasKinds() {
    return kind == Kind.NESTED && steps.size() > 3;
  }

  /** Returns whether the words are in round brackets that each climb or fall by 1. */
  public boolean isDyck() {
    return unit == 2 && alphabet().toString().equals("()");
  }

  /** Returns whether two plans have the same letters with the same steps. */
  public boolean hasStepsOf(WalkPlan<?> other) {
    return steps.equals(other.steps) && alphabet().toString().equals(other.alphabet().toString());
  }

  /**
   * Returns the ways to type the letters: U, D and H, the digits of Dyck's notations, and RNA's
   * dot.
   */
  public Signs signs() {
    String letters = phases() > 0 ? alphabet().toString().replace("_", "") : alphabet().toString();
    if (letters.equals("()")) {
      return new Signs(letters, isDyck() ? "U(D)u(d)1(0)2)" : "U(D)");
    }
    return new Signs(letters, letters.equals("0()") ? "U(D)H0.0" : "");
  }

  /** Returns a word's size, or throws {@link MalformedWordException} where it leaves the bounds. */
  public int sizeOf(W word) {
    int[] letters = spelling.places(word);
    long height = 0;
    long width = 0;
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] == landing()) {
        if (i == 0 || (letters[i - 1] != landing() && steps.get(letters[i - 1]).further == 0)) {
          throw new MalformedWordException("this '_' follows no step of any depth", i + 1);
        }
        continue;
      }
      height += riseAt(letters, i);
      width += width(letters[i]);
      if (height < floor || height > ceiling) {
        String bound =
            height < floor ? "the floor is " + floor : "the depth may be at most " + ceiling;
        throw new MalformedWordException(
            "this "
                + Quote.letter(alphabet().letter(letters[i]))
                + " leads to height "
                + height
                + "; "
                + bound,
            word.toString().offsetByCodePoints(0, i) + 1);
      }
    }
    if (end != ANY_END && height != end) {
      throw new MalformedWordException(
          "the path ends at height " + height + "; it must end at " + end,
          word.toString().length() + 1);
    }
    return (int) Math.min(Integer.MAX_VALUE, width / unit);
  }

  /** Returns whether the words are those of full trees with three or more children to a node. */
  public boolean isFullTree() {
    return kind == Kind.NESTED && unit > 2;
  }
}
