package org.dyck.base.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;

/**
 * Reads formulas as the OEIS writes them. A fault is a {@link Notated.Fault}.
 *
 * <pre>
 * sides   = sum *("=" sum) ["."]
 * sum     = *sign product *(1*sign product)
 * product = power *(["*" / "/"] *sign power)
 * power   = atom [("^" / "**") *sign power]
 * atom    = number / letter / function "(" sum ")" / "(" sum ")"
 * </pre>
 */
public final class NotatedParser {
  private static final int MAX_NESTING = 100;
  private static final List<String> FUNCTIONS = List.of("sqrt", "a");

  /** The generating function may be written with its variables. */
  private static final List<String> OWN_VARIABLES =
      List.of("(x)", "(z)", "(t)", "(x,q)", "(q,x)", "(z,q)", "(q,z)");

  private final String text;
  private int at;
  private int depth;

  private NotatedParser(String text, int start) {
    this.text = text.replace('−', '-').replace('·', '*');
    at = start;
  }

  /** Returns the sides of an equation, or the one formula, that a text has from an offset on. */
  public static List<Notated> sides(String text, int start) {
    NotatedParser parser = new NotatedParser(text, start);
    List<Notated> sides = new ArrayList<>();
    do {
      sides.add(parser.sum());
    } while (parser.accept("="));
    parser.accept(".");
    if (parser.peek() >= 0) {
      throw parser.unexpected("a sign such as + or =, or the end,");
    }
    return sides;
  }

  private int peek() {
    while (at < text.length() && Characters.isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.codePointAt(at) : -1;
  }

  private boolean accept(String signs) {
    boolean comes = peek() >= 0 && text.startsWith(signs, at);
    if (comes) {
      at += signs.length();
    }
    return comes;
  }

  private Notated.Fault unexpected(String needed) {
    String found = peek() < 0 ? "the end" : Quote.letter(peek());
    return new Notated.Fault("found " + found + " where " + needed + " is needed", at + 1);
  }

  private static Notated of(Notated.Kind kind, int position, List<Notated> parts) {
    boolean isAlone =
        parts.size() == 1 && (kind == Notated.Kind.SUM || kind == Notated.Kind.PRODUCT);
    return isAlone ? parts.get(0) : new Notated(kind, "", parts, position);
  }

  private Notated sum() {
    List<Notated> terms = new ArrayList<>();
    do {
      terms.add(signed(this::product));
    } while (peek() == '+' || peek() == '-');
    return of(Notated.Kind.SUM, terms.get(0).position(), terms);
  }

  private Notated signed(Supplier<Notated> body) {
    boolean isNegative = false;
    peek();
    int position = at + 1;
    while (peek() == '+' || peek() == '-') {
      isNegative ^= text.charAt(at++) == '-';
    }
    Notated read = body.get();
    return isNegative ? of(Notated.Kind.NEGATIVE, position, List.of(read)) : read;
  }

  private Notated product() {
    List<Notated> factors = new ArrayList<>(List.of(power()));
    while (true) {
      if (accept("*")) {
        factors.add(signed(this::power));
      } else if (accept("/")) {
        factors.add(of(Notated.Kind.RECIPROCAL, at, List.of(signed(this::power))));
      } else if (peek() != '(' && !Character.isLetter(peek())) {
        return of(Notated.Kind.PRODUCT, factors.get(0).position(), factors);
      } else if (factors.get(factors.size() - 1).kind() == Notated.Kind.RECIPROCAL) {
        throw new Notated.Fault(
            "this factor may be meant above or below the '/'; write a '*' or brackets", at + 1);
      } else {
        factors.add(power());
      }
    }
  }

  private Notated power() {
    if (++depth > MAX_NESTING) {
      throw new Notated.Fault("nesting deeper than " + MAX_NESTING + " is not supported", at + 1);
    }
    Notated power = atom();
    if (accept("^") || accept("**")) {
      power = of(Notated.Kind.POWER, at, List.of(power, signed(this::power)));
    }
    depth--;
    return power;
  }

  private Notated atom() {
    int sign = peek();
    int start = at;
    if (sign == '(') {
      return of(Notated.Kind.BRACKETS, start + 1, List.of(bracketed()));
    } else if (Characters.isDigit(sign)) {
      while (at < text.length() && (Characters.isDigit(text.charAt(at)) || isDecimalPoint())) {
        at++;
      }
      return new Notated(Notated.Kind.NUMBER, text.substring(start, at), List.of(), start + 1);
    } else if (!Character.isLetter(sign)) {
      throw unexpected("a number, a letter or '('");
    }
    for (String function : FUNCTIONS) {
      if (accept(function) && peek() == '(') {
        return new Notated(Notated.Kind.CALL, function, List.of(bracketed()), start + 1);
      }
      at = start;
    }
    at += Character.charCount(sign);
    Notated name = new Notated(Notated.Kind.NAME, text.substring(start, at), List.of(), start + 1);
    for (int i = 0; sign == 'A' && i < OWN_VARIABLES.size(); i++) {
      if (accept(OWN_VARIABLES.get(i))) {
        break;
      }
    }
    return name;
  }

  private boolean isDecimalPoint() {
    return text.charAt(at) == '.'
        && at + 1 < text.length()
        && Characters.isDigit(text.charAt(at + 1));
  }

  private Notated bracketed() {
    int start = at++;
    Notated inner = sum();
    if (!accept(")")) {
      throw peek() < 0
          ? new Notated.Fault("this '(' is never closed", start + 1)
          : unexpected("')'");
    }
    return inner;
  }
}
