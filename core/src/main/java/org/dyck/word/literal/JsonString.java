package org.dyck.word.literal;

import java.util.function.Function;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;

/** Strings as JSON writes them, by RFC 8259. */
public final class JsonString {
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private JsonString() {}

  /** Returns whether a character could end a line or act on a terminal. */
  public static boolean isControl(char c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
  }

  /** Returns a text in quotes, with no control character left in it. */
  public static String write(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (isControl(c)) {
        json.append(c == '\n' ? "\\n" : Quote.escape(String.valueOf(c)));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }

  /** Parses the text that a JSON string holds. A fault has its position in the JSON. */
  public static <T> T read(String json, Function<String, T> parser) {
    int at = Characters.skipSpaces(json, 0);
    if (!json.startsWith("\"", at++)) {
      throw new MalformedWordException("a JSON string begins with '\"'", at);
    }
    StringBuilder text = new StringBuilder();
    int[] offsets = new int[json.length()];
    for (; at < json.length() && json.charAt(at) != '"'; at++) {
      offsets[text.length()] = at;
      int escape =
          json.charAt(at) == '\\' && at + 1 < json.length()
              ? ESCAPES.indexOf(json.charAt(at + 1))
              : -1;
      if (escape >= 0) {
        text.append(ESCAPED.charAt(escape));
        at++;
      } else if (json.charAt(at) != '\\') {
        text.append(json.charAt(at));
      } else if (at + 6 <= json.length()
          && json.substring(at + 1, at + 6).matches("u[0-9a-fA-F]{4}")) {
        text.append((char) Integer.parseInt(json.substring(at + 2, at + 6), 16));
        at += 5;
      } else {
        throw new MalformedWordException(
            "JSON has no such escape; for a backslash, write two", at + 1);
      }
    }
    if (at == json.length() || Characters.skipSpaces(json, at + 1) < json.length()) {
      throw new MalformedWordException(
          "a JSON string ends with '\"', and nothing may follow that", at + 1);
    }
    offsets[text.length()] = at;
    try {
      return parser.apply(text.toString());
    } catch (MalformedWordException e) {
      throw new MalformedWordException(e.reason(), offsets[e.position() - 1] + 1);
    }
  }
}
