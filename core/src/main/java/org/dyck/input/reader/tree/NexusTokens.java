package org.dyck.input.reader.tree;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Characters;
import org.dyck.input.reader.Lines;
import org.dyck.tree.newick.NewickTokens;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a NEXUS file into tokens, as Maddison, Swofford and Maddison define them in <i>NEXUS: an
 * extensible file format for systematic information</i> (1997). A token is a word, a quoted word or
 * one mark of punctuation. Comments nest, and one within a word does not end it.
 */
final class NexusTokens {
  private static final String PUNCTUATION = "(){}/\\,;:=*\"`+-<>]";

  /**
   * One token.
   *
   * @param glued whether it follows the token before it with no blank between
   * @param startsLine whether it is the first on its line
   */
  record Token(String text, boolean quoted, boolean glued, boolean startsLine) {
    boolean is(String word) {
      return !quoted && text.equalsIgnoreCase(word);
    }
  }

  private final Lines lines;
  private final TreeText text;

  /** Shares its place in the file with the cutter of trees. */
  NexusTokens(Lines lines, TreeText text) {
    this.lines = lines;
    this.text = text;
  }

  /** Returns the next token, or null at the end of the file. */
  @Nullable Token next() {
    long line = lines.number();
    boolean glued = true;
    while (text.at == text.line.length() || here() == '[' || Characters.isSpace(here())) {
      if (text.at == text.line.length()) {
        glued = false;
        if (!text.nextLine()) {
          return null;
        }
      } else if (here() == '[') {
        skipComment();
      } else {
        glued = false;
        text.at++;
      }
    }
    boolean startsLine = lines.number() > line;
    char first = here();
    // Double quotes are mere punctuation to the paper, but programs quote names with them.
    if (first == '\'' || (first == '"' && text.line.indexOf('"', text.at + 1) >= 0)) {
      return new Token(quoted(first), true, glued, startsLine);
    }
    return new Token(
        PUNCTUATION.indexOf(first) >= 0 ? text.line.substring(text.at, ++text.at) : word(),
        false,
        glued,
        startsLine);
  }

  /**
   * Returns the tokens up to the end of the command. Tokens that touch are one, since names such as
   * {@code H5N1/97-a} often lack their quotes.
   */
  List<Token> rest(String separators) {
    List<Token> tokens = new ArrayList<>();
    boolean joinable = false;
    for (Token token; (token = next()) != null && !token.is(";"); ) {
      boolean plain = !token.quoted && !separators.contains(token.text);
      if (joinable && plain && token.glued) {
        Token before = tokens.remove(tokens.size() - 1);
        token = new Token(before.text + token.text, false, before.glued, before.startsLine);
      }
      tokens.add(token);
      joinable = plain;
    }
    return tokens;
  }

  private char here() {
    return text.line.charAt(text.at);
  }

  /** An apostrophe within a word stays in it, as in {@code O'Brien}. */
  private String word() {
    StringBuilder word = new StringBuilder();
    while (text.at < text.line.length()
        && !Characters.isSpace(here())
        && PUNCTUATION.indexOf(here()) < 0) {
      if (here() != '[') {
        word.append(text.line.charAt(text.at++));
      } else if (text.line.startsWith("[&", text.at)) {
        break;
      } else {
        skipComment();
      }
    }
    return word.toString();
  }

  private String quoted(char quote) {
    long opened = lines.number();
    StringBuilder word = new StringBuilder();
    for (text.at++; ; ) {
      int close = text.line.indexOf(quote, text.at);
      word.append(text.line, text.at, close < 0 ? text.line.length() : close);
      if (close >= 0) {
        text.at = close + 1;
        if (text.at == text.line.length() || here() != quote) {
          return word.toString();
        }
        word.append(text.line.charAt(text.at++));
      } else if (!text.nextLine() || word.append('\n').length() > Lines.MAX_LENGTH) {
        throw lines.fatal(opened, "a quote on this line is never closed");
      }
    }
  }

  private void skipComment() {
    long opened = lines.number();
    int end = NewickTokens.afterComment(text.line, text.at + 1, 1);
    while (end < 0) {
      if (!text.nextLine()) {
        throw lines.fatal(opened, "a comment on this line is never closed; it needs a ']'");
      }
      end = NewickTokens.afterComment(text.line, 0, -end);
    }
    text.at = end;
  }
}
