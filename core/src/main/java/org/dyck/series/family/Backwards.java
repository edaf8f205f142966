package org.dyck.series.family;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A family over the reversed alphabet, which turns each size around: close-first order.
 *
 * @param <W> the type of a word
 */
public record Backwards<W>(Numbering<W> forward) implements Numbering<W> {
  @Override
  public int maxSize() {
    return forward.maxSize();
  }

  @Override
  public String alphabet() {
    return new StringBuilder(forward.alphabet()).reverse().toString();
  }

  @Override
  public W parse(CharSequence text) {
    return forward.parse(text);
  }

  @Override
  public int sizeOf(W word) {
    return forward.sizeOf(word);
  }

  @Override
  public BigInteger count(int size) {
    return forward.count(size);
  }

  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    return forward.countBefore(size, count);
  }

  @Override
  public int estimateSize(BigInteger index) {
    return forward.estimateSize(index);
  }

  @Override
  public BigInteger rank(W word, int size, BigInteger count) {
    return count.subtract(ONE).subtract(forward.rank(word, size, count));
  }

  @Override
  public W unrank(int size, BigInteger rank, BigInteger count) {
    return forward.unrank(size, count.subtract(ONE).subtract(rank), count);
  }

  @Override
  public @Nullable W neighbour(W word, int size, boolean after) {
    return forward.neighbour(word, size, !after);
  }

  @Override
  public @Nullable W extreme(int size, String prefix, boolean first) {
    return forward.extreme(size, prefix, !first);
  }

  @Override
  public W random(int size, RandomGenerator random, Supplier<W> byRank) {
    return forward.random(size, random, byRank);
  }

  @Override
  public boolean writeLines(W first, int size, long words, boolean up, Consumer<ByteBuffer> out) {
    return forward.writeLines(first, size, words, !up, out);
  }

  @Override
  public Iterator<BigInteger> counts(int first) {
    return forward.counts(first);
  }

  @Override
  public int minSize() {
    return forward.minSize();
  }

  @Override
  public int lastSize() {
    return forward.lastSize();
  }

  @Override
  public boolean hasWords(int size) {
    return forward.hasWords(size);
  }
}
