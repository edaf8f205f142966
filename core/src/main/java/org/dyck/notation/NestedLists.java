package org.dyck.notation;

import java.util.BitSet;
import org.dyck.structure.Trees;
import org.dyck.word.DyckWord;
import org.dyck.word.literal.JsonScanner;

/** Trees as nested JSON lists. */
enum NestedLists implements Codec {
  ORDERED {
    @Override
    public DyckWord read(String text, int size) {
      JsonScanner json = new JsonScanner(text);
      BitSet openings = new BitSet();
      json.expect("[", "'['");
      boolean firstChild = true;
      for (int offset = 0, depth = 0; depth >= 0; offset++) {
        if (json.accept("]")) {
          depth--;
          firstChild = false;
        } else {
          if (!firstChild) {
            json.expect(",", "',' or ']'");
          }
          json.expect("[", firstChild ? "'[' or ']'" : "'['");
          openings.set(offset);
          depth++;
          firstChild = true;
        }
      }
      json.end();
      return DyckWord.of(openings);
    }

    @Override
    public String write(DyckWord word) {
      return "[" + word.toString().replace('(', '[').replace(')', ']').replace("][", "],[") + "]";
    }
  },

  BINARY {
    @Override
    public DyckWord read(String text, int size) {
      JsonScanner json = new JsonScanner(text);
      BitSet openings = new BitSet();
      // For each inner node on the way down, whether its right child is being read.
      boolean[] inRight = new boolean[text.length() + 1];
      for (int offset = 0, depth = 0; ; offset++) {
        if (json.accept("[")) {
          openings.set(offset);
          inRight[++depth] = false;
          continue;
        }
        // Sage prints a leaf as a dot, and Python as None.
        if (!json.accept("null") && !json.accept(".") && !json.accept("None")) {
          throw json.unexpected("'[' or null");
        }
        for (; inRight[depth]; depth--) {
          json.expect("]", "']' after the second child");
        }
        if (depth == 0) {
          json.end();
          return ListCodec.limited(DyckWord.of(openings));
        }
        json.expect(",", "',' and a second child");
        inRight[depth] = true;
      }
    }

    @Override
    public String write(DyckWord word) {
      StringBuilder text = new StringBuilder();
      Trees.walkBinary(
          ListCodec.limited(word),
          () -> text.append('['),
          () -> text.append("null"),
          () -> text.append(','),
          () -> text.append(']'));
      return text.toString();
    }
  }
}
