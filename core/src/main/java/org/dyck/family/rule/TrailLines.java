package org.dyck.family.rule;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.dyck.work.Job;

/**
 * Writes the words along a trail as lines of ASCII. Many words end alike, so the endings that
 * follow a state are noted the first time, and copied after that.
 */
final class TrailLines {
  private static final int BLOCK_BYTES = 1 << 17;
  private static final int MOST_ENDINGS = 4096;
  private static final int MOST_STATES = 256;

  private final Language.Trail trail;
  private final int[] letters;
  private final byte[] signs;
  private final boolean up;
  private final Consumer<ByteBuffer> out;

  /** The current line, with room to read a long at its end. */
  private final ByteBuffer line;

  private final ByteBuffer block;
  private final Map<Integer, long[]> endings = new HashMap<>();
  private final long[] noted = new long[MOST_ENDINGS];

  /** Where the endings begin. With its line feed, an ending fits in a long. */
  private int cut;

  private int used;

  /** Takes a trail that stands at a word, and the byte for each letter. */
  TrailLines(
      Language.Trail trail, int[] letters, byte[] signs, boolean up, Consumer<ByteBuffer> out) {
    this.trail = trail;
    this.letters = letters;
    this.signs = signs;
    this.up = up;
    this.out = out;
    line = ByteBuffer.allocate(letters.length + 1 + Long.BYTES).put(letters.length, (byte) '\n');
    block = ByteBuffer.allocate(BLOCK_BYTES + line.capacity());
    cut = Math.max(0, letters.length + 1 - Long.BYTES);
  }

  /** Writes so many words, which the trail must have. */
  void write(long words) {
    // The endings of the current state so far, or -1 if its first one was not seen.
    int seen = -1;
    int changed = 0;
    for (long left = words; left > 0; ) {
      for (int place = changed; place < letters.length; place++) {
        line.put(place, signs[letters[place]]);
      }
      int state = trail.state(cut);
      long[] known = seen == 0 ? endings.get(state) : null;
      if (known != null && known.length <= left) {
        for (long ending : known) {
          add(ending);
        }
        left -= known.length;
        changed = trail.step(letters, cut, up);
        continue;
      }
      add(line.getLong(cut));
      left--;
      if (seen >= 0) {
        noted[seen++] = line.getLong(cut);
      }
      changed = trail.step(letters, letters.length, up);
      if (changed < cut) {
        if (seen > 0 && state >= 0 && endings.size() < MOST_STATES) {
          endings.put(state, Arrays.copyOf(noted, seen));
        }
        seen = 0;
      } else if (seen == MOST_ENDINGS || (seen < 0 && (words - left) % MOST_ENDINGS == 0)) {
        cut++;
        endings.clear();
        seen = -1;
      }
    }
    flush();
  }

  private void add(long ending) {
    System.arraycopy(line.array(), 0, block.array(), used, cut);
    block.putLong(used + cut, ending);
    used += letters.length + 1;
    if (used >= BLOCK_BYTES) {
      flush();
    }
  }

  private void flush() {
    Job.checkInterrupt();
    out.accept(ByteBuffer.wrap(block.array(), 0, used));
    used = 0;
  }
}
