package org.dyck.rule.syntax;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.dyck.text.Characters;
import org.dyck.text.Quote;

/** Reads the parts of a regular expression that match one letter: classes, escapes and letters. */
final class ClassParser {
  private static final Map<Character, String> SHORTHANDS =
      Map.of(
          'd', "09",
          'w', "09AZ__az",
          's', "\t\r  ",
          'v', "\n\r\u0085\u0085\u2028\u2029",
          'h',
              "\t\t  \u00A0\u00A0\u1680\u1680\u180E\u180E\u2000\u200A\u202F\u202F\u205F\u205F\u3000\u3000");

  private static final Map<Character, String> REFUSED =
      Map.of(
          'k', "a back-reference",
          'b', "the word boundary \\b",
          'B', "the word boundary \\B",
          'G', "the anchor \\G",
          'R', "the line break \\R",
          'X', "the grapheme cluster \\X",
          'N', "the named letter \\N");

  private final RegexText text;
  private final LetterSet alphabet;
  private final Map<String, LetterSet> properties = new HashMap<>();

  /** The letters that have been named, alone or in a range, outside any negated class. */
  final BitSet named = new BitSet();

  boolean ignoresCase;

  /** Takes the letters for which a Unicode property has to be looked up. */
  ClassParser(RegexText text, LetterSet alphabet) {
    this.text = text;
    this.alphabet = alphabet;
  }

  LetterSet read() {
    return text.peek(0) == '[' ? bracket(1, false) : element(false, false);
  }

  private LetterSet bracket(int depth, boolean inNegated) {
    int start = text.at++;
    if (depth > Term.MAX_NESTING) {
      throw text.unsupported(start, "nesting deeper than " + Term.MAX_NESTING);
    }
    boolean negated = text.accept("^");
    int first = text.at;
    int operandStart = first;
    LetterSet common = LetterSet.ALL;
    LetterSet operand = LetterSet.NONE;
    // A ] that comes first is a letter.
    while (text.peek(0) != ']' || text.at == first) {
      if (text.peek(0) == RegexText.END) {
        throw text.fault(start, "this '[' is never closed; for the letter itself, write \\[");
      } else if (text.accept("&&")) {
        if (text.at - 2 == operandStart || text.peek(0) == ']') {
          throw text.unsupported(text.at - 2, "&& with nothing on one side");
        }
        common = common.and(operand);
        operand = LetterSet.NONE;
        operandStart = text.at;
      } else if (text.peek(0) == '&' && operandStart > first) {
        throw text.unsupported(text.at, "a bare & after &&");
      } else {
        operand =
            operand.or(
                text.peek(0) == '['
                    ? bracket(depth + 1, inNegated || negated)
                    : element(true, inNegated || negated));
      }
    }
    text.at++;
    return negated ? common.and(operand).not() : common.and(operand);
  }

  private LetterSet element(boolean inClass, boolean negated) {
    int start = text.at;
    int sign = text.peek(0) == '\\' ? text.peek(1) : 0;
    if (sign > 0 && sign < 128 && "dwsvhpDWSVHP".indexOf(sign) >= 0) {
      text.at += 2;
      if (inClass && sign == 'v' && text.peek(0) == '-') {
        throw text.unsupported(start, "a range from \\v");
      }
      String ranges = SHORTHANDS.get((char) (sign | 32));
      LetterSet set = ranges == null ? property(start) : LetterSet.ranges(ranges);
      return sign < 'a' ? set.not() : set;
    }
    int first = letter();
    int last = first;
    if (inClass && text.peek(1) != '[' && text.peek(1) != ']' && text.accept("-")) {
      last = letter();
      if (last < first) {
        throw text.fault(start, "this range runs backwards; for the letter '-', write \\-");
      }
    }
    if (!negated) {
      named.set(first, last + 1);
    }
    return ignoresCase ? LetterSet.range(first, last).inBothCases() : LetterSet.range(first, last);
  }

  private int letter() {
    int start = text.at;
    if (!text.accept("\\")) {
      return text.take();
    }
    int sign = text.take();
    int control = "tnrfae".indexOf(sign);
    if (control >= 0) {
      return "\t\n\r\f\u0007\u001B".charAt(control);
    } else if (sign >= 128 || !Character.isLetterOrDigit(sign)) {
      return sign;
    }
    int letter =
        switch (sign) {
          case '0' -> text.number(8, text.peek(0) <= '3' ? 3 : 2);
          case 'x' -> text.accept("{") ? braced() : hex(2);
          case 'u' -> utf16();
          case 'c' ->
              text.peek(0) >= '?' && text.peek(0) <= 'z' && text.peek(0) != '\\'
                  ? text.take() ^ 64
                  : -1;
          default -> {
            String what = REFUSED.get(Characters.isDigit(sign) ? 'k' : (char) sign);
            throw what != null
                ? text.unsupported(start, what)
                : text.fault(start, "\\" + (char) sign + " stands for no letter in Java's syntax");
          }
        };
    if (letter < 0 || letter > Character.MAX_CODE_POINT) {
      throw text.fault(start, "this \\" + (char) sign + " is not followed by the code of a letter");
    }
    return letter;
  }

  private int braced() {
    int letter = text.number(16, Integer.MAX_VALUE);
    return text.accept("}") ? letter : -1;
  }

  private int hex(int digits) {
    int start = text.at;
    int letter = text.number(16, digits);
    return text.at - start == digits ? letter : -1;
  }

  /** Two escapes that make a surrogate pair are one letter. */
  private int utf16() {
    int high = hex(4);
    int after = text.at;
    int low = Character.isHighSurrogate((char) high) && text.accept("\\u") ? hex(4) : -1;
    if (Character.isLowSurrogate((char) low)) {
      return Character.toCodePoint((char) high, (char) low);
    }
    text.at = after;
    return high;
  }

  /** Java has the tables of Unicode's properties, so it is asked about each letter. */
  private LetterSet property(int start) {
    StringBuilder name = new StringBuilder();
    boolean braced = text.accept("{");
    do {
      name.appendCodePoint(text.take());
    } while (braced && !text.accept("}"));
    String pattern = (ignoresCase ? "(?i)" : "") + "\\p{" + name + "}";
    try {
      return properties.computeIfAbsent(pattern, this::matching);
    } catch (PatternSyntaxException e) {
      throw text.fault(start, "Java knows no property " + Quote.excerpt(name, 0));
    }
  }

  private LetterSet matching(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher("");
    BitSet letters = new BitSet();
    for (int letter : alphabet.toArray()) {
      if (matcher.reset(new String(Character.toChars(letter))).matches()) {
        letters.set(letter);
      }
    }
    return LetterSet.of(letters);
  }
}
