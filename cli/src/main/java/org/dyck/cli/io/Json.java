package org.dyck.cli.io;

import java.math.BigInteger;
import java.util.List;
import org.dyck.notation.Numerals;
import org.dyck.triangle.Node;
import org.dyck.word.literal.JsonString;
import org.jspecify.annotations.Nullable;

/** Builds one flat JSON object. Big numbers are strings, since most readers would round them. */
public final class Json {
  private final StringBuilder text = new StringBuilder();

  /**
   * Adds a member: null, a small number, a truth value, a list, a node, another object, or text.
   */
  public Json put(String key, @Nullable Object value) {
    text.append(text.isEmpty() ? "" : ",");
    string(key);
    text.append(':');
    value(value);
    return this;
  }

  @Override
  public String toString() {
    return "{" + text + "}";
  }

  private void value(@Nullable Object value) {
    if (value instanceof BigInteger number) {
      string(Numerals.format(number));
    } else if (value instanceof Long number && Math.abs(number) > 1L << 53) {
      string(number.toString());
    } else if (value instanceof Node node) {
      value(List.of(node.i(), node.j()));
    } else if (value instanceof List<?> list) {
      text.append('[');
      for (int i = 0; i < list.size(); i++) {
        text.append(i == 0 ? "" : ",");
        value(list.get(i));
      }
      text.append(']');
    } else if (value == null
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof Json) {
      text.append(value);
    } else {
      string(value.toString());
    }
  }

  private void string(String string) {
    text.append(JsonString.write(string));
  }
}
