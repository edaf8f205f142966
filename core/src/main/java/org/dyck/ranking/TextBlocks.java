package org.dyck.ranking;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.dyck.work.Job;

/**
 * Lists short words as lines of text, by reusing it. Words that share all but their last letters
 * form a block, and blocks whose prefixes end at the same key have the same endings. So each kind
 * of block is laid out once, and only the part of its prefix that changes is written again.
 */
public final class TextBlocks {
  private static final int MAX_LENGTH = 256;

  /** A prefix is written eight letters a store. */
  private static final int LEAST_PREFIX = Long.BYTES;

  /** An ending has as many letters as spell this many strings. */
  private static final int ENDINGS = 1 << 16;

  private final byte[] alphabet;
  private final byte[] word;
  private final int split;
  private final int step;

  /** The cursor before each letter of the word. */
  private final Cursor[] path;

  private final Map<Long, LineBlock> blocks = new HashMap<>();

  /**
   * Starts at a word.
   *
   * @param alphabet the byte of each letter
   * @param forward whether the listing goes up the ranks
   */
  public TextBlocks(Cursor start, byte[] first, byte[] alphabet, boolean forward) {
    this.alphabet = alphabet;
    word = first.clone();
    int ending = (int) (Math.log(ENDINGS + 1) / Math.log(alphabet.length));
    split = Math.max(LEAST_PREFIX, word.length - ending);
    step = forward ? 1 : -1;
    path = new Cursor[word.length + 1];
    path[0] = start;
    for (int i = 0; i < word.length; i++) {
      take(i, word[i]);
    }
  }

  /** Returns whether the words that go on from the start can be listed in this way. */
  public static boolean suit(Cursor start) {
    return start.key() != Cursor.NO_KEY && start.left > LEAST_PREFIX && start.left <= MAX_LENGTH;
  }

  /** Passes on the lines of so many words. A buffer is good only during its call. */
  public void write(long words, Consumer<ByteBuffer> out) {
    ByteBuffer prefix = ByteBuffer.allocate(split);
    int skip = 0;
    while (move(split, word.length, -step)) {
      skip++;
    }
    for (long rest = words; rest > 0; skip = 0) {
      Job.checkInterrupt();
      LineBlock block = blocks.get(path[split].key());
      if (block == null) {
        block = layOut();
        blocks.put(path[split].key(), block);
      }
      for (int i = 0; i < split; i++) {
        prefix.put(i, alphabet[word[i]]);
      }
      block.startWith(prefix, split);
      int taken = (int) Math.min(block.lines() - skip, rest);
      out.accept(block.slice(skip, taken));
      rest -= taken;
      move(0, split, step);
    }
  }

  private LineBlock layOut() {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    byte[] line = new byte[word.length + 1];
    line[word.length] = '\n';
    restart(split, word.length, step);
    do {
      for (int i = split; i < word.length; i++) {
        line[i] = alphabet[word[i]];
      }
      text.writeBytes(line);
    } while (move(split, word.length, step));
    return new LineBlock(text.toByteArray(), line.length);
  }

  /** Moves the letters from one offset up to another on to their neighbour, if they have one. */
  private boolean move(int from, int to, int direction) {
    for (int i = to - 1; i >= from; i--) {
      int letter = allowed(i, word[i] + direction, direction);
      if (letter >= 0) {
        take(i, letter);
        restart(i + 1, to, direction);
        return true;
      }
    }
    return false;
  }

  private void restart(int from, int to, int direction) {
    for (int i = from; i < to; i++) {
      take(i, allowed(i, direction > 0 ? 0 : alphabet.length - 1, direction));
    }
  }

  private int allowed(int offset, int first, int direction) {
    return path[offset].firstAllowed(first, direction, alphabet.length);
  }

  private void take(int offset, int letter) {
    word[offset] = (byte) letter;
    path[offset + 1] = path[offset].copy();
    path[offset + 1].append(letter);
  }
}
