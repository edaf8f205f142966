package org.dyck.series;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.dyck.base.text.Quote;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.Uniform;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Draws the words of a {@link Sample}. Stored seeds depend on how it uses its random longs, so that
 * may never change.
 *
 * @param <W> the type of a word
 */
final class Urn<W> implements Iterator<W> {
  private final Sample<W> sample;
  private final long wanted;
  private final RandomGenerator random;
  private final Map<Integer, Pool> pools = new HashMap<>();

  /** The first {@code open} of these sizes may still have a word. */
  private final int[] sizes;

  private int open;
  private long drawn;

  /** For a pooled sample, the size of each word by the number of words in smaller sizes. */
  private final TreeMap<BigInteger, Integer> sizeAfter = new TreeMap<>();

  private BigInteger total = BigInteger.ZERO;

  /** Prepares to draw so many words, and refuses at once if there are not enough. */
  Urn(Sample<W> sample, long wanted, RandomGenerator random) {
    this.sample = sample;
    this.wanted = wanted;
    this.random = random;
    Numbering<W> numbering = sample.series.numbering();
    sizes = numbering.sizesWithWords(sample.first, sample.last);
    open = sizes.length;
    long found = 0;
    for (int i = 0; sample.distinct && i < open && found < wanted; i++) {
      found += pool(sizes[i]).known;
    }
    if (open == 0 && wanted > 0) {
      throw new IllegalArgumentException(
          numbering.noWords(sample.first, sample.last, " to draw from"));
    } else if (sample.distinct && found < wanted) {
      throw new IllegalArgumentException(
          Quote.count(wanted)
              + " distinct words were asked for, but there "
              + (found == 1 ? "is" : "are")
              + " only "
              + Quote.count(found));
    }
    if (sample.pooled && open > 1) {
      sample.series.range(sizes[open - 1]).count();
      for (int size : sizes) {
        sizeAfter.put(total, size);
        total = total.add(withPrefix(sample.series.range(size)).count());
      }
    }
  }

  @Override
  public boolean hasNext() {
    return drawn < wanted;
  }

  @Override
  public W next() {
    drawn++;
    return total.signum() > 0 ? nextPooled() : nextBySize();
  }

  private W nextBySize() {
    while (open > 0) {
      int place = open == 1 ? 0 : (int) Uniform.below(open, random);
      if (!sample.distinct && sample.prefix.isEmpty()) {
        return sample.series.range(sizes[place]).random(random);
      }
      Pool pool = pool(sizes[place]);
      if (pool.seen.size() < pool.known) {
        return pool.next();
      }
      sizes[place] = sizes[--open];
    }
    String where =
        sample.first == sample.last
            ? "size " + sample.first
            : "sizes " + sample.first + " to " + sample.last;
    throw new IllegalArgumentException(
        "no word of " + where + " begins with " + Quote.excerpt(sample.prefix, 0));
  }

  /**
   * A size's first places stand for its words that are taken, so its chance is its share of those
   * that are left.
   */
  private W nextPooled() {
    while (true) {
      BigInteger place = Uniform.below(total, random);
      Map.Entry<BigInteger, Integer> size = requireNonNull(sizeAfter.floorEntry(place));
      Pool pool = pool(size.getValue());
      if (place.subtract(size.getKey()).compareTo(BigInteger.valueOf(pool.seen.size())) >= 0) {
        return pool.next();
      }
    }
  }

  private Pool pool(int size) {
    return pools.computeIfAbsent(size, Pool::new);
  }

  private Ranks withPrefix(Range<W> range) {
    try {
      return range.ranks(sample.prefix);
    } catch (MalformedWordException e) {
      return new Ranks(BigInteger.ZERO, BigInteger.ZERO);
    }
  }

  /** The words of one size that have the prefix. */
  private final class Pool {
    final Set<W> seen = new HashSet<>();

    /** The number of words, or at least twice as many as are wanted. */
    final long known;

    private final Range<W> range;
    private final @Nullable Ranks ranks;
    private final List<W> unseen = new ArrayList<>();

    Pool(int size) {
      range = sample.series.range(size);
      ranks = sample.prefix.isEmpty() && !sample.series.isCountable() ? null : withPrefix(range);
      long enough = 2 * Math.min(wanted, Long.MAX_VALUE / 4) + 2;
      known =
          ranks == null
              ? range.stream().limit(enough).count()
              : ranks.count().min(BigInteger.valueOf(enough)).longValue();
    }

    W next() {
      return sample.distinct ? drawNew() : draw();
    }

    private W draw() {
      return ranks == null || sample.prefix.isEmpty()
          ? range.random(random)
          : range.unrank(ranks.start().add(Uniform.below(ranks.count(), random)));
    }

    /** A repeat is drawn again until half the words are taken. The rest are listed and shuffled. */
    private W drawNew() {
      while (2L * seen.size() < known) {
        W word = draw();
        if (seen.add(word)) {
          return word;
        }
      }
      if (unseen.isEmpty()) {
        (ranks == null ? range.stream() : range.stream(ranks))
            .filter(word -> !seen.contains(word))
            .forEach(unseen::add);
      }
      int last = unseen.size() - 1;
      Collections.swap(unseen, last, last == 0 ? 0 : (int) Uniform.below(last + 1L, random));
      seen.add(unseen.get(last));
      return unseen.remove(last);
    }
  }
}
