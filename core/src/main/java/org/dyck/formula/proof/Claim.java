package org.dyck.formula.proof;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dyck.base.algebra.Notated;
import org.dyck.base.algebra.NotatedParser;
import org.dyck.base.algebra.Polynomial;
import org.dyck.base.work.Effort;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * What a user says of a series: a linear recurrence of its terms, or an equation of its generating
 * function.
 */
public interface Claim {
  /** The most work of reading a claim, and of settling it. */
  long MAX_READING = 1_000_000_000L;

  /**
   * What has become of a claim.
   *
   * @param holds true if it is proved, false if it is refuted, and null if it is neither
   * @param n from where a recurrence holds, or where a claim fails first
   * @param reason why it is neither
   */
  record Outcome(@Nullable Boolean holds, @Nullable Integer n, String reason) {
    static Outcome proved(@Nullable Integer from) {
      return new Outcome(true, from, "");
    }

    static Outcome falseAt(int n) {
      return new Outcome(false, n, "");
    }

    public static Outcome open(String reason) {
      return new Outcome(null, null, reason);
    }
  }

  /** Settles it for a series whose equation is proved and irreducible. */
  Outcome settle(Branch series);

  /** Returns the first n at which some terms refute it, or null if they do not. */
  @Nullable Integer refutation(List<Polynomial> terms);

  /**
   * Reads a claim as the OEIS writes it.
   *
   * @throws MalformedWordException with the position of a fault
   */
  static Claim of(String text, boolean hasQ) {
    Matcher label =
        Pattern.compile(
                "(?i)\\s*((conjectured?|d-finite with recurrence|recurrence|g\\.f\\.)\\s*:?\\s*)+")
            .matcher(text);
    try {
      List<Notated> sides = NotatedParser.sides(text, label.lookingAt() ? label.end() : 0);
      if (sides.size() != 2) {
        throw new Notated.Fault(
            "a claim has one = between two sides",
            sides.size() < 2 ? text.length() + 1 : sides.get(2).position());
      }
      Notated minus =
          new Notated(Notated.Kind.NEGATIVE, "", List.of(sides.get(1)), sides.get(1).position());
      Notated difference = new Notated(Notated.Kind.SUM, "", List.of(sides.get(0), minus), 1);
      Notated q = difference.find("q");
      if (q != null && !hasQ) {
        throw q.fault("this series has no q, since no statistic is marked");
      }
      return Effort.within(
          MAX_READING,
          () ->
              difference.find("a") != null
                  ? RecurrenceClaim.of(difference)
                  : EquationClaim.of(difference));
    } catch (Notated.Fault e) {
      throw new MalformedWordException(String.valueOf(e.getMessage()), e.position);
    } catch (Effort.Exhausted e) {
      throw new MalformedWordException("this claim is too large to multiply out", 1);
    }
  }
}
