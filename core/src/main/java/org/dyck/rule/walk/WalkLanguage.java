package org.dyck.rule.walk;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import org.dyck.rule.automaton.Departure;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.words.Horizon;
import org.dyck.rule.words.Language;
import org.dyck.work.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The words of a {@link Walk}. It keeps the lattices that it has made, within a quarter of the
 * heap.
 */
public final class WalkLanguage implements Language {
  private final Walk walk;
  private final int limit;
  private final IntSupplier longest;
  private final Horizon<BitSet> lengths;
  private final Horizon<BigInteger[]> counts;
  private final Map<Integer, Lattice> lattices = new ConcurrentHashMap<>();
  private long bytes;

  public WalkLanguage(Walk walk, int limit, IntSupplier longest) {
    this.walk = walk;
    this.limit = limit;
    this.longest = longest;
    lengths = new Horizon<>(limit, walk::lengths);
    counts = new Horizon<>(limit, walk::counts);
  }

  @Override
  public int limit() {
    return limit;
  }

  @Override
  public int longest() {
    return longest.getAsInt();
  }

  @Override
  public LetterSet letters() {
    return LetterSet.ofEdges(walk.automaton.edges);
  }

  /** The heights are left to the family that is narrowed, which names their faults better. */
  @Override
  public @Nullable Departure departure(int[] word) {
    return walk.automaton.departure(word);
  }

  @Override
  public boolean hasWords(int length) {
    return lengths.upTo(length).get(length);
  }

  @Override
  public BigInteger count(int length) {
    return counts.upTo(length)[length];
  }

  @Override
  public BigInteger rank(int[] word) {
    return lattice(word.length).rank(word);
  }

  @Override
  public int[] unrank(int length, BigInteger rank) {
    return lattice(length).unrank(rank);
  }

  @Override
  public int[] random(int length, RandomGenerator random) {
    return lattice(length).random(random);
  }

  @Override
  public Trail trail(int length) {
    return lattice(length).trail();
  }

  private Lattice lattice(int length) {
    Lattice lattice = lattices.get(length);
    return lattice != null ? lattice : make(length);
  }

  private synchronized Lattice make(int length) {
    Lattice lattice = lattices.get(length);
    if (lattice == null) {
      lattice = new Lattice(walk, length, Parallel.memoryForTables());
      bytes += lattice.bytes;
      if (bytes > Parallel.memoryForTables()) {
        lattices.clear();
        bytes = lattice.bytes;
      }
      lattices.put(length, lattice);
    }
    return lattice;
  }
}
