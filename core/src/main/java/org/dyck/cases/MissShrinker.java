package org.dyck.cases;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.words.Departure;
import org.dyck.series.rule.words.Lettering;
import org.dyck.series.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a near miss. It shrinks a valid string that is one edit away, and carries that edit
 * along, so that every string that it tries is a near miss too.
 */
final class MissShrinker {
  /** The search for a valid neighbour reads at most so many letters. */
  private static final long MOST_LETTERS = 300_000_000;

  private final Subject subject;
  private final Predicate<String> property;

  /** The valid string, and the edit that makes it the near miss. */
  private int[] valid = {};

  private Edit edit = new Edit("", 0, 0);

  private MissShrinker(Subject subject, Predicate<String> property) {
    this.subject = subject;
    this.property = property;
  }

  /** Returns null if no valid string is found one edit away. */
  static @Nullable String shrunk(Subject subject, String miss, Predicate<String> property) {
    MissShrinker shrinker = new MissShrinker(subject, property);
    if (!shrinker.findNeighbour(Lettering.TEXT.letters(miss))) {
      return null;
    }
    Subject anyLength = new Subject(subject.recipe(), subject.blueprint(), 0, Integer.MAX_VALUE);
    new Shrinker(anyLength, Lettering.TEXT.word(shrinker.valid), shrinker::carries).shrunk();
    return shrinker.edit.on(shrinker.valid);
  }

  /** The edit lies at the place where the string goes wrong, or before it. */
  private boolean findNeighbour(int[] miss) {
    RuleWords<String> words = (RuleWords<String>) subject.recipe().numbering();
    Departure wrong = words.departure(miss);
    long read = 0;
    for (int at = wrong == null ? -1 : wrong.place(); at >= 0 && read < MOST_LETTERS; at--) {
      // No rule has a lone surrogate, so the departure says which letters may come here.
      int[] cut = Arrays.copyOf(miss, at + 1);
      cut[at] = Character.MIN_SURROGATE;
      LetterSet next = requireNonNull(words.departure(cut)).letters();
      List<Edit> mends =
          new ArrayList<>(
              List.of(
                  Edit.of(miss, at, Edit.Kind.DROP, ' '), Edit.of(miss, at, Edit.Kind.SWAP, ' ')));
      for (int letter : choices(next)) {
        Collections.addAll(
            mends,
            Edit.of(miss, at, Edit.Kind.CHANGE, letter),
            Edit.of(miss, at, Edit.Kind.INSERT, letter));
      }
      for (Edit mend : mends) {
        read += miss.length;
        if (subject.accepts(mend.on(miss))) {
          valid = Lettering.TEXT.letters(mend.on(miss));
          edit =
              new Edit(
                  "",
                  mend.from(),
                  mend.from() + mend.instead().length,
                  Arrays.copyOfRange(miss, mend.from(), mend.to()));
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the printable letters of a set, and the ends of its other ranges. */
  private static int[] choices(LetterSet letters) {
    IntStream ends =
        IntStream.range(0, letters.ranges())
            .flatMap(range -> IntStream.of(letters.first(range), letters.last(range)));
    return IntStream.concat(Arrays.stream(letters.and(LetterSet.PRINTABLE).toArray()), ends)
        .distinct()
        .toArray();
  }

  /**
   * The edit may keep its distance from the start or from the end, or go where the string has
   * changed.
   */
  private boolean carries(String shorter) {
    int[] letters = Lettering.TEXT.letters(shorter);
    int width = edit.to() - edit.from();
    for (int from :
        IntStream.of(
                edit.from(),
                edit.from() + letters.length - valid.length,
                Arrays.mismatch(letters, valid))
            .distinct()
            .toArray()) {
      if (from >= 0 && from + width <= letters.length) {
        Edit moved =
            width == 2
                ? Edit.of(letters, from, Edit.Kind.SWAP, ' ')
                : new Edit("", from, from + width, edit.instead());
        String miss = moved.on(letters);
        if (subject.hasLength(miss) && subject.missFault(miss) != null && property.test(miss)) {
          valid = letters;
          edit = moved;
          return true;
        }
      }
    }
    return false;
  }
}
