package org.dyck.word.literal;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/**
 * Reads the little of JSON that the notations use. Lists may also be written as Python and Sage
 * print tuples and sets, with round or curly brackets.
 */
public final class JsonScanner {
  /** The most pairs in a word that is written as a list. */
  public static final int MAX_SIZE = 2_000_000;

  private static final String OPENERS = "[({";
  private static final String CLOSERS = "])}";

  /** The heights of the longest word are the longest list. */
  private static final int MAX_NUMBERS = 2 * MAX_SIZE + 1;

  private final String text;
  private int at;
  private int entries;
  private boolean signed;

  public JsonScanner(String text) {
    this.text = text;
  }

  /** Whether a text is like {@code (1, 0)}: zeros, ones and commas in round or curly brackets. */
  public static boolean isTupleOfBits(String text) {
    int start = Characters.skipSpaces(text, 0);
    int first = Characters.skipSpaces(text, start + 1);
    return first < text.length()
        && "({".indexOf(text.charAt(start)) >= 0
        && (text.charAt(first) | 1) == '1'
        && text.indexOf(',') > 0
        && text.chars().skip(first).allMatch(c -> "01,)}".indexOf(c) >= 0 || Characters.isSpace(c));
  }

  /**
   * Reads a list of numbers that is the whole text. It may be bare, with blanks or commas between.
   */
  public List<Integer> wholeList() {
    skipSpaces();
    if (!Characters.isDigit(peek(0))) {
      return numbers();
    }
    List<Integer> numbers = new ArrayList<>();
    do {
      numbers.add(number());
    } while (accept(",") || Characters.isDigit(peek(0)) || (signed && peek(0) == '-'));
    return numbers;
  }

  /** Reads {@link #wholeList} with entries of either sign. */
  public List<Integer> signedList() {
    signed = true;
    return wholeList();
  }

  private List<Integer> numbers() {
    List<Integer> numbers = new ArrayList<>();
    list(() -> numbers.add(number()));
    return numbers;
  }

  public List<List<Integer>> rows() {
    List<List<Integer>> rows = new ArrayList<>();
    list(
        () -> {
          if (rows.size() == MAX_SIZE) {
            throw tooLong();
          }
          rows.add(numbers());
        });
    return rows;
  }

  /** Checks that the whole text is a list of zeros and ones. */
  public void bits() {
    list(
        () -> {
          if (!accept("0") && !accept("1")) {
            throw unexpected("0 or 1");
          }
        });
    end();
  }

  /** Takes the token if it comes next. */
  public boolean accept(String token) {
    skipSpaces();
    for (int i = 0; i < token.length(); i++) {
      if (peek(i) != token.charAt(i)) {
        return false;
      }
    }
    at += token.length();
    return true;
  }

  public void expect(String token, String allowed) {
    if (!accept(token)) {
      throw unexpected(allowed);
    }
  }

  public void end() {
    skipSpaces();
    if (at < text.length()) {
      throw unexpected("the end");
    }
  }

  public MalformedWordException unexpected(String allowed) {
    String found = at < text.length() ? Quote.letter(text.codePointAt(at)) : "the end";
    return new MalformedWordException(
        "found " + found + " where " + allowed + " is needed", at + 1);
  }

  private void list(Runnable entry) {
    skipSpaces();
    int kind = OPENERS.indexOf(peek(0));
    if (kind < 0) {
      throw unexpected("'['");
    }
    at++;
    String closer = CLOSERS.substring(kind, kind + 1);
    if (accept(closer)) {
      return;
    }
    do {
      entry.run();
    } while (accept(","));
    if (!accept(closer)) {
      throw unexpected("',' or '" + closer + "'");
    }
  }

  private int number() {
    if (++entries > MAX_NUMBERS) {
      throw tooLong();
    }
    int sign = signed && accept("-") ? -1 : 1;
    skipSpaces();
    int start = at;
    long value = 0;
    for (; peek(0) >= '0' && peek(0) <= '9'; at++) {
      value = 10 * value + peek(0) - '0';
      if (value > Integer.MAX_VALUE) {
        throw new MalformedWordException("this number is larger than any entry can be", start + 1);
      }
    }
    if (at == start) {
      throw unexpected(signed ? "a number" : "a number from 0 up");
    }
    return sign * (int) value;
  }

  private MalformedWordException tooLong() {
    return new MalformedWordException(
        "the list goes on past the limit of " + Quote.count(MAX_SIZE) + " pairs", at + 1);
  }

  private int peek(int ahead) {
    return at + ahead < text.length() ? Characters.narrow(text.charAt(at + ahead)) : 0;
  }

  private void skipSpaces() {
    while (Characters.isSpace(peek(0))) {
      at++;
    }
  }
}
