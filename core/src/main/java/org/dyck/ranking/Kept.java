package org.dyck.ranking;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What is kept while many long words of one length come in a row. Safe to share between threads.
 */
final class Kept {
  /** The first words cost twice as much with checkpoints, so those wait for this many. */
  static final int WORDS_BEFORE_CHECKPOINTS = 32;

  final int length;
  private final Denominators denominators = new Denominators();
  private final @Nullable Checkpoints checkpoints;
  private final AtomicLong words = new AtomicLong();

  Kept(Cursor start) {
    length = start.left;
    checkpoints =
        length <= Checkpoints.MAX_LENGTH && start.key() != Cursor.NO_KEY
            ? new Checkpoints(length)
            : null;
  }

  /** Counts one more word, and returns the checkpoints if they are due. */
  @Nullable Checkpoints nextWord() {
    return words.incrementAndGet() > WORDS_BEFORE_CHECKPOINTS ? checkpoints : null;
  }

  /** A word that comes alone keeps nothing. */
  @Nullable Denominators denominators() {
    return words.get() > 1 ? denominators : null;
  }
}
