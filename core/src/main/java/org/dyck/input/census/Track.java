package org.dyck.input.census;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dyck.base.arithmetic.Products;
import org.dyck.input.reader.Window;

/**
 * The mean weight of each topology along the trees, or along their windows. Positions fall into
 * bins of one width, which doubles as the axis grows, so the memory is bounded. Where no tree was
 * counted there is no bin.
 */
public final class Track {
  private static final int MAX_BINS = 720;
  private static final int MAX_ENTRIES = 500_000;

  /** Weights are plotted as doubles, so those past 2 to this power are cut to it. */
  private static final int MAX_EXPONENT = 900;

  /** The part of a bin that trees cover, and a topology's height there from 0 to 1. */
  public record Bar(Window window, double height) {}

  private static final class Bin {
    final Map<Object, Double> sums = new HashMap<>();
    double cover;
    double total;
    long start = Long.MAX_VALUE;
    long end = Long.MIN_VALUE;

    void include(long from, long to, double moreCover, double moreTotal) {
      start = Math.min(start, from);
      end = Math.max(end, to);
      cover += moreCover;
      total += moreTotal;
    }
  }

  private final boolean byPosition;
  private final boolean weighs;
  private final Map<String, Window> extents = new LinkedHashMap<>();
  private final Map<String, Map<Long, Bin>> bins = new HashMap<>();
  private long length;
  private long width = 1;
  private long entries;

  Track(boolean byPosition, boolean weighs) {
    this.byPosition = byPosition;
    this.weighs = weighs;
  }

  /** Makes the axis reach over a window, whether or not its tree is counted. */
  void reach(Window window) {
    Window old = extents.get(window.scaffold());
    Window wider =
        old == null
            ? window
            : new Window(
                old.scaffold(),
                Math.min(old.start(), window.start()),
                Math.max(old.end(), window.end()));
    extents.put(window.scaffold(), wider);
    length += wider.length() - (old == null ? 0 : old.length());
  }

  void add(Window window, Map<Object, BigInteger> ways, Weight weight) {
    while (length > MAX_BINS * width || (entries > MAX_ENTRIES && width < length)) {
      widen();
    }
    // A window's weight is its width on the axis. Any other weight is a height.
    double height = byPosition ? 1 : heightOf(weight);
    double all = Products.log2(ways.values().stream().reduce(BigInteger.ZERO, BigInteger::add));
    Map<Long, Bin> along = bins.computeIfAbsent(window.scaffold(), unseen -> new HashMap<>());
    for (long place = binOf(window.start()); place <= binOf(window.end()); place++) {
      long from = Math.max(window.start(), place * width + 1);
      long to = Math.min(window.end(), (place + 1) * width);
      double cover = (double) (to - from + 1) / (weighs ? 1.0 : (double) window.length());
      Bin bin = along.computeIfAbsent(place, unseen -> new Bin());
      bin.include(from, to, cover, cover * height);
      entries -= bin.sums.size();
      ways.forEach(
          (item, some) ->
              bin.sums.merge(
                  item, cover * height * Math.pow(2, Products.log2(some) - all), Double::sum));
      entries += bin.sums.size();
    }
  }

  private static double heightOf(Weight weight) {
    return weight.numerator().signum() == 0
        ? 0
        : Math.pow(2, Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, weight.log2())));
  }

  private long binOf(long position) {
    return Math.floorDiv(position - 1, width);
  }

  private void widen() {
    width *= 2;
    entries = 0;
    for (Map.Entry<String, Map<Long, Bin>> scaffold : bins.entrySet()) {
      Map<Long, Bin> wider = new HashMap<>();
      scaffold
          .getValue()
          .forEach(
              (place, bin) -> {
                Bin both = wider.computeIfAbsent(place >> 1, unseen -> new Bin());
                both.include(bin.start, bin.end, bin.cover, bin.total);
                bin.sums.forEach((item, sum) -> both.sums.merge(item, sum, Double::sum));
              });
      scaffold.setValue(wider);
      wider.values().forEach(bin -> entries += bin.sums.size());
    }
  }

  /** Returns whether the axis is a genome, and not the numbers of the trees. */
  public boolean isByPosition() {
    return byPosition;
  }

  /** Returns the stretches that make up the axis, one for each scaffold. */
  public List<Window> extents() {
    return List.copyOf(extents.values());
  }

  /** Returns the length of the axis. */
  public long length() {
    return length;
  }

  /** Returns the positions or the trees in a bin. */
  public long width() {
    return width;
  }

  /** Returns the weight that a bar of height 1 stands for. */
  public double scale() {
    double most = 0;
    for (Map<Long, Bin> along : bins.values()) {
      for (Bin bin : along.values()) {
        most = Math.max(most, bin.total / bin.cover);
      }
    }
    return most;
  }

  /**
   * Returns a topology's bars along the axis. A bar of height 0 stands where there are only other
   * topologies.
   */
  public List<Bar> bars(Object topology) {
    double scale = scale();
    List<Bar> bars = new ArrayList<>();
    for (String scaffold : extents.keySet()) {
      for (Bin bin : new TreeMap<>(bins.getOrDefault(scaffold, Map.of())).values()) {
        bars.add(
            new Bar(
                new Window(scaffold, bin.start, bin.end),
                bin.sums.getOrDefault(topology, 0.0) / bin.cover / scale));
      }
    }
    return bars;
  }
}
