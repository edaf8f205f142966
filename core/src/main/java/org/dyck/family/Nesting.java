package org.dyck.family;

/**
 * A family of words, described so that a rule can narrow it. Each letter changes a height, which
 * may not go below 0 and must end there.
 *
 * @param steps the change for each letter; one that opens is followed by the one that closes it
 * @param maxDepth the greatest height
 * @param expression a regular expression that the words match besides
 * @param <W> the type of a word
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or printed.
public record Nesting<W>(
    Spelling<W> spelling, int lettersPerSize, int[] steps, int maxDepth, String expression) {
  /** Describes words with no other condition than their heights. */
  public Nesting(Spelling<W> spelling, int lettersPerSize, int maxDepth, int... steps) {
    this(spelling, lettersPerSize, steps, maxDepth, "(?s).*");
  }
}
