package org.dyck.series.rule.walk;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.series.ranking.Trail;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.words.Departure;
import org.dyck.series.rule.words.Horizon;
import org.dyck.series.rule.words.Lettering;
import org.dyck.series.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * The words of a {@link Walk}.
 *
 * @param <W> the type of a word
 */
public final class WalkWords<W> extends RuleWords<W> {
  public final Walk walk;
  private final IntSupplier longest;
  private final Horizon<BitSet> lengths;
  private final Horizon<BigInteger[]> counts;
  private final Cache<Map<Integer, Lattice>> lattices = new Cache<>(Engine.RULE_TABLES);
  private final Cache<Map<Integer, Sampler>> samplers = new Cache<>(Engine.RULE_TABLES);

  /** Takes also a way to find the longest word . */
  public WalkWords(Walk walk, Lettering<W> lettering, IntSupplier longest) {
    super(lettering, walk.limit());
    this.walk = walk;
    this.longest = longest;
    lengths =
        new Horizon<>(
            limit, bound -> new Cells(walk, bound).lengths(), set -> set.length() / Byte.SIZE);
    counts = new Horizon<>(limit, bound -> Counter.counts(walk, bound), Cache::bytesOf);
  }

  @Override
  protected int longest() {
    return longest.getAsInt();
  }

  @Override
  protected boolean hasEvenLines() {
    return walk.widest() == 1 && !walk.isDeep();
  }

  @Override
  public LetterSet letters() {
    return walk.plan == null
        ? walk.automaton.letters()
        : LetterSet.range(0, walk.plan.steps().size() - 1);
  }

  @Override
  public @Nullable Departure departure(int[] word) {
    int node = walk.start();
    int read = 0;
    for (int next; read < word.length && (next = walk.after(node, word[read])) >= 0; read++) {
      node = next;
    }
    if (read == word.length && walk.accepts(node)) {
      return null;
    }
    Moves moves = new Moves();
    walk.moves(node, Integer.MAX_VALUE, moves);
    BitSet allowed = new BitSet();
    for (int move = 0; move < moves.size(); move++) {
      allowed.set(moves.first(move), moves.first(move) + moves.letters(move));
    }
    return new Departure(read, LetterSet.of(allowed), walk.accepts(node));
  }

  @Override
  public boolean hasWords(int size) {
    return lengths.upTo(length(size)).get(length(size));
  }

  @Override
  public BigInteger count(int size) {
    return counts.upTo(length(size))[length(size)];
  }

  @Override
  public BigInteger countToNumber(int size) {
    return lattice(length(size)).words();
  }

  @Override
  public BigInteger rank(W word, int size, BigInteger count) {
    return lattice(length(size)).rank(lettering.letters(word.toString()));
  }

  @Override
  public W unrank(int size, BigInteger rank, BigInteger count) {
    return lettering.word(lattice(length(size)).unrank(rank));
  }

  @Override
  public W random(int size, RandomGenerator random, Supplier<W> byRank) {
    Sampler sampler =
        kept(
            samplers,
            length(size),
            length -> new Sampler(cells(length), Cache.budget(), 1),
            made -> made.bytes);
    return lettering.word(sampler.draw(random));
  }

  @Override
  protected Trail trail(int length) {
    return lattice(length).trail();
  }

  private Cells cells(int length) {
    return new Cells(walk, length).leadingToWords(length);
  }

  private Lattice lattice(int length) {
    return kept(
        lattices, length, unseen -> new Lattice(cells(length), Cache.budget()), made -> made.bytes);
  }

  /** Returns a cache's table for a length, and makes it if there is none. */
  private <T> T kept(
      Cache<Map<Integer, T>> cache, int length, IntFunction<T> make, ToLongFunction<T> bytes) {
    T table = cache.orElse(ConcurrentHashMap::new).get(length);
    if (table != null) {
      return table;
    }
    synchronized (this) {
      Map<Integer, T> known = cache.orElse(ConcurrentHashMap::new);
      table = known.get(length);
      if (table == null) {
        table = make.apply(length);
        if (!cache.grow(bytes.applyAsLong(table))) {
          known = cache.put(new ConcurrentHashMap<>(), bytes.applyAsLong(table));
        }
        known.put(length, table);
      }
      return table;
    }
  }
}
