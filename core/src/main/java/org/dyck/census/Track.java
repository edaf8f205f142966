package org.dyck.census;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.arithmetic.Products;

/**
 * The mean share of each topology along the order of the trees. Neighbouring bins merge as trees
 * come, so the memory is bounded.
 */
public final class Track {
  private static final int MAX_BINS = 360;
  private static final int MAX_ENTRIES = 500_000;

  private List<Map<Object, Double>> bins = new ArrayList<>();
  private long treesABin = 1;
  private long trees;
  private int entries;

  Track() {}

  void add(Map<Object, BigInteger> ways) {
    if (trees % treesABin == 0
        && bins.size() % 2 == 0
        && (bins.size() >= MAX_BINS || entries > MAX_ENTRIES)) {
      halve();
    }
    if (trees++ % treesABin == 0) {
      bins.add(new HashMap<>());
    }
    Map<Object, Double> bin = bins.get(bins.size() - 1);
    double all = Products.log2(ways.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
    entries -= bin.size();
    ways.forEach(
        (item, some) -> bin.merge(item, Math.pow(2, Products.log2(some) - all), Double::sum));
    entries += bin.size();
  }

  private void halve() {
    List<Map<Object, Double>> wider = new ArrayList<>();
    entries = 0;
    for (int i = 0; i < bins.size(); i += 2) {
      Map<Object, Double> both = bins.get(i);
      bins.get(i + 1).forEach((item, share) -> both.merge(item, share, Double::sum));
      wider.add(both);
      entries += both.size();
    }
    bins = wider;
    treesABin *= 2;
  }

  /** Returns the number of trees. */
  public long trees() {
    return trees;
  }

  /** Returns the trees in each bin but the last, which may have fewer. */
  public long treesABin() {
    return treesABin;
  }

  /** Returns a topology's mean share in each bin. */
  public double[] shares(Object topology) {
    double[] shares = new double[bins.size()];
    Arrays.setAll(
        shares,
        i ->
            bins.get(i).getOrDefault(topology, 0.0)
                / (double) Math.min(treesABin, trees - i * treesABin));
    return shares;
  }
}
