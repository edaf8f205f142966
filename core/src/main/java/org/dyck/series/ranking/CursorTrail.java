package org.dyck.series.ranking;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** A trail through short words, which keeps the cursor before each letter. */
public final class CursorTrail extends Trail {
  private static final int MAX_LENGTH = 256;

  private final Cursor[] path;

  private CursorTrail(Cursor start) {
    super(start.left);
    path = new Cursor[start.left + 1];
    path[0] = start;
  }

  /**
   * Passes on the lines of so many words and returns true, or returns false if they do not suit
   * that.
   */
  public static boolean writeLines(
      Cursor start,
      int[] first,
      String alphabet,
      long words,
      boolean up,
      Consumer<ByteBuffer> out) {
    byte[] signs = alphabet.getBytes(StandardCharsets.UTF_8);
    if (start.key() == Cursor.NO_KEY || start.left > MAX_LENGTH || signs.length != start.letters) {
      return false;
    }
    Trail trail = new CursorTrail(start);
    trail.follow(first);
    return TrailLines.write(trail, signs, words, up, out);
  }

  @Override
  protected int choose(int place, int from, boolean up) {
    Cursor at = path[place];
    int letter =
        at.firstAllowed(up ? from : Math.min(from, at.letters - 1), up ? 1 : -1, at.letters);
    if (letter >= 0) {
      path[place + 1] = at.copy();
      path[place + 1].append(letter);
    }
    return letter;
  }

  @Override
  protected long state(int place) {
    return path[place].key();
  }
}
