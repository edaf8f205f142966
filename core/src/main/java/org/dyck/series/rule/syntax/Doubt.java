package org.dyck.series.rule.syntax;

/**
 * Another way in which a rule may have been meant. The rule keeps its answer.
 *
 * @param text a sentence, which ends just before the name of the remedy if there is one
 */
public record Doubt(String text, Doubt.Remedy remedy) {
  /** The choice that would give the other reading. Each front has its own name for it. */
  public enum Remedy {
    NONE,
    LETTERS,
    FORBID,
    SYNTAX,
    START,
    BETWEEN
  }

  Doubt(String text) {
    this(text, Remedy.NONE);
  }
}
