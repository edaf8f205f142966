package org.dyck.series.family.word;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Catalan;
import org.dyck.base.work.Engine;
import org.dyck.series.family.Growth;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.Uniform;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.ranking.ByteTables;
import org.dyck.series.ranking.CursorTrail;
import org.dyck.series.ranking.Hypergeometric;
import org.dyck.series.ranking.Ranking;
import org.dyck.series.ranking.StepSink;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/** All Dyck words, in open-first order: the paper's series. */
public final class DyckWords implements Numbering<DyckWord> {
  private static final Ranking RANKING = new Ranking();

  @Override
  public int maxSize() {
    return DyckWord.MAX_SIZE;
  }

  @Override
  public String alphabet() {
    return "()";
  }

  @Override
  public DyckWord parse(CharSequence text) {
    return DyckWord.parse(text);
  }

  @Override
  public int sizeOf(DyckWord word) {
    return word.size();
  }

  @Override
  public WalkPlan<DyckWord> plan() {
    return WalkPlan.nested(new DyckSpelling(), 2, 1, -1);
  }

  @Override
  public Numbering<DyckWord> under(int depth) {
    return new ShallowWords<>(new DyckSpelling(), depth);
  }

  @Override
  public BigInteger count(int size) {
    return size <= ByteTables.SIZE
        ? BigInteger.valueOf(ByteTables.count(size))
        : Binomials.catalan(size);
  }

  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    if (size > ByteTables.SIZE) {
      return sumBefore(size, count, 1);
    }
    long sum = 0;
    for (int smaller = 1; smaller < size; smaller++) {
      sum += ByteTables.count(smaller);
    }
    return BigInteger.valueOf(sum);
  }

  /** Returns the sum of c(k)·b^k for k from 1 to n − 1, given that term for n. */
  static BigInteger sumBefore(int n, BigInteger term, int b) {
    return Hypergeometric.sum(
        term,
        n - 1,
        term.bitLength(),
        new Hypergeometric.Steps() {
          @Override
          public void append(int i, StepSink run) {
            run.append(Catalan.before(n - i), b * Catalan.at(n - i), Catalan.before(n - i));
          }

          /** The quotient c(n)/c(n − i) is at least 4^i/n², and n² is below 2^50. */
          @Override
          public int bitsLost(int i) {
            return Math.max(0, 2 * i - 50);
          }

          @Override
          public int largestFactor() {
            return 2 * n;
          }

          @Override
          public int scale() {
            return b;
          }
        });
  }

  @Override
  public int estimateSize(BigInteger index) {
    return estimateSize(index, 1);
  }

  /** For b kinds of bracket, the words of size n number about (4b)ⁿ/(n·√(πn)). */
  static int estimateSize(BigInteger index, int b) {
    return Growth.exponential(index, 1 / Math.sqrt(Math.PI), 4.0 * b, 1.5);
  }

  @Override
  public BigInteger rank(DyckWord word, int size, BigInteger count) {
    if (Engine.BYTE_TABLES.serves(2 * size)) {
      return BigInteger.valueOf(ByteTables.rank(word.toLong(), size));
    }
    StoredTriangle triangle = StoredTriangle.covering(size);
    byte[] letters = DyckSpelling.letters(word);
    BigInteger rank = triangle == null ? null : triangle.rank(letters);
    return rank != null ? rank : RANKING.rank(new BallotCursor(2, size), letters, count);
  }

  @Override
  public DyckWord unrank(int size, BigInteger rank, BigInteger count) {
    if (Engine.BYTE_TABLES.serves(2 * size)) {
      return DyckWord.of(ByteTables.unrank(rank.longValue(), size));
    }
    StoredTriangle triangle = StoredTriangle.covering(size);
    byte[] letters = triangle == null ? null : triangle.unrank(size, rank, count);
    return DyckSpelling.word(
        letters != null ? letters : RANKING.unrank(new BallotCursor(2, size), rank, count));
  }

  @Override
  public DyckWord random(int size, RandomGenerator random, Supplier<DyckWord> byRank) {
    return DyckSpelling.word(Uniform.word(new BallotCursor(2, size), 2 * size, random));
  }

  @Override
  public void forEach(DyckWord first, int size, long words, Consumer<? super DyckWord> action) {
    if (Engine.BYTE_TABLES.serves(2 * size)) {
      long start = ByteTables.rank(first.toLong(), size);
      ByteTables.forEach(size, start, start + words, bits -> action.accept(DyckWord.of(bits)));
    } else {
      Numbering.super.forEach(first, size, words, action);
    }
  }

  @Override
  public boolean writeLines(
      DyckWord first, int size, long words, boolean up, Consumer<ByteBuffer> out) {
    return CursorTrail.writeLines(
        new BallotCursor(2, size), new DyckSpelling().places(first), alphabet(), words, up, out);
  }

  @Override
  public @Nullable DyckWord neighbour(DyckWord word, int size, boolean after) {
    BitSet openings = word.toBitSet();
    if (!after) {
      // Open the last closing bracket that has an opening one behind it.
      int offset = openings.previousClearBit(openings.length() - 1);
      if (offset < 0) {
        return null;
      }
      openings.set(offset);
      return complete(size, openings, offset + 1, false);
    }
    // Close the last opening bracket that does not start from the axis.
    int offset = word.length() - 2;
    while (offset >= 0 && openings.get(offset)) {
      offset -= 2;
    }
    if (offset < 0) {
      return null;
    }
    offset = openings.previousSetBit(offset);
    openings.clear(offset);
    return complete(size, openings, offset + 1, true);
  }

  @Override
  public DyckWord extreme(int size, String prefix, boolean first) {
    BitSet openings = new BitSet(2 * size);
    for (int i = 0, opens = 0; i < prefix.length(); i++) {
      char letter = prefix.charAt(i);
      if (letter == '(' && opens < size) {
        openings.set(i);
        opens++;
      } else if (letter != ')' || 2 * opens <= i) {
        throw Numbering.noWordBegins(size, prefix, i);
      }
    }
    return complete(size, openings, prefix.length(), first);
  }

  /** Keeps the first {@code length} letters, and opens the rest as early or as late as can be. */
  private static DyckWord complete(int size, BitSet openings, int length, boolean early) {
    openings.clear(length, 2 * size);
    int opensLeft = size - openings.cardinality();
    if (early) {
      openings.set(length, length + opensLeft);
    } else {
      for (int pair = size - opensLeft; pair < size; pair++) {
        openings.set(2 * pair);
      }
    }
    return DyckWord.of(openings);
  }
}
