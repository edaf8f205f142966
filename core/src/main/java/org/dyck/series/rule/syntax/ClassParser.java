package org.dyck.series.rule.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.series.family.Signs;
import org.jspecify.annotations.Nullable;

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
          'b', "\\b in a class or a pattern",
          'B', "\\B in a class or a pattern",
          'G', "the anchor \\G",
          'R', "the line break \\R",
          'X', "the grapheme cluster \\X",
          'N', "the named letter \\N");

  private final RegexText text;
  private final LetterSet alphabet;
  private final Map<String, LetterSet> properties = new HashMap<>();

  /** The letters that have been named, alone or in a range, outside any negated class. */
  final BitSet named = new BitSet();

  /** The letters that have stood alone, also in a negated class. */
  final BitSet mentioned = new BitSet();

  final List<Doubt> doubts = new ArrayList<>();
  private final @Nullable Signs signs;

  /**
   * Prepares to read.
   *
   * @param alphabet the letters for which a Unicode property has to be looked up
   * @param signs what the letters of a pattern stand for, or null in a plain expression
   */
  ClassParser(RegexText text, LetterSet alphabet, @Nullable Signs signs) {
    this.text = text;
    this.alphabet = alphabet;
    this.signs = signs;
  }

  LetterSet read() {
    int start = text.at;
    LetterSet set = text.peek(0) == '[' ? bracket(1, false) : element(false, false);
    if (signs != null && text.since(start).startsWith("\\") && set.and(alphabet).isEmpty()) {
      throw text.fault(start, "these words have none of the letters " + text.since(start));
    } else if (!alphabet.isEmpty() && set.and(alphabet).isEmpty()) {
      doubts.add(
          new Doubt(
              Quote.excerpt(text.since(start), 0)
                  + " matches none of the letters of this series; choose others with ",
              Doubt.Remedy.LETTERS));
    }
    return set;
  }

  /** Other programs have {@code [[:digit:]]}, which to Java is just those six signs. */
  private void doubtPosixClass(String written) {
    if (written.equalsIgnoreCase("[:word:]")) {
      doubts.add(
          new Doubt(
              "[:word:] is read as the signs between its brackets, as Java does; for the POSIX class, write \\w"));
    }
    List<String> names =
        List.of(
            "Alnum", "Alpha", "ASCII", "Blank", "Cntrl", "Digit", "Graph", "Lower", "Print",
            "Punct", "Space", "Upper", "XDigit");
    for (String name : names) {
      if (written.equalsIgnoreCase("[:" + name + ":]")) {
        doubts.add(
            new Doubt(
                written
                    + " is read as the signs between its brackets, as Java does; for the POSIX class, write \\p{"
                    + name
                    + "}"));
      }
    }
  }

  /** Returns the letters that the signs of a range stand for in a pattern. */
  private LetterSet translated(LetterSet typed, Signs family, int start) {
    LetterSet letters = typed.and(alphabet);
    for (int i = 0; i < family.aliases().length(); i += 2) {
      if (typed.contains(family.aliases().charAt(i))) {
        letters = letters.or(LetterSet.of(family.aliases().charAt(i + 1)));
      }
    }
    if (letters.isEmpty()) {
      throw text.fault(start, family.refusalInPattern(typed.first(0)));
    }
    return letters;
  }

  /** Returns a range with the letters that match it in another case, as the flags say. */
  private LetterSet inAnyCase(int first, int last) {
    LetterSet range = LetterSet.range(first, last);
    if (!text.has('i')) {
      return range;
    } else if (!text.has('u')) {
      return range.inBothCases();
    }
    LetterSet sought =
        first == last && Cased.hasCases(first) ? LetterSet.of(Cased.folded(first)) : range;
    BitSet more = new BitSet();
    for (int letter : Cased.LETTERS) {
      more.set(
          letter,
          sought.contains(letter)
              || sought.contains(Character.toUpperCase(letter))
              || sought.contains(Cased.folded(letter)));
    }
    return range.or(LetterSet.of(more));
  }

  /** The letters of Unicode that have another case. They are found when first needed. */
  private static final class Cased {
    static final int[] LETTERS =
        IntStream.range(0, 0x20000)
            .filter(letter -> folded(letter) != letter || hasCases(letter))
            .toArray();

    static int folded(int letter) {
      return Character.toLowerCase(Character.toUpperCase(letter));
    }

    static boolean hasCases(int letter) {
      return Character.toUpperCase(letter) != folded(letter);
    }
  }

  private LetterSet bracket(int depth, boolean inNegated) {
    int start = text.at++;
    if (depth > Term.MAX_NESTING) {
      throw text.unsupported(start, "nesting deeper than " + Term.MAX_NESTING);
    }
    boolean negated = text.accept("^");
    text.skipBlanks();
    int first = text.at;
    int operandStart = first;
    LetterSet common = LetterSet.ALL;
    LetterSet operand = LetterSet.NONE;
    doubtBlank(start);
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
        if (text.peek(0) == '-' && text.peek(1) == '[' && text.at > first) {
          doubts.add(
              new Doubt(
                  "-[ within a class adds a dash and more letters, as in Java; to take letters away, write &&[^...]"));
        }
        operand =
            operand.or(
                text.peek(0) == '['
                    ? bracket(depth + 1, inNegated || negated)
                    : element(true, inNegated || negated));
      }
      text.skipBlanks();
    }
    text.at++;
    if (text.since(start).startsWith("[:")) {
      doubtPosixClass(text.since(start));
    }
    return negated ? common.and(operand).not() : common.and(operand);
  }

  /** Under the flag x, Python and Perl keep a blank within a class. */
  private void doubtBlank(int start) {
    int ahead = start + 1 - text.at;
    while (text.has('x') && text.peek(ahead) != RegexText.END && text.peek(ahead) != ']') {
      if (text.peek(ahead) == ' ' && text.peek(ahead - 1) != '\\') {
        doubts.add(
            new Doubt(
                "under the flag x, a blank within a class is passed over, as in Java; for the letter, write \\x20"));
        return;
      }
      ahead++;
    }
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
    if (inClass) {
      text.skipBlanks();
    }
    if (inClass && text.peek(1) != '[' && text.peek(1) != ']' && text.accept("-")) {
      text.skipBlanks();
      last = letter();
      if (last < first) {
        throw text.fault(start, "this range runs backwards; for the letter '-', write \\-");
      }
    }
    if (first == last) {
      mentioned.set(first);
    }
    if (!negated) {
      named.set(first, last + 1);
    }
    LetterSet typed = inAnyCase(first, last);
    if (text.has('u')
        && !alphabet.isEmpty()
        && !typed.and(alphabet.not()).isEmpty()
        && last > 0x7F) {
      doubts.add(
          new Doubt(
              "the flags iu match letters in another case that the default letters lack; to have them, give ",
              Doubt.Remedy.LETTERS));
    } else if (!inClass
        && signs == null
        && first == '<'
        && text.since(start).startsWith("\\")
        && text.isAhead("\\>")) {
      doubts.add(
          new Doubt(
              "\\< and \\> are those two signs, as in Java; for the border of a word, write \\b"));
    }
    return signs == null ? typed : translated(typed, signs, start);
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
    String pattern = (text.has('i') ? "(?i)" : "") + "\\p{" + name + "}";
    try {
      LetterSet letters = properties.computeIfAbsent(pattern, this::matching);
      if (!letters.isEmpty() && letters.last(letters.ranges() - 1) > 0xFF) {
        doubts.add(
            new Doubt(
                "\\p{…} follows Unicode "
                    + unicodeVersion()
                    + ", as this Java does, so counts and seeds may differ on another Java"));
      }
      return letters;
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

  /** Java does not say its version of Unicode, so this looks for a letter that each one added. */
  private static String unicodeVersion() {
    int[] added = {0x1FAE0, 0x1FAE8, 0x1FAE9, 0x1FAEA};
    int version = 13;
    for (int letter : added) {
      if (Character.isDefined(letter)) {
        version++;
      }
    }
    return Integer.toString(version);
  }
}
