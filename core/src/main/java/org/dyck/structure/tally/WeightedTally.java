package org.dyck.structure.tally;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.dyck.series.rule.walk.CellValues;
import org.dyck.series.rule.walk.Moves;
import org.jspecify.annotations.Nullable;

/**
 * Adds up the weights of a walk's words by some statistics. A weight may be long or negative, so a
 * cell keeps a plain table, where {@link WalkTally} has lines of digits.
 */
final class WeightedTally implements CellValues<Map<List<Long>, BigInteger>> {
  private final WatchedWalk walk;
  private final int first;
  private final Map<List<Long>, BigInteger> rows = new HashMap<>();

  private WeightedTally(WatchedWalk walk, int first) {
    this.walk = walk;
    this.first = first;
  }

  /**
   * Returns the rows of some sizes whose weights do not add up to 0, each with its size before its
   * values.
   */
  static List<TallyRow> rows(WatchedWalk walk, int first, int last) {
    WeightedTally tally = new WeightedTally(walk, first);
    walk.cells(last, 1).leadingToWords(first * walk.unit).sweep(tally);
    List<TallyRow> rows = new ArrayList<>();
    tally.rows.forEach((values, sum) -> rows.add(new TallyRow(values, sum)));
    rows.removeIf(row -> row.count().signum() == 0);
    return rows;
  }

  private List<Long> values(IntToLongFunction value) {
    List<Long> values = new ArrayList<>(walk.statistics.size());
    for (int k = 0; k < walk.statistics.size(); k++) {
      values.add(value.applyAsLong(k));
    }
    return values;
  }

  @Override
  public Map<List<Long>, BigInteger> start() {
    return Map.of(values(walk::start), walk.firstWeight());
  }

  @Override
  public Map<List<Long>, BigInteger> push(
      @Nullable Map<List<Long>, BigInteger> arrived,
      Map<List<Long>, BigInteger> from,
      int place,
      int node,
      Moves moves,
      int move) {
    Map<List<Long>, BigInteger> table = arrived == null ? new HashMap<>() : arrived;
    BigInteger weight = walk.weight(place, node, moves, move);
    from.forEach(
        (before, sum) ->
            table.merge(
                values(k -> walk.after(k, before.get(k), place, node, moves.first(move))),
                sum.multiply(weight),
                BigInteger::add));
    return table;
  }

  @Override
  public void finish(Map<List<Long>, BigInteger> table, int place, int node) {
    if (place >= first * walk.unit) {
      table.forEach(
          (before, sum) -> {
            List<Long> row = values(k -> walk.atEnd(k, before.get(k), place, node));
            row.add(0, (long) (place / walk.unit));
            rows.merge(row, sum.multiply(walk.lastWeight(place, node)), BigInteger::add);
          });
    }
  }
}
