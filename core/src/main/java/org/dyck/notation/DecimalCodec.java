package org.dyck.notation;

import java.math.BigInteger;
import org.dyck.base.text.Quote;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/** The binary notation, read as one number. */
final class DecimalCodec implements Codec {
  @Override
  public DyckWord read(String text, int size) {
    BigInteger number;
    try {
      number = Numerals.parse(text);
    } catch (NumberFormatException e) {
      throw new MalformedWordException(String.valueOf(e.getMessage()), 1);
    }
    StringBuilder brackets = new StringBuilder(number.bitLength());
    for (int bit = number.bitLength() - 1; bit >= 0; bit--) {
      brackets.append(number.testBit(bit) ? '(' : ')');
    }
    try {
      return LetterCodec.BINARY.parse(brackets.toString());
    } catch (MalformedWordException e) {
      throw new MalformedWordException(
          "the bits of "
              + Quote.number(number)
              + " are no Dyck word; at bit "
              + e.position()
              + ", "
              + e.reason(),
          1);
    }
  }

  @Override
  public String write(DyckWord word) {
    byte[] bytes = new byte[word.length() / 8 + 1];
    for (int bit = 0; bit < word.length(); bit++) {
      if (word.isOpen(word.length() - 1 - bit)) {
        bytes[bytes.length - 1 - bit / 8] |= (byte) (1 << bit % 8);
      }
    }
    return Numerals.format(new BigInteger(bytes));
  }
}
