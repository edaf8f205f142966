package org.dyck.series.ranking;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;

/**
 * Writes the words along a trail as lines of ASCII. Many words end alike, so the lines that follow
 * a state are noted the first time, and after that only get a new start.
 */
public final class TrailLines {
  private static final int BLOCK_BYTES = 1 << 20;
  private static final int KEPT_BYTES = 1 << 23;
  private static final int LONGEST_ENDING = 17;

  private final Trail trail;
  private final int[] letters;
  private final byte[] signs;
  private final boolean up;
  private final Consumer<ByteBuffer> out;
  private final ByteBuffer line;

  /** The lines of the current state so far. */
  private final ByteBuffer noted;

  private final Map<Long, LineBlock> blocks = new HashMap<>();
  private int keptBytes;

  /** Where the endings begin. It moves to the right while they are too many for a block. */
  private int cut;

  private TrailLines(Trail trail, byte[] signs, boolean up, Consumer<ByteBuffer> out) {
    this.trail = trail;
    this.letters = trail.letters;
    this.signs = signs;
    this.up = up;
    this.out = out;
    line = ByteBuffer.allocate(letters.length + 1).put(letters.length, (byte) '\n');
    noted = ByteBuffer.allocate(BLOCK_BYTES + line.capacity());
    cut = Math.max(0, letters.length - LONGEST_ENDING);
  }

  /**
   * Passes on the lines of so many words, which the trail must have, and returns whether it did. A
   * buffer is good only during its call.
   *
   * @param trail stands at the first word, and all its words have as many letters
   * @param signs the byte for each letter
   */
  public static boolean write(
      Trail trail, byte[] signs, long words, boolean up, Consumer<ByteBuffer> out) {
    if (!Engine.LINE_BLOCKS.isOn()) {
      return false;
    }
    new TrailLines(trail, signs, up, out).write(words);
    return true;
  }

  private void write(long words) {
    // Whether the notes begin with the state's first line.
    boolean whole = false;
    int changed = 0;
    for (long left = words; left > 0; ) {
      for (int place = changed; place < letters.length; place++) {
        line.put(place, signs[letters[place]]);
      }
      long state = trail.state(cut);
      LineBlock block = whole && noted.position() == 0 ? blocks.get(state) : null;
      if (block != null && block.lines() <= left) {
        Job.checkInterrupt();
        block.startWith(line, cut);
        out.accept(block.slice(0, block.lines()));
        left -= block.lines();
        changed = trail.step(cut, up);
        continue;
      }
      noted.put(line.array());
      left--;
      changed = trail.step(letters.length, up);
      if (changed < cut) {
        if (whole && state != Trail.NO_STATE && keptBytes < KEPT_BYTES) {
          blocks.put(
              state,
              new LineBlock(Arrays.copyOf(noted.array(), noted.position()), line.capacity()));
          keptBytes += noted.position() + 256;
        }
        whole = true;
        flush();
      } else if (noted.position() >= BLOCK_BYTES) {
        cut++;
        blocks.clear();
        whole = false;
        flush();
      }
    }
    flush();
  }

  private void flush() {
    Job.checkInterrupt();
    out.accept(ByteBuffer.wrap(noted.array(), 0, noted.position()));
    noted.clear();
  }
}
