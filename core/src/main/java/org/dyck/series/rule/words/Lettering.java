package org.dyck.series.rule.words;

import java.util.Arrays;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.syntax.LetterSet;
import org.jspecify.annotations.Nullable;

/**
 * How the words of a rule are held, and which number each of their letters has.
 *
 * @param <W> the type of a word
 */
public interface Lettering<W> {
  /** Strings, whose letters are their code points. */
  Lettering<String> TEXT = new Text();

  /** Returns the width of one unit of size. */
  int unit();

  /** Returns the value for a text, which the rule has yet to check. */
  W parse(CharSequence text);

  /** Returns a word's size, and refuses one that the family lacks even with no rule. */
  int sizeOf(W word);

  /** Returns the letters of a text, which need not be a word. */
  int[] letters(String text);

  /** Returns the letters of the start of a word, whose last step may go on. */
  default int[] prefix(String text) {
    return letters(text);
  }

  /** Returns whether a letter is the end of a step, and is not written. */
  default boolean isSilent(int letter) {
    return false;
  }

  W word(int[] letters);

  int codePoint(int letter);

  /** Returns the series' alphabet, given the letters that its words have. */
  String alphabet(LetterSet used);

  /** See {@link #TEXT}. */
  final class Text implements Lettering<String> {
    private Text() {}

    @Override
    public int unit() {
      return 1;
    }

    @Override
    public String parse(CharSequence text) {
      return text.toString();
    }

    @Override
    public int sizeOf(String word) {
      return word.codePointCount(0, word.length());
    }

    @Override
    public int[] letters(String text) {
      int[] letters = new int[sizeOf(text)];
      int at = 0;
      for (int i = 0; i < letters.length; i++) {
        letters[i] = text.codePointAt(at);
        at += Character.charCount(letters[i]);
      }
      return letters;
    }

    @Override
    public String word(int[] letters) {
      return new String(letters, 0, letters.length);
    }

    @Override
    public int codePoint(int letter) {
      return letter;
    }

    @Override
    public String alphabet(LetterSet used) {
      return word(used.toArray());
    }
  }

  /**
   * The words of a plan, whose letters are their places in its alphabet.
   *
   * @param family the family that is narrowed, which names a word's faults best; or null
   * @param <W> the type of a word
   */
  record Placed<W>(WalkPlan<W> plan, @Nullable Numbering<W> family) implements Lettering<W> {
    @Override
    public int unit() {
      return plan.unit();
    }

    @Override
    public W parse(CharSequence text) {
      return plan.spelling().parse(text);
    }

    @Override
    public int sizeOf(W word) {
      if (family != null) {
        family.sizeOf(word);
      }
      return plan.sizeOf(word);
    }

    @Override
    public int[] letters(String text) {
      int[] places = plan.alphabet().places(text);
      if (plan.alphabet().size() == plan.landing()) {
        return places;
      }
      Ints letters = new Ints();
      boolean isWithinStep = false;
      for (int place : places) {
        if (place == plan.landing()) {
          letters.add(place + 1);
          continue;
        } else if (isWithinStep) {
          letters.add(plan.landing());
        }
        letters.add(place);
        isWithinStep = plan.steps().get(place).further() != 0;
      }
      return (isWithinStep ? letters.add(plan.landing()) : letters).toArray();
    }

    @Override
    public int[] prefix(String text) {
      int[] letters = letters(text);
      return letters.length > 0 && isSilent(letters[letters.length - 1])
          ? Arrays.copyOf(letters, letters.length - 1)
          : letters;
    }

    @Override
    public boolean isSilent(int letter) {
      return letter == plan.landing();
    }

    @Override
    public W word(int[] letters) {
      if (plan.alphabet().size() == plan.landing()) {
        return plan.spelling().spell(letters);
      }
      return plan.spelling()
          .spell(
              Arrays.stream(letters)
                  .filter(letter -> !isSilent(letter))
                  .map(letter -> Math.min(letter, plan.landing()))
                  .toArray());
    }

    @Override
    public int codePoint(int letter) {
      return plan.alphabet().letter(Math.min(letter, plan.landing()));
    }

    @Override
    public String alphabet(LetterSet used) {
      return plan.alphabet().toString();
    }
  }
}
