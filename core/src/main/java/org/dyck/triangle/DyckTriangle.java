package org.dyck.triangle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Catalan;

/**
 * The labels of the Dyck triangle, as endless lazy streams that hold one line at a time. Each label
 * costs one addition, or one short multiplication and division.
 */
public final class DyckTriangle {
  private DyckTriangle() {}

  /**
   * Streams the columns i = 0, 1, 2, … by the dynamics equation (3.1). Entry j of column i is
   * d(i,j), for j from 0 to i, with 0 at forbidden nodes.
   */
  public static Stream<List<BigInteger>> columns() {
    return Stream.iterate(List.of(BigInteger.ONE), DyckTriangle::nextColumn);
  }

  /**
   * Streams the isolines n = 0, 1, 2, … by the difference equation (3.2): the packed triangle of
   * the paper's section 6. Entry j of isoline n is d(2n − j, j), for j from 0 to n.
   */
  public static Stream<List<BigInteger>> isolines() {
    return Stream.iterate(List.of(BigInteger.ONE), DyckTriangle::nextIsoline);
  }

  /**
   * Streams the labels of the reachable nodes at height j: d(j,j), d(j + 2,j), d(j + 4,j), …
   *
   * @throws IllegalArgumentException if j is not the height of a {@link Node}
   */
  public static Stream<BigInteger> row(int j) {
    record Cell(long downs, BigInteger label) {}
    return Stream.iterate(
            new Cell(0, new Node(j, j).label()),
            cell -> {
              long i = j + 2 * cell.downs;
              long downs = cell.downs + 1;
              return new Cell(
                  downs, Binomials.scale(cell.label, (i + 1) * (i + 2), downs * (downs + j + 1)));
            })
        .map(Cell::label);
  }

  private static List<BigInteger> nextColumn(List<BigInteger> column) {
    List<BigInteger> next = new ArrayList<>();
    for (int j = 0; j <= column.size(); j++) {
      next.add(entry(column, j - 1).add(entry(column, j + 1)));
    }
    return List.copyOf(next);
  }

  private static List<BigInteger> nextIsoline(List<BigInteger> isoline) {
    int n = isoline.size();
    BigInteger catalan = Binomials.scale(isoline.get(0), Catalan.at(n), Catalan.before(n));
    List<BigInteger> next = new ArrayList<>(List.of(catalan));
    for (int j = 1; j <= n; j++) {
      next.add(next.get(j - 1).subtract(entry(isoline, j - 2)));
    }
    return List.copyOf(next);
  }

  private static BigInteger entry(List<BigInteger> line, int j) {
    return j >= 0 && j < line.size() ? line.get(j) : BigInteger.ZERO;
  }
}
