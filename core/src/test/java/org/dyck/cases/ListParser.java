package org.dyck.cases;

/** A small parser of nested lists, into which one fault at a time can be planted. */
final class ListParser {
  static final String GRAMMAR =
      """
    value  = number / string / list
    list   = "[" [value *("," *" " value)] "]"
    number = ["-"] ("0" / %x31-39 *DIGIT) ["." 1*3DIGIT]
    string = "'" *(%x61-7A / "\\" ("'" / "\\")) "'"
    """;

  /**
   * A fault, with the shortest valid string that shows it, or none if it only lets wrong ones pass.
   */
  enum Bug {
    EMPTY_LIST("[]"),
    NINE("9"),
    LETTER_Z("'z'"),
    MINUS_ZERO("-0"),
    THREE_DECIMALS("0.000"),
    ESCAPED_BACKSLASH("'\\\\'"),
    TWO_BLANKS("[0,  0]"),
    THIRD_LEVEL("[[[]]]"),
    THIRD_ITEM("[0,0,0]"),
    NEGATIVE_IN_LIST("[-0]"),
    FOUR_DECIMALS(""),
    OPEN_LIST("");

    final String witness;

    Bug(String witness) {
      this.witness = witness;
    }
  }

  private final String text;
  private final Bug bug;
  private int at;

  private ListParser(String text, Bug bug) {
    this.text = text;
    this.bug = bug;
  }

  /** Takes the fault to plant, or null. */
  static boolean accepts(String text, Bug bug) {
    ListParser parser = new ListParser(text, bug);
    return parser.value(0) && parser.at == text.length();
  }

  private boolean take(char least, char most) {
    boolean found = at < text.length() && text.charAt(at) >= least && text.charAt(at) <= most;
    at += found ? 1 : 0;
    return found;
  }

  private boolean take(char letter) {
    return take(letter, letter);
  }

  private int run(char least, char most) {
    int length = 0;
    while (take(least, most)) {
      length++;
    }
    return length;
  }

  private boolean value(int depth) {
    if (take('[')) {
      return list(depth + 1);
    }
    return take('\'') ? string() : number(depth);
  }

  private boolean list(int depth) {
    if (depth == 3 && bug == Bug.THIRD_LEVEL) {
      return false;
    } else if (bug != Bug.EMPTY_LIST && take(']')) {
      return true;
    }
    for (int items = 1; value(depth); items++) {
      if (!take(',')) {
        return take(']') || (bug == Bug.OPEN_LIST && at == text.length());
      }
      if ((run(' ', ' ') > 1 && bug == Bug.TWO_BLANKS) || (items == 2 && bug == Bug.THIRD_ITEM)) {
        return false;
      }
    }
    return false;
  }

  private boolean string() {
    while (true) {
      run('a', bug == Bug.LETTER_Z ? 'y' : 'z');
      if (!take('\\')) {
        return take('\'');
      } else if (!take('\'') && (bug == Bug.ESCAPED_BACKSLASH || !take('\\'))) {
        return false;
      }
    }
  }

  private boolean number(int depth) {
    boolean negative = (depth == 0 || bug != Bug.NEGATIVE_IN_LIST) && take('-');
    if (take('1', bug == Bug.NINE ? '8' : '9')) {
      run('0', '9');
    } else if (!take('0') || (negative && bug == Bug.MINUS_ZERO)) {
      return false;
    }
    if (!take('.')) {
      return true;
    }
    int decimals = run('0', '9');
    return decimals > 0
        && decimals <= 3 + (bug == Bug.FOUR_DECIMALS ? 1 : 0) - (bug == Bug.THREE_DECIMALS ? 1 : 0);
  }
}
