package org.dyck.series.rule.walk;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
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
  private final IntSupplier longestIfUnbounded;
  private final Horizon<BitSet> lengths;
  private final Horizon<BigInteger[]> counts;
  private final Cache<Map<Integer, Lattice>> lattices = new Cache<>(Engine.RULE_TABLES);

  /** Takes also a way to find the longest word if the walk is no finite automaton. */
  public WalkWords(Walk walk, Lettering<W> lettering, IntSupplier longestIfUnbounded) {
    super(lettering, walk.limit());
    this.walk = walk;
    this.longestIfUnbounded = longestIfUnbounded;
    lengths =
        new Horizon<>(
            limit, bound -> new Cells(walk, bound).lengths(), set -> set.length() / Byte.SIZE);
    counts = new Horizon<>(limit, bound -> Counter.counts(walk, bound), Cache::bytesOf);
  }

  @Override
  protected int longest() {
    Unfolding finite = Unfolding.of(walk);
    return finite != null ? finite.longest() : longestIfUnbounded.getAsInt();
  }

  @Override
  protected boolean hasEvenLines() {
    return walk.widest() == 1;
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
    return lettering.word(lattice(length(size)).random(random));
  }

  @Override
  protected Trail trail(int length) {
    return lattice(length).trail();
  }

  private Lattice lattice(int length) {
    Lattice lattice = lattices.orElse(ConcurrentHashMap::new).get(length);
    return lattice != null ? lattice : make(length);
  }

  private synchronized Lattice make(int length) {
    Map<Integer, Lattice> known = lattices.orElse(ConcurrentHashMap::new);
    Lattice lattice = known.get(length);
    if (lattice == null) {
      lattice = new Lattice(walk, length, Cache.budget());
      if (!lattices.grow(lattice.bytes)) {
        known = lattices.put(new ConcurrentHashMap<>(), lattice.bytes);
      }
      known.put(length, lattice);
    }
    return lattice;
  }
}
