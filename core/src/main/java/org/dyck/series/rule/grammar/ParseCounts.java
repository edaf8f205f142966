package org.dyck.series.rule.grammar;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.dyck.base.algebra.PowerSeries;
import org.dyck.base.work.Cache;
import org.dyck.base.work.Engine;
import org.dyck.base.work.Job;
import org.dyck.base.work.Progress;
import org.dyck.series.rule.automaton.Edges;
import org.dyck.series.rule.words.RuleWords;

/**
 * The parses of a {@link Network} by length, up to a bound. Safe to share between threads.
 *
 * <p>F(p) counts what leads from the state p to the end of its rule:
 *
 * <pre>F(p) = [p accepts] + Σ letters · x · F(q) + Σ F(B) · F(q)</pre>
 *
 * over the edges from p to q that read letters or call B. O(f) counts what may follow a frame f of
 * a {@link Chart}, and is Σ F(q) · O(g) over the items (q, g) that wait for it. With m letters to
 * come after it, a letter goes on in Σ [x^m] F(q) · O(g) ways, over the items (q, g) that it leads
 * to.
 *
 * <p>O depends only on what is still owed, so it is kept for all words. For the Dyck words that is
 * the height, and the series that are kept make up the paper's triangle.
 */
final class ParseCounts {
  private static final double MAX_PRODUCT_BITS = 4e9;
  private static final double MAX_STEPS = 3e8;
  private static final double MAX_BYTES = 1 << 30;

  /** The series O of some frames. It is made again if more terms are needed. */
  static final class Outside {
    private volatile PowerSeries series;
    private final Map<Long, BigInteger> coefficients = new ConcurrentHashMap<>();

    private Outside(PowerSeries series) {
      this.series = series;
    }

    private synchronized void lengthen(PowerSeries longer) {
      if (longer.terms.length > series.terms.length) {
        series = longer;
      }
    }
  }

  /** The series F of each state. */
  final PowerSeries[] inside;

  private final Network network;
  private final boolean clipped;
  private final Outside nothing;
  private final Cache<Map<List<Object>, Outside[]>> kept = new Cache<>(Engine.RULE_TABLES);

  /**
   * Takes whether to find only which lengths are possible, so that each count is just above 0 or
   * not.
   */
  ParseCounts(Network network, int bound, boolean clipped) {
    this.network = network;
    this.clipped = clipped;
    requireFeasible(bound);
    nothing = new Outside(new PowerSeries(bound + 1, 0, BigInteger.ONE));
    inside = new PowerSeries[network.order.length];
    Arrays.setAll(
        inside,
        p -> new PowerSeries(bound + 1, 0, BigInteger.valueOf(network.accepting.get(p) ? 1 : 0)));
    Map<Integer, PowerSeries> monomials = new HashMap<>();
    List<PowerSeries> unknowns = new ArrayList<>();
    for (int p : network.order) {
      Map<Integer, Integer> letters = new TreeMap<>();
      Edges edges = network.letters[p];
      for (int e = 0; e < edges.size(); e++) {
        letters.merge(edges.target(e), edges.letters(e), Integer::sum);
      }
      letters.forEach(
          (q, count) ->
              inside[p].owe(
                  monomials.computeIfAbsent(
                      count, c -> new PowerSeries(2, 1, BigInteger.valueOf(c))),
                  inside[q]));
      for (Network.Call call : network.calls[p]) {
        inside[p].owe(inside[call.rule()], inside[call.after()]);
      }
      unknowns.add(inside[p]);
    }
    solve(unknowns, bound);
  }

  private void solve(List<PowerSeries> unknowns, long bound) {
    Job.run(
        bound * bound / 2,
        job -> {
          PowerSeries.solve(unknowns, clipped, job);
          return unknowns;
        });
  }

  private void requireFeasible(int bound) {
    double bits =
        clipped
            ? 16
            : bound * (1 + Math.log(Edges.lettersOf(network.letters).size() + 1) / Math.log(2));
    double productBits = 0;
    double steps = 0;
    double memory = 0;
    for (int p = 0; p < network.order.length; p++) {
      for (Network.Call call : network.calls[p]) {
        productBits += Math.min(span(call.rule(), bound), span(call.after(), bound)) * bits;
      }
      steps += (2 * network.calls[p].length + 3 * network.letters[p].size() + 2.0) * bound;
      memory += 4.0 * bound + span(p, bound) * bits / 20;
    }
    if (productBits > MAX_PRODUCT_BITS || steps > MAX_STEPS || memory > MAX_BYTES) {
      throw RuleWords.tooLong(bound);
    }
  }

  private int span(int state, int bound) {
    return Math.max(0, Math.min(bound, network.longest[state]) - network.shortest[state] + 1);
  }

  /** Returns the ways to end a word with so many letters, once an item has gone to a state. */
  BigInteger ways(Chart.Item item, int state, int letters) {
    Outside outside = outside(item.frame());
    BigInteger known = outside.coefficients.get((long) state << 16 | letters);
    if (known == null) {
      known = inside[state].coefficient(outside.series, letters);
      if (kept.grow(known.bitLength() / Byte.SIZE + 120)) {
        outside.coefficients.put((long) state << 16 | letters, known);
      }
    }
    return known.multiply(item.ways());
  }

  /** Returns about the memory that the series F take. */
  long insideBytes() {
    long size = 0;
    for (PowerSeries series : inside) {
      size += Cache.bytesOf(series.terms);
    }
    return size;
  }

  private Outside outside(Chart.Frame frame) {
    return frame.origin < 0 ? nothing : requireNonNull(frame.outside);
  }

  /** Gives the frames that begin in a chart their series, for a word with so many letters left. */
  Chart prepare(Chart chart, int left) {
    List<Object> owed = new ArrayList<>();
    for (Chart.Frame frame : chart.frames) {
      for (Chart.Item item : frame.waiting) {
        if (item.frame().origin < chart.place) {
          Collections.addAll(owed, frame.rule, item.state(), outside(item.frame()), ways(item));
        }
      }
    }
    Outside[] outsides =
        kept.orElse(ConcurrentHashMap::new).computeIfAbsent(owed, unseen -> newOutsides(chart));
    boolean tooShort = false;
    for (int i = 0; i < outsides.length; i++) {
      chart.frames.get(i).outside = outsides[i];
      tooShort |= outsides[i].series.terms.length < left;
    }
    if (tooShort) {
      compute(chart, left);
    }
    return chart;
  }

  private BigInteger ways(Chart.Item item) {
    return clipped ? BigInteger.ONE : item.ways();
  }

  /** A rule that ends its only caller is followed by just what follows that. */
  private Outside[] newOutsides(Chart chart) {
    Outside[] outsides = new Outside[chart.frames.size()];
    for (int i = 0; i < outsides.length; i++) {
      Chart.Frame frame = chart.frames.get(i);
      Chart.Item caller = frame.waiting.get(0);
      outsides[i] =
          frame.waiting.size() == 1
                  && network.isEnd(caller.state())
                  && ways(caller).bitLength() == 1
              ? outside(caller.frame())
              : new Outside(new PowerSeries(0, 0, BigInteger.ZERO));
      frame.outside = outsides[i];
    }
    return outsides;
  }

  /**
   * A frame whose callers are known is a sum of products. Left recursion leaves equations to solve.
   */
  private void compute(Chart chart, int length) {
    IdentityHashMap<Outside, PowerSeries> open = new IdentityHashMap<>();
    List<Chart.Frame> frames = new ArrayList<>();
    for (Chart.Frame frame : chart.frames) {
      if (outside(frame).series.terms.length < length
          && open.putIfAbsent(outside(frame), new PowerSeries(length, 0, BigInteger.ZERO))
              == null) {
        frames.add(frame);
      }
    }
    List<Chart.Frame> unsolved = new ArrayList<>();
    for (Chart.Frame frame : frames) {
      PowerSeries series = requireNonNull(open.get(outside(frame)));
      boolean known = true;
      for (Chart.Item item : frame.waiting) {
        PowerSeries rest = inside[item.state()].times(ways(item));
        PowerSeries outer = open.get(outside(item.frame()));
        if (outer == null) {
          series.add(rest, outside(item.frame()).series);
        } else {
          series.owe(rest, outer);
          known = false;
        }
      }
      if (known) {
        keep(frame, requireNonNull(open.remove(outside(frame))));
      } else {
        unsolved.add(frame);
      }
    }
    unsolved.sort(Comparator.comparingInt(frame -> -network.place[frame.rule]));
    Progress.unwatched(
        () -> {
          solve(unsolved.stream().map(frame -> open.get(outside(frame))).toList(), length);
          return unsolved;
        });
    unsolved.forEach(frame -> keep(frame, requireNonNull(open.get(outside(frame)))));
  }

  private void keep(Chart.Frame frame, PowerSeries series) {
    long size = 200;
    for (int n = 0; n < series.terms.length; n++) {
      series.settle(n, clipped);
      size += series.terms[n].bitLength() / Byte.SIZE + (clipped ? 4 : 64);
    }
    if (!kept.grow(size)) {
      kept.put(new ConcurrentHashMap<>(), 0);
    }
    outside(frame).lengthen(series);
  }

  /**
   * Returns the next letters in runs, each of whose letters has the same number of words. A key is
   * the first letter of a run, which ends before the next key; the last run has no words.
   */
  Map<Integer, BigInteger> runs(Chart chart, int lettersAfter, int below) {
    TreeMap<Integer, BigInteger> runs = new TreeMap<>();
    for (Chart.Item item : chart.items) {
      Edges edges = network.letters[item.state()];
      for (int e = 0; e < edges.size() && edges.first(e) < below; e++) {
        BigInteger ways = ways(item, edges.target(e), lettersAfter);
        runs.merge(edges.first(e), ways, BigInteger::add);
        runs.merge(Math.min(below, edges.last(e) + 1), ways.negate(), BigInteger::add);
      }
    }
    BigInteger sum = BigInteger.ZERO;
    for (Map.Entry<Integer, BigInteger> run : runs.entrySet()) {
      sum = sum.add(run.getValue());
      run.setValue(sum);
    }
    return runs;
  }
}
