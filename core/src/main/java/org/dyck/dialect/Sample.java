package org.dyck.dialect;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.dyck.family.SplitMix;
import org.dyck.family.Uniform;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * The random words that a seed stands for. Each draws its size first, evenly among those that have
 * a word left, and then a uniform word of that size. With one size, no prefix and repeats allowed,
 * they are those of {@link Range#sample}. Stored seeds depend on how this class draws.
 *
 * @param <W> the type of a word
 */
public final class Sample<W> {
  private final Dialect<W> dialect;
  private final Sizes sizes;
  private final String prefix;
  private final boolean distinct;
  private final long wanted;
  private final RandomGenerator random;
  private final Map<Integer, Pool> pools = new HashMap<>();

  /** The first {@code open} of these may still have a word. */
  private final int[] candidates;

  private int open;

  /** Prepares to draw so many words, and refuses at once if there are not enough. */
  public Sample(
      Dialect<W> dialect, Sizes sizes, String prefix, boolean distinct, long wanted, long seed) {
    this.dialect = dialect;
    this.sizes = sizes;
    this.prefix = prefix;
    this.distinct = distinct;
    this.wanted = wanted;
    random = new SplitMix(seed);
    candidates = sizes.withWords(dialect.numbering);
    open = candidates.length;
    long found = 0;
    for (int i = 0; distinct && i < open && found < wanted; i++) {
      found += pool(candidates[i]).known;
    }
    if (open == 0 && wanted > 0) {
      throw new IllegalArgumentException(sizes.noWords(dialect.numbering, " to draw from"));
    } else if (distinct && found < wanted) {
      throw new IllegalArgumentException(
          Quote.count(wanted)
              + " distinct words were asked for, but there "
              + (found == 1 ? "is" : "are")
              + " only "
              + Quote.count(found));
    }
  }

  /** Draws the next word. */
  public W next() {
    while (open > 0) {
      int place = open == 1 ? 0 : (int) Uniform.below(open, random);
      if (!distinct && prefix.isEmpty()) {
        return dialect.series.range(candidates[place]).random(random);
      }
      Pool pool = pool(candidates[place]);
      if (pool.seen.size() < pool.known) {
        return distinct ? pool.drawNew() : pool.draw();
      }
      candidates[place] = candidates[--open];
    }
    throw new IllegalArgumentException(sizes.noWordBegins(prefix));
  }

  private Pool pool(int size) {
    return pools.computeIfAbsent(size, Pool::new);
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
      range = dialect.series.range(size);
      ranks =
          prefix.isEmpty() && !dialect.numbering.isCountable()
              ? null
              : dialect.withPrefix(range, prefix);
      long enough = 2 * wanted + 2;
      known =
          ranks == null
              ? range.stream().limit(enough).count()
              : ranks.count().min(BigInteger.valueOf(enough)).longValue();
    }

    W draw() {
      return ranks == null || prefix.isEmpty()
          ? range.random(random)
          : range.unrank(ranks.start().add(Uniform.below(ranks.count(), random)));
    }

    /** A repeat is drawn again until half the words are taken. The rest are listed and shuffled. */
    W drawNew() {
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
