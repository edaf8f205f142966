package org.dyck.word;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.dyck.base.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * A balanced word of round brackets: as many {@code (} as {@code )}, and no prefix with more {@code
 * )} than {@code (}. Immutable, and packed one bit a bracket.
 *
 * <p>Words compare as in the open-first series: by size, then alphabetically with {@code (} before
 * {@code )}. Making, comparing and printing a word take linear time.
 */
public final class DyckWord implements Comparable<DyckWord>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  /** The most pairs that a word may have. */
  public static final int MAX_SIZE = 20_000_000;

  /** For each eight brackets, how far below its start their path dips. */
  private static final byte[] DIP = dips();

  /** For each eight brackets, their characters. */
  private static final long[] TEXT = texts();

  /** Bit i is set if the bracket at offset i opens. */
  private final long[] bits;

  private final int length;

  private DyckWord(long[] bits, int length) {
    this.bits = bits;
    this.length = length;
    if (!isBalanced()) {
      throw fault();
    }
  }

  /**
   * Reads a word written with {@code (} and {@code )} and nothing else.
   *
   * @throws MalformedWordException if the text has another character, is not balanced, or has more
   *     than {@link #MAX_SIZE} pairs
   */
  public static DyckWord parse(CharSequence text) {
    int length = text.length();
    long[] bits = new long[longsFor(length)];
    boolean foreign = !pack(text.toString(), bits);
    for (int i = 0; foreign && i < length; i++) {
      if ((text.charAt(i) ^ '(') > 1) {
        throw new MalformedWordException(
            "found " + Quote.letter(Character.codePointAt(text, i)) + "; only ( and ) are allowed",
            i + 1);
      }
    }
    return new DyckWord(bits, length);
  }

  /**
   * Returns the word whose opening brackets stand at the given offsets.
   *
   * @throws MalformedWordException if there is no such word of at most {@link #MAX_SIZE} pairs
   */
  public static DyckWord of(BitSet openings) {
    int length = (int) Math.min(Integer.MAX_VALUE, 2L * openings.cardinality());
    length = Math.max(length, openings.length());
    long[] bits = new long[longsFor(length)];
    // By bytes, because BitSet.toLongArray is wrong in TeaVM 0.16.
    byte[] bytes = openings.toByteArray();
    for (int i = 0; i < bytes.length; i++) {
      bits[i >>> 3] |= (bytes[i] & 0xFFL) << (8 * i);
    }
    return new DyckWord(bits, length);
  }

  /**
   * Returns the word that {@link #toLong} packs into {@code bits}, in constant time.
   *
   * @throws MalformedWordException if the bits, from the highest 1 down, are not balanced
   */
  public static DyckWord of(long bits) {
    int length = Long.SIZE - Long.numberOfLeadingZeros(bits);
    return new DyckWord(
        bits == 0 ? new long[0] : new long[] {Long.reverse(bits << -length)}, length);
  }

  /** Returns the number of pairs. */
  public int size() {
    return length / 2;
  }

  /** Returns the number of brackets. */
  public int length() {
    return length;
  }

  /**
   * Returns whether the bracket at an offset, from 0, opens. Takes constant time.
   *
   * @throws IllegalArgumentException if the offset is outside the word
   */
  public boolean isOpen(int offset) {
    if (offset < 0 || offset >= length) {
      throw outside(offset);
    }
    return (bits[offset >>> 6] >>> offset & 1) != 0;
  }

  /**
   * Returns the offset of the bracket that pairs with the one at {@code offset}, in time
   * proportional to their distance.
   *
   * @throws IllegalArgumentException if the offset is outside the word
   */
  public int match(int offset) {
    boolean open = isOpen(offset);
    int at = offset;
    for (int unmatched = 1; unmatched > 0; unmatched += isOpen(at) == open ? 1 : -1) {
      at += open ? 1 : -1;
    }
    return at;
  }

  /** Cuts the word wherever its path returns to the axis: {@code (())()} has two blocks. */
  public List<DyckWord> blocks() {
    BitSet openings = toBitSet();
    List<DyckWord> blocks = new ArrayList<>();
    for (int start = 0; start < length; ) {
      int end = match(start) + 1;
      blocks.add(of(openings.get(start, end)));
      start = end;
    }
    return Collections.unmodifiableList(blocks);
  }

  /** Returns a new set of the offsets of the opening brackets. */
  public BitSet toBitSet() {
    return BitSet.valueOf(bits);
  }

  /**
   * Returns the word in the low bits of a long, first bracket highest, with 1 for {@code (}.
   *
   * @throws IllegalArgumentException if the word has more than 32 pairs
   */
  public long toLong() {
    if (length > Long.SIZE) {
      throw new IllegalArgumentException("a long holds up to 32 pairs, not " + size());
    }
    return length == 0 ? 0 : Long.reverse(bits[0]) >>> -length;
  }

  @Override
  public int compareTo(DyckWord other) {
    if (length != other.length) {
      return Integer.compare(length, other.length);
    }
    for (int k = 0; k < bits.length; k++) {
      if (bits[k] != other.bits[k]) {
        return (bits[k] & Long.lowestOneBit(bits[k] ^ other.bits[k])) != 0 ? -1 : 1;
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DyckWord word && Arrays.equals(bits, word.bits);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bits);
  }

  /** Returns the brackets. */
  @Override
  public String toString() {
    ByteBuffer text = ByteBuffer.allocate(length + 7);
    for (int at = 0; at < length; at += 8) {
      text.putLong(at, TEXT[(int) (bits[at >>> 6] >>> at) & 0xFF]);
    }
    return new String(text.array(), 0, length, ISO_8859_1);
  }

  @Serial
  private Object writeReplace() {
    return new Form(toBitSet().toByteArray());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a word is read only from its serial form");
  }

  /** The serial form: one bit a bracket, first bracket lowest, up to the last opening one. */
  @SuppressWarnings("ArrayRecordComponent") // It lives only while a stream is written or read.
  private record Form(byte[] openings) implements Serializable {
    @Serial
    private Object readResolve() throws InvalidObjectException {
      try {
        return of(BitSet.valueOf(openings));
      } catch (IllegalArgumentException | NullPointerException e) {
        throw new InvalidObjectException("not a Dyck word: " + e.getMessage());
      }
    }
  }

  /** Sets the bits of the opening brackets, eight a step; false if there is any other character. */
  private static boolean pack(String text, long[] bits) {
    ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
    long foreign = 0;
    int at = 0;
    for (; at + 8 <= bytes.limit(); at += 8) {
      // Each '(' becomes a byte of 1 and each ')' one of 0. The product gathers them in its top
      // byte.
      long eight = bytes.getLong(at) ^ 0x2929292929292929L;
      foreign |= eight;
      bits[at >>> 6] |= ((eight * 0x0102040810204080L) >>> 56) << at;
    }
    for (; at < bytes.limit(); at++) {
      long one = bytes.get(at) ^ ')';
      foreign |= one;
      bits[at >>> 6] |= one << at;
    }
    return (foreign & ~0x0101010101010101L) == 0;
  }

  private static int longsFor(int length) {
    if (length > 2 * MAX_SIZE) {
      throw new MalformedWordException(
          "the word goes on past the limit of " + Quote.count(MAX_SIZE) + " pairs",
          2 * MAX_SIZE + 1);
    }
    return (length + 63) / 64;
  }

  private boolean isBalanced() {
    int height = 0;
    int lowest = 0;
    for (int k = 0; k < bits.length; k++) {
      // Past the end, read opening brackets: they cannot dip.
      long chunk = k == length / 64 ? bits[k] | -1L << length : bits[k];
      for (int shift = 0; shift < 64; shift += 8) {
        int eight = (int) (chunk >>> shift) & 0xFF;
        lowest |= height - DIP[eight];
        height += 2 * Integer.bitCount(eight) - 8;
      }
    }
    return lowest >= 0 && height == 64 * bits.length - length;
  }

  private MalformedWordException fault() {
    int height = 0;
    int outermost = 0;
    for (int i = 0; i < length; i++) {
      if (height == 0) {
        outermost = i;
      }
      height += isOpen(i) ? 1 : -1;
      if (height < 0) {
        return new MalformedWordException(
            "this ')' closes nothing; no prefix may have more ')' than '('", i + 1);
      }
    }
    int openings = (length + height) / 2;
    return new MalformedWordException(
        "this '(' is never closed; unequal counts: "
            + openings
            + " '(' and "
            + (length - openings)
            + " ')'",
        outermost + 1);
  }

  private IllegalArgumentException outside(int offset) {
    return new IllegalArgumentException(
        "offset " + offset + " is outside a word of " + length + " brackets");
  }

  private static long[] texts() {
    long[] texts = new long[256];
    for (int i = 0; i < 8 * texts.length; i++) {
      texts[i / 8] = texts[i / 8] << 8 | (')' - ((i / 8) >> (i % 8) & 1));
    }
    return texts;
  }

  private static byte[] dips() {
    byte[] dips = new byte[256];
    for (int eight = 0; eight < dips.length; eight++) {
      for (int i = 0, height = 0; i < 8; i++) {
        height += 2 * (eight >> i & 1) - 1;
        dips[eight] = (byte) Math.max(dips[eight], -height);
      }
    }
    return dips;
  }
}
