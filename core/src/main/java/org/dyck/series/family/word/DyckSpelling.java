package org.dyck.series.family.word;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.dyck.series.family.Alphabet;
import org.dyck.series.family.Letterwise;
import org.dyck.series.family.Spelling;
import org.dyck.word.DyckWord;

/** Words of round brackets, held as {@link DyckWord}s. An opening bracket is the letter 0. */
public final class DyckSpelling implements Spelling<DyckWord> {
  private static final Alphabet ROUND = new Alphabet("()");

  @Override
  public Alphabet alphabet() {
    return ROUND;
  }

  @Override
  public DyckWord parse(CharSequence text) {
    return DyckWord.parse(text);
  }

  @Override
  public int[] places(DyckWord word) {
    return Letterwise.widen(letters(word));
  }

  @Override
  public DyckWord spell(int[] places) {
    return word(Letterwise.narrow(places));
  }

  static byte[] letters(DyckWord word) {
    byte[] letters = word.toString().getBytes(ISO_8859_1);
    for (int i = 0; i < letters.length; i++) {
      letters[i] &= 1;
    }
    return letters;
  }

  /** Returns the word, and uses the array up. */
  static DyckWord word(byte[] letters) {
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (byte) (letters[i] | '(');
    }
    return DyckWord.parse(new String(letters, ISO_8859_1));
  }
}
