package org.dyck.tree.newick;

/** What a {@link Collapse} has taken from some trees, and what their text has shown meanwhile. */
public final class Loss {
  /** What was asked for. */
  public final Collapse asked;

  /** The inner edges. */
  public long edges;

  public long supported;
  public long weak;

  /** The inner edges that have a length. */
  public long measured;

  public long tooShort;
  public double greatestSupport;

  /** Whether any node has had the key of the supports, be it the root. */
  public boolean hasKey;

  /** A label with more numbers than were asked about, or an empty text. */
  public String longLabel = "";

  /** A key in a comment that looks like that of a support, or an empty text. */
  public String likelyKey = "";

  Loss(Collapse asked) {
    this.asked = asked;
  }

  /** Adds the loss of more trees. */
  public void add(Loss other) {
    edges += other.edges;
    supported += other.supported;
    weak += other.weak;
    measured += other.measured;
    tooShort += other.tooShort;
    greatestSupport = Math.max(greatestSupport, other.greatestSupport);
    hasKey |= other.hasKey;
    if (longLabel.isEmpty()) {
      longLabel = other.longLabel;
    }
    if (likelyKey.isEmpty()) {
      likelyKey = other.likelyKey;
    }
  }
}
