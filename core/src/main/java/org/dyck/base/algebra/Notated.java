package org.dyck.base.algebra;

import java.util.List;
import java.util.stream.Collectors;
import org.dyck.base.text.Characters;
import org.jspecify.annotations.Nullable;

/**
 * A formula as people write it, before it is given a meaning. {@link NotatedParser} reads one.
 *
 * @param kind what it is
 * @param text the digits of a number, or the name of a variable or a function
 * @param parts the operands
 * @param position where it begins, or where its sign stands, from 1
 */
public record Notated(Notated.Kind kind, String text, List<Notated> parts, int position) {
  /** What a formula can be. A sum and a product have any number of parts. */
  public enum Kind {
    NUMBER,
    NAME,
    CALL,
    BRACKETS,
    SUM,
    NEGATIVE,
    PRODUCT,
    RECIPROCAL,
    POWER
  }

  /** A fault in a formula's text. */
  public static final class Fault extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The position in the text, from 1. */
    public final int position;

    public Fault(String reason, int position) {
      super(reason);
      this.position = position;
    }
  }

  /** Returns a fault at this formula. */
  public Fault fault(String reason) {
    return new Fault(reason, position);
  }

  public Notated part(int i) {
    return parts.get(i);
  }

  /** Returns this formula without the brackets around it. */
  public Notated bare() {
    return kind == Kind.BRACKETS ? part(0).bare() : this;
  }

  /** Returns the first variable or function, from the left, that has one of some names; or null. */
  public @Nullable Notated find(String... names) {
    if (kind != Kind.NUMBER && List.of(names).contains(text)) {
      return this;
    }
    for (Notated part : parts) {
      Notated found = part.find(names);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Returns the formula in LaTeX. */
  public String latex() {
    return switch (kind) {
      case NUMBER, NAME -> text;
      case CALL ->
          text.equals("sqrt")
              ? "\\sqrt{" + part(0).latex() + "}"
              : text + "(" + part(0).latex().replace(" ", "") + ")";
      case BRACKETS -> "(" + part(0).latex() + ")";
      case SUM ->
          parts.stream()
              .map(Notated::latex)
              .collect(Collectors.joining(" + "))
              .replace("+ -", "- ");
      case NEGATIVE -> "-" + part(0).latex();
      case POWER -> part(0).latex() + "^{" + part(1).bare().exponentLatex() + "}";
      case PRODUCT, RECIPROCAL -> productLatex();
    };
  }

  /** A fraction in an exponent keeps its slash. */
  private String exponentLatex() {
    boolean isFraction =
        kind == Kind.PRODUCT && parts.size() == 2 && part(1).kind == Kind.RECIPROCAL;
    return isFraction ? part(0).latex() + "/" + part(1).part(0).latex() : latex();
  }

  private String productLatex() {
    List<Notated> above = parts.stream().filter(part -> part.kind != Kind.RECIPROCAL).toList();
    List<Notated> below =
        parts.stream()
            .filter(part -> part.kind == Kind.RECIPROCAL)
            .map(part -> part.part(0))
            .toList();
    if (below.isEmpty()) {
      return factorsLatex(above);
    }
    return "\\frac{" + sideLatex(above) + "}{" + sideLatex(below) + "}";
  }

  private static String sideLatex(List<Notated> factors) {
    if (factors.size() > 1 && factors.get(0).latex().equals("1")) {
      return sideLatex(factors.subList(1, factors.size()));
    }
    return factors.size() == 1 ? factors.get(0).bare().latex() : factorsLatex(factors);
  }

  private static String factorsLatex(List<Notated> factors) {
    StringBuilder text = new StringBuilder();
    for (Notated factor : factors) {
      String own = factor.latex();
      if (!text.isEmpty()) {
        text.append(Characters.isDigit(own.charAt(0)) || own.startsWith("-") ? " \\cdot " : " ");
      }
      text.append(own);
    }
    return text.toString();
  }
}
