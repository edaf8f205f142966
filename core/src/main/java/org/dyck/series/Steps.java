package org.dyck.series;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.series.family.Alphabet;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.words.RuleWords;
import org.dyck.word.MalformedWordException;

/**
 * A family of paths with any steps. A path starts at height 0, and its size is the sum of its
 * steps' widths, up to 2,000. Paths of one size go alphabetically, in the given order of the
 * letters. Immutable.
 *
 * <pre>{@code
 * Steps.of("U=1,D=-1,H=0:2").series().range(6).count()  // 22 Schröder paths
 * Steps.of("U=1,D=-1").noFloor().series().range(6).count()  // 20 bridges
 * }</pre>
 *
 * @since 1.2
 */
public final class Steps {
  private static final int MOST = 100;
  private static final int FARTHEST = MOST * RuleWords.NESTED_LIMIT;

  /** No limit lets a path, a far count or a proof reach a floor as deep as this. */
  private static final int DEEPEST = 1_000_000_000;

  private final String text;
  private final Alphabet letters;
  private final List<WalkPlan.Step> steps;
  private final int floor;
  private final int end;

  private Steps(String text, Alphabet letters, List<WalkPlan.Step> steps, int floor, int end) {
    this.text = text;
    this.letters = letters;
    this.steps = steps;
    this.floor = floor;
    this.end = end;
  }

  /**
   * Reads steps with commas between. Each is a letter or a digit of ASCII, {@code =} and its rise
   * from −100 to 100, and then, after a colon, its width up to 100 if that is not 1. A rise such as
   * {@code ..-1} or {@code 1..} makes a step of any depth or height. In a word, that is its letter
   * for the rise that is named, and an underscore for each further unit. The paths stay at or above
   * height 0, and end there.
   *
   * @throws MalformedWordException with the position of a fault
   */
  public static Steps of(String text) {
    StringBuilder letters = new StringBuilder();
    List<WalkPlan.Step> steps = new ArrayList<>();
    int at = 0;
    for (String step : text.split(",", -1)) {
      int start = at + step.length() - step.stripLeading().length();
      int equals = step.indexOf('=');
      String name = step.substring(0, Math.max(0, equals)).strip();
      if (name.length() != 1
          || name.charAt(0) > 'z'
          || !Character.isLetterOrDigit(name.charAt(0))) {
        throw new MalformedWordException(
            "a step is one letter or digit with its rise, as in U=1, or with its width too, as in H=0:2",
            start + 1);
      } else if (letters.indexOf(name) >= 0) {
        throw new MalformedWordException("the step " + name + " is given twice", start + 1);
      }
      int colon = step.indexOf(':', equals);
      String rises = step.substring(equals + 1, colon < 0 ? step.length() : colon).strip();
      int further = rises.startsWith("..") ? -1 : rises.endsWith("..") ? 1 : 0;
      if (further == 0 && rises.contains("..")) {
        throw new MalformedWordException(
            "a range of rises has one open end, as in D=..-1 or U=1..; for a few rises, give each a letter",
            at + equals + 2);
      }
      int rise =
          number(
              rises.substring(further < 0 ? 2 : 0, rises.length() - (further > 0 ? 2 : 0)),
              "rise",
              -MOST,
              at + equals + 1);
      int width = colon < 0 ? 1 : number(step.substring(colon + 1), "width", 1, at + colon + 1);
      letters.append(name);
      steps.add(new WalkPlan.Step(rise, width, further));
      at += step.length() + 1;
    }
    if (text.contains("..")) {
      letters.append('_');
    }
    return new Steps(text, new Alphabet(letters.toString()), List.copyOf(steps), 0, 0);
  }

  private static int number(String typed, String what, int least, int offset) {
    String digits = typed.strip().replace('−', '-');
    if (!digits.matches("[+-]?[0-9]{1,9}")
        || Integer.parseInt(digits) < least
        || Integer.parseInt(digits) > MOST) {
      throw new MalformedWordException(
          "a "
              + what
              + " is a whole number from "
              + least
              + " to "
              + MOST
              + ", not "
              + Quote.excerpt(typed, 0),
          offset + 1);
    }
    return Integer.parseInt(digits);
  }

  /**
   * Sets the least height.
   *
   * @throws IllegalArgumentException if it is above 0, where every path starts
   */
  public Steps floor(int height) {
    if (height > 0) {
      throw new IllegalArgumentException(
          "a path starts at height 0, so its floor cannot be " + height);
    }
    return new Steps(text, letters, steps, Math.max(-DEEPEST, height), end);
  }

  /** Lets the paths go to any depth below the axis. */
  public Steps noFloor() {
    return new Steps(text, letters, steps, WalkPlan.NO_FLOOR, end);
  }

  /**
   * Sets the last height.
   *
   * @throws IllegalArgumentException if no steps could reach it within the largest size
   */
  public Steps end(int height) {
    return new Steps(
        text,
        letters,
        steps,
        floor,
        Require.within("the last height", height, -FARTHEST, FARTHEST));
  }

  /** Lets the paths end at any height. */
  public Steps anyEnd() {
    return new Steps(text, letters, steps, floor, WalkPlan.ANY_END);
  }

  /**
   * Returns the paths, as strings of their letters. {@link Series#maxDepth} sets a greatest height.
   * Steps of any depth need bounds that leave each size finitely many paths, and the first use of
   * the series checks that.
   *
   * @throws IllegalArgumentException if the last height is below the floor
   */
  public Series<String> series() {
    if (end != WalkPlan.ANY_END && end < floor) {
      throw new IllegalArgumentException(
          "the last height " + end + " is below the floor, which is " + floor);
    }
    WalkPlan<String> plan =
        new WalkPlan<>(
            letters,
            WalkPlan.Kind.FREE,
            steps,
            1,
            floor,
            WalkPlan.NO_CEILING,
            end,
            WalkPlan.ANY_WORD);
    return new Series<>(Recipe.of(toString(), plan), null);
  }

  /** Says which paths these are. */
  @Override
  public String toString() {
    return "paths of "
        + text
        + ", floor "
        + (floor == WalkPlan.NO_FLOOR ? "none" : floor)
        + ", end "
        + (end == WalkPlan.ANY_END ? "any" : end);
  }
}
