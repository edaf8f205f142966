package org.dyck.structure.tally;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.work.Parallel;
import org.dyck.series.rule.automaton.Automaton;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.syntax.Ints;
import org.dyck.series.rule.walk.CellValues;
import org.dyck.series.rule.walk.Moves;
import org.jspecify.annotations.Nullable;

/**
 * Counts the words of a walk by some statistics, for many sizes in one pass. At each cell, the
 * widest statistic that adds up runs along {@link CountLine}s, and the values of the others are the
 * key of a line.
 */
public final class WalkTally implements CellValues<WalkTally.Bundle> {
  /** A digit has at most so many bits, and its long has room for about a thousand times that. */
  private static final int MOST_DIGIT_BITS = 52;

  private static final int ROOM_BITS = 62;

  /** With fewer digits than this at a place, a second thread does not pay. */
  private static final long PARALLEL_DIGITS = 40_000;

  /** The paths that lead to one cell. */
  static final class Bundle {
    /** What has yet to be added up. */
    final List<Arrival> arrivals = new ArrayList<>(2);

    Map<Long, CountLine> lines = Map.of();

    /** The number of the paths, which no count is above. */
    BigInteger paths = BigInteger.ZERO;

    /** No digit is above this many times its base. */
    long load;

    /** Whether a move has left the cell. Its lines count the first move as a reader already. */
    boolean hasGoneOn;
  }

  /** The paths of a cell that go on with one of some letters. */
  private record Arrival(Bundle from, int place, int node, int letter, int letters) {}

  /** The lines that add up to one, each so many times. */
  private record Terms(List<CountLine> lines, Ints times) {
    Terms() {
      this(new ArrayList<>(4), new Ints(4));
    }

    void add(CountLine line, int letters) {
      lines.add(line);
      times.add(letters);
    }
  }

  private final WatchedWalk walk;
  private final int first;

  /** The statistic that runs along the lines, or -1; and those in a key. */
  private final int along;

  private final int[] keyed;
  private final int keyBits;
  private final int digitBits;

  /** The greatest load after which any next step still fits. */
  private final long safeLoad;

  private final int degree;

  /** A place is added up in so many pieces, each with its own spare arrays. */
  private final List<Spares> spares = Stream.generate(Spares::new).limit(8).toList();

  private final List<TallyRow> rows = new ArrayList<>();

  private WalkTally(WatchedWalk walk, int first) {
    this.walk = walk;
    this.first = first;
    List<StepStatistic> statistics = walk.statistics;
    int widest = -1;
    for (int k = 0; k < statistics.size(); k++) {
      StepRule rule = statistics.get(k).rule();
      if (rule.isAdditive()
          && rule.degree > (widest < 0 ? 0 : statistics.get(widest).rule().degree)) {
        widest = k;
      }
    }
    along = widest;
    keyed =
        IntStream.range(0, statistics.size())
            .filter(k -> k != along && statistics.get(k).rule().degree > 0)
            .toArray();
    keyBits = Long.SIZE / Math.max(2, keyed.length);
    degree = TallyMethod.degree(statistics);
    int fanInBits =
        Long.SIZE
            - Long.numberOfLeadingZeros(
                fanIn(walk.walk.automaton)
                    * (walk.walk.isDeep() ? requireNonNull(walk.walk.plan).phases() + 2 : 1));
    digitBits = Math.min(MOST_DIGIT_BITS, ROOM_BITS - fanInBits);
    safeLoad = 1L << (ROOM_BITS - fanInBits - digitBits);
  }

  /**
   * Returns the rows of the sizes from {@code first} to {@code last}, each with its size before its
   * values.
   */
  public static List<TallyRow> rows(WatchedWalk walk, int first, int last) {
    WalkTally tally = new WalkTally(walk, first);
    walk.cells(last, 1).leadingToWords(first * walk.unit).sweep(tally);
    return TallyRow.merged(tally.rows);
  }

  /** Returns the most letters that lead into one state. */
  private static long fanIn(Automaton automaton) {
    long[] letters = new long[automaton.states()];
    for (int state = 0; state < letters.length; state++) {
      Edges edges = automaton.edges(state);
      for (int e = 0; e < edges.size(); e++) {
        letters[edges.target(e)] += edges.letters(e);
      }
    }
    return Math.max(1, Arrays.stream(letters).max().orElse(0));
  }

  @Override
  public Bundle start() {
    long key = 0;
    for (int slot = 0; slot < keyed.length; slot++) {
      key |= inKey(walk.start(keyed[slot]), slot);
    }
    Bundle empty = new Bundle();
    empty.lines = Map.of(key, CountLine.one(along < 0 ? 0 : (int) walk.start(along)));
    empty.paths = BigInteger.ONE;
    empty.load = 1;
    return empty;
  }

  @Override
  public Bundle push(
      @Nullable Bundle arrived, Bundle value, int place, int node, Moves moves, int move) {
    if (value.hasGoneOn) {
      for (CountLine line : value.lines.values()) {
        line.readers().incrementAndGet();
      }
    }
    value.hasGoneOn = true;
    Bundle bundle = arrived == null ? new Bundle() : arrived;
    bundle.arrivals.add(new Arrival(value, place, node, moves.first(move), moves.letters(move)));
    return bundle;
  }

  @Override
  public long work(int place) {
    return (long) Math.pow(place + 1, Math.min(4, degree + 1));
  }

  @Override
  public void settle(List<Bundle> bundles, int place) {

    // Neighbouring cells add up the same lines, which are then still in the processor's cache.
    int pieces = Math.min(bundles.size(), spares.size());
    Parallel.each(
        pieces,
        bundles.size() * (work(place) / MOST_DIGIT_BITS) > PARALLEL_DIGITS,
        piece -> {
          int end = (piece + 1) * bundles.size() / pieces;
          for (int cell = piece * bundles.size() / pieces; cell < end; cell++) {
            gather(bundles.get(cell), spares.get(piece));
          }
        });
  }

  private void gather(Bundle bundle, Spares own) {
    if (bundle.arrivals.isEmpty()) {
      return;
    }
    for (Arrival arrival : bundle.arrivals) {
      bundle.paths =
          bundle.paths.add(arrival.from.paths.multiply(BigInteger.valueOf(arrival.letters)));
      bundle.load += arrival.from.load * arrival.letters;
    }
    if (keyed.length == 0) {
      Terms terms = new Terms();
      for (Arrival arrival : bundle.arrivals) {
        terms.add(
            requireNonNull(arrival.from.lines.get(0L)).shifted(shift(arrival)), arrival.letters);
      }
      bundle.lines = Map.of(0L, sum(terms, bundle, own));
    } else {
      bundle.lines = new HashMap<>();
      termsByKey(bundle).forEach((key, terms) -> bundle.lines.put(key, sum(terms, bundle, own)));
    }
    bundle.arrivals.clear();
    if (bundle.load > safeLoad) {
      bundle.load = 1;
    }
  }

  private Map<Long, Terms> termsByKey(Bundle bundle) {
    Map<Long, Terms> byKey = new HashMap<>();
    for (Arrival arrival : bundle.arrivals) {
      int shift = shift(arrival);
      for (Map.Entry<Long, CountLine> line : arrival.from.lines.entrySet()) {
        byKey
            .computeIfAbsent(keyAfter(line.getKey(), arrival), unseen -> new Terms())
            .add(line.getValue().shifted(shift), arrival.letters);
      }
    }
    return byKey;
  }

  private int shift(Arrival arrival) {
    return along < 0 ? 0 : (int) walk.after(along, 0, arrival.place, arrival.node, arrival.letter);
  }

  private CountLine sum(Terms terms, Bundle bundle, Spares own) {
    boolean carries = bundle.load > safeLoad;
    if (terms.lines.size() == 1 && terms.times.get(0) == 1 && !carries) {
      return terms.lines.get(0);
    }
    CountLine line =
        CountLine.sum(terms.lines, terms.times, bundle.paths.bitLength() / digitBits + 1, own);
    if (carries) {
      line.carry(digitBits);
    }
    return line;
  }

  private long keyAfter(long key, Arrival arrival) {
    long next = 0;
    for (int slot = 0; slot < keyed.length; slot++) {
      next |=
          inKey(
              walk.after(
                  keyed[slot], valueIn(key, slot), arrival.place, arrival.node, arrival.letter),
              slot);
    }
    return next;
  }

  /**
   * Within the limits, the fewer the values in a key, the greater they may be, and each fits its
   * part with a sign.
   */
  private long inKey(long value, int slot) {
    return (value & ((1L << keyBits) - 1)) << (keyBits * slot);
  }

  private long valueIn(long key, int slot) {
    return key << (Long.SIZE - keyBits * (slot + 1)) >> (Long.SIZE - keyBits);
  }

  @Override
  public void finish(Bundle bundle, int place, int node) {
    if (place < first * walk.unit) {
      return;
    }
    long[] values = new long[walk.statistics.size()];
    bundle.lines.forEach(
        (key, line) -> {
          for (int slot = 0; slot < keyed.length; slot++) {
            values[keyed[slot]] = valueIn(key, slot);
          }
          for (int i = 0; i < line.length(); i++) {
            BigInteger count = line.count(i, digitBits);
            if (count.signum() > 0) {
              List<Long> row = new ArrayList<>(List.of((long) (place / walk.unit)));
              for (int k = 0; k < values.length; k++) {
                row.add(
                    walk.atEnd(k, k == along ? (long) line.least() + i : values[k], place, node));
              }
              rows.add(new TallyRow(row, count));
            }
          }
        });
  }
}
