package org.dyck.notation;

import org.dyck.base.text.Characters;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.JsonScanner;

/** A notation with one letter for each bracket. */
enum LetterCodec implements Codec {
  PARENS('(', ')'),
  BINARY('1', '0'),
  ONE_TWO('1', '2'),
  STEPS('U', 'D');

  private final char open;
  private final char close;

  LetterCodec(char open, char close) {
    this.open = open;
    this.close = close;
  }

  @Override
  public DyckWord read(String text, int size) {
    if (this == PARENS && Characters.areRoundBrackets(text)) {
      return DyckWord.parse(text);
    }
    if (this == BINARY && text.strip().equals("0")) {
      // OEIS A063171 writes the empty word so.
      return DyckWord.parse("");
    }
    boolean list =
        this == BINARY && (text.strip().startsWith("[") || JsonScanner.isTupleOfBits(text));
    if (list) {
      // Checks the commas and the closing bracket; the entries are read as letters below.
      new JsonScanner(text).bits();
    }
    return Letters.read(
        text,
        typed -> {
          int letter = typed == 'u' || typed == 'd' ? typed - 'a' + 'A' : typed;
          if (letter == open || letter == close) {
            return letter == open ? '(' : ')';
          }
          return list ? Letters.SKIP : Letters.FOREIGN;
        },
        open + " and " + close,
        this::parse);
  }

  /** Reads brackets, and names a fault in the letters that they were typed as. */
  DyckWord parse(String brackets) {
    try {
      return DyckWord.parse(brackets);
    } catch (MalformedWordException e) {
      throw new MalformedWordException(
          e.reason().replace("'('", "'" + open + "'").replace("')'", "'" + close + "'"),
          e.position());
    }
  }

  @Override
  public String write(DyckWord word) {
    return word.toString().replace('(', open).replace(')', close);
  }
}
