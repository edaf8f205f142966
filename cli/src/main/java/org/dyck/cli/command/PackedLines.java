package org.dyck.cli.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.dyck.cli.io.Output;
import org.dyck.series.PackedRange;
import org.dyck.series.Ranks;
import org.dyck.word.DyckWord;

/**
 * Prints words of 12 to 32 pairs by reusing text. Words that share all but their last sixteen
 * letters form a block, and blocks whose endings have as many opening brackets have the same
 * endings. So each kind of block is laid out once, and only the part of its prefix that changes is
 * written again.
 */
final class PackedLines {
  private static final int ENDING = 16;
  private static final int LEAST_PREFIX = 8;

  private final Output out;
  private final PackedRange range;
  private final int length;
  private final Map<Integer, Block> blocks = new HashMap<>();

  PackedLines(Output out, int size) {
    this.out = out;
    this.range = PackedRange.of(size);
    this.length = 2 * size;
  }

  static boolean suits(int size) {
    return 2 * size >= ENDING + LEAST_PREFIX && size <= PackedRange.MAX_SIZE;
  }

  void print(Ranks ranks) {
    long rank = ranks.start().longValueExact();
    long end = ranks.end().longValueExact();
    for (; rank < end && !startsBlock(rank); rank++) {
      out.line(text(range.unrank(rank)));
    }
    while (rank < end) {
      long start = rank;
      long word = range.unrank(start);
      Block block = blocks.computeIfAbsent(Integer.bitCount((char) word), kind -> new Block(start));
      int words = (int) Math.min(block.words, end - rank);
      out.lines(block.startingWith(word).slice(0, words * (length + 1)));
      rank += words;
    }
  }

  private boolean startsBlock(long rank) {
    return rank == 0
        || rank == range.count()
        || (range.unrank(rank) ^ range.unrank(rank - 1)) >>> ENDING != 0;
  }

  private static String text(long word) {
    return DyckWord.of(word).toString();
  }

  private final class Block {
    final int words;
    private final ByteBuffer lines;
    private long first;

    Block(long start) {
      StringBuilder text = new StringBuilder();
      long rank = start;
      do {
        text.append(text(range.unrank(rank++))).append('\n');
      } while (!startsBlock(rank));
      words = (int) (rank - start);
      lines = ByteBuffer.allocateDirect(text.length()).put(text.toString().getBytes(ISO_8859_1));
      first = range.unrank(start);
    }

    /**
     * Rewrites the prefix in every line, eight letters a store, from its end back to where it
     * differs.
     */
    ByteBuffer startingWith(long word) {
      ByteBuffer text = ByteBuffer.wrap(text(word).getBytes(ISO_8859_1));
      for (int right = ENDING; right < length && (word ^ first) >>> right != 0; right += 8) {
        int column = Math.max(0, length - right - 8);
        long eight = text.getLong(column);
        for (int at = column; at < lines.capacity(); at += length + 1) {
          lines.putLong(at, eight);
        }
      }
      first = word;
      return lines;
    }
  }
}
