package org.dyck.cases;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Numbering;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.words.Lettering;
import org.dyck.series.rule.words.RuleWords;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * A rule that cases are made for, and the lengths that they may have.
 *
 * @param recipe has the last word on every string
 */
record Subject(Recipe<String> recipe, Blueprint blueprint, int shortest, int longest) {
  boolean hasLength(String text) {
    int length = text.codePointCount(0, text.length());
    return length >= shortest && length <= longest;
  }

  /** Returns why the rule rejects a text, or null if it does not. */
  @Nullable MalformedWordException fault(String text) {
    try {
      recipe.numbering().parse(text);
      return null;
    } catch (MalformedWordException e) {
      return e;
    }
  }

  /**
   * Returns why the rule rejects a text, or null if it does not, or only for a letter that the
   * default ones lack. An expression such as {@code .+} has no near miss in another script.
   */
  @Nullable MalformedWordException missFault(String text) {
    MalformedWordException fault = fault(text);
    if (fault == null || LetterSet.in(text).and(blueprint.alphabet.not()).isEmpty()) {
      return fault;
    }
    try {
      return recipe.hasDefaultLetters()
          ? new Subject(blueprint.overAllLetters, blueprint, shortest, longest).fault(text)
          : null;
    } catch (LimitException e) {
      return null;
    }
  }

  boolean accepts(String text) {
    return ((RuleWords<String>) recipe.numbering()).departure(Lettering.TEXT.letters(text)) == null;
  }

  boolean accepts(Derivation derivation) {
    return hasLength(derivation.text())
        && accepts(derivation.text())
        && (!blueprint.hasTests || Analysis.holds(derivation));
  }

  /** Returns the rule over printable letters and one more, or null if that takes none away. */
  @Nullable Recipe<String> printable(int besides) {
    LetterSet plain = LetterSet.PRINTABLE.or(LetterSet.of(besides)).and(blueprint.alphabet);
    return plain.equals(blueprint.alphabet) ? null : recipe.over(plain);
  }

  /** Returns the first word of a narrower rule within the lengths, or null if it has none. */
  @Nullable String firstOf(Recipe<String> narrower) {
    Iterator<String> words = wordsOf(narrower);
    return words.hasNext() ? words.next() : null;
  }

  /** Lists the words of a rule within the lengths, the shortest first. */
  Iterator<String> wordsOf(Recipe<String> rule) {
    Numbering<String> words = rule.numbering();
    UnaryOperator<@Nullable String> after =
        word -> {
          int size = word == null ? shortest - 1 : word.codePointCount(0, word.length());
          String next = word == null ? null : words.neighbour(word, size, true);
          while (next == null && size < Math.min(longest, words.lastSize())) {
            next = words.extreme(++size, "", true);
          }
          return next;
        };
    return Stream.iterate(after.apply(null), Objects::nonNull, after).iterator();
  }
}
