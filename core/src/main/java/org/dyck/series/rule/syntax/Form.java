package org.dyck.series.rule.syntax;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;

/** The ways to write a grammar, and how to tell them from a text. */
public enum Form {
  /** RFC 5234's form. */
  ABNF("ABNF"),
  /** The form of textbooks, whose names stand in angle brackets. */
  BNF("BNF"),
  /** The form of the W3C's specifications. */
  EBNF("the W3C's EBNF"),
  /** The form of llama.cpp. */
  GBNF("GBNF");

  /** The name in a sentence. */
  final String title;

  Form(String title) {
    this.title = title;
  }

  /**
   * Returns whether a rule's name matches in any case, and the core rules of RFC 5234 are known.
   */
  boolean isLikeAbnf() {
    return this == ABNF || this == BNF;
  }

  /** Returns the form in which most rules of a text begin. Those of GBNF begin as in EBNF. */
  public static Form byHeads(String text) {
    Map<Form, Integer> heads = new EnumMap<>(Form.class);
    for (String line : text.split("[\r\n]", -1)) {
      int sign = line.indexOf('=');
      String head = line.substring(0, Math.max(0, sign)).strip();
      if (head.endsWith("::") && !head.startsWith(";") && !head.startsWith("#")) {
        heads.merge(head.startsWith("<") ? BNF : EBNF, 1, Integer::sum);
      } else if (!head.isEmpty()
          && head.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '-' || c == '_')) {
        heads.merge(ABNF, 1, Integer::sum);
      }
    }
    Form most = text.stripLeading().startsWith("<") ? BNF : ABNF;
    for (Form form : values()) {
      if (heads.getOrDefault(form, 0) > heads.getOrDefault(most, 0)) {
        most = form;
      }
    }
    return most;
  }

  /**
   * Weighs what in a text speaks for GBNF against what speaks for the W3C's EBNF, and returns a
   * positive number for the first. Each kind of sign counts once.
   */
  static int leaningToGbnf(String text, boolean hasRoot) {
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    int at = 0;
    while (at < text.length()) {
      at = Math.max(at + 1, look(text, at, signs));
    }
    return signs.stream().mapToInt(sign -> sign.weight).sum() + (hasRoot ? 2 : 0);
  }

  private enum Sign {
    HASH_COMMENT(1),
    ESCAPE(2),
    COUNT(4),
    CODE(-4),
    SINGLE_QUOTE(-4),
    BLOCK_COMMENT(-4),
    DIRECTIVE(-4),
    DIFFERENCE(-4);

    final int weight;

    Sign(int weight) {
      this.weight = weight;
    }
  }

  /** Notes what stands at an offset, and returns where that ends. */
  private static int look(String text, int at, Set<Sign> signs) {
    char sign = text.charAt(at);
    if (isCode(text, at)) {
      signs.add(Sign.CODE);
    } else if (sign == '#') {
      signs.add(Sign.HASH_COMMENT);
      return after(text, at, "\n");
    } else if (text.startsWith("/*", at)) {
      signs.add(Sign.BLOCK_COMMENT);
      return after(text, at, "*/");
    } else if (sign == '\'') {
      signs.add(Sign.SINGLE_QUOTE);
      return after(text, at, "'");
    } else if (sign == '"' || sign == '[') {
      return lookWithin(text, at, sign == '"' ? '"' : ']', signs);
    } else if (sign == '@') {
      signs.add(Sign.DIRECTIVE);
    } else if (text.startsWith(" - ", at)) {
      signs.add(Sign.DIFFERENCE);
    } else if (sign == '{' && at + 1 < text.length() && Characters.isDigit(text.charAt(at + 1))) {
      signs.add(Sign.COUNT);
    }
    return at + 1;
  }

  private static int lookWithin(String text, int start, char closing, Set<Sign> signs) {
    int at = start + 1;
    while (at + 1 < text.length() && text.charAt(at) != closing && text.charAt(at) != '\n') {
      // A backslash before the closing sign is an escape only if another such sign follows on the
      // line.
      boolean isLetter =
          text.charAt(at + 1) == closing
              && after(text, at + 1, String.valueOf(closing)) > after(text, at, "\n") - 1;
      if (text.charAt(at) == '\\' && !isLetter) {
        signs.add(Sign.ESCAPE);
        at++;
      } else if (closing == ']' && isCode(text, at)) {
        signs.add(Sign.CODE);
      }
      at++;
    }
    return at + 1;
  }

  /** Returns whether a code such as {@code #x0D} stands at an offset. */
  static boolean isCode(String text, int at) {
    return text.startsWith("#x", at)
        && at + 2 < text.length()
        && text.charAt(at + 2) < 128
        && Character.digit(text.charAt(at + 2), 16) >= 0;
  }

  private static int after(String text, int at, String closing) {
    int end = text.indexOf(closing, at + 1);
    return end < 0 ? text.length() + 1 : end + closing.length();
  }

  @Override
  public String toString() {
    return Quote.name(this);
  }
}
