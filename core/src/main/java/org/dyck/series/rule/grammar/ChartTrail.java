package org.dyck.series.rule.grammar;

import org.dyck.series.ranking.Trail;
import org.dyck.series.rule.automaton.Edges;

/** A trail through the words of a grammar. It needs to know only which lengths are possible. */
final class ChartTrail extends Trail {
  private final Network network;
  private final ParseCounts lengths;
  private final Chart[] charts;

  /** The charts up to this place belong to the letters that stand in the word. */
  private int valid;

  /** The items that have been made, as a measure of the work. */
  long work;

  ChartTrail(Network network, ParseCounts lengths, int length) {
    super(length);
    this.network = network;
    this.lengths = lengths;
    charts = new Chart[length + 1];

    charts[0] = lengths.prepare(new Chart(network), length);
  }

  Chart chart(int place) {
    for (; valid < place; valid++) {
      charts[valid + 1] =
          lengths.prepare(new Chart(charts[valid], letters[valid]), letters.length - valid - 1);
      work += charts[valid + 1].items.size() + 4;
    }
    return charts[place];
  }

  @Override
  protected int choose(int place, int from, boolean up) {
    int best = -1;
    for (Chart.Item item : chart(place).items) {
      Edges edges = network.letters[item.state()];
      for (int e = 0; e < edges.size(); e++) {
        int letter = up ? Math.max(from, edges.first(e)) : Math.min(from, edges.last(e));
        if (letter >= edges.first(e)
            && letter <= edges.last(e)
            && (best < 0 || (up ? letter < best : letter > best))
            && lengths.ways(item, edges.target(e), letters.length - place - 1).signum() > 0) {
          best = letter;
        }
      }
    }
    if (best >= 0) {
      letters[place] = best;
      valid = place;
    }
    return best;
  }

  /** Returns the least letter above the one at a place that the items there treat differently. */
  int nextDifferent(int place) {
    int next = Integer.MAX_VALUE;
    for (Chart.Item item : chart(place).items) {
      Edges edges = network.letters[item.state()];
      for (int e = 0; e < edges.size(); e++) {
        int border = edges.first(e) > letters[place] ? edges.first(e) : edges.last(e) + 1;
        if (border > letters[place]) {
          next = Math.min(next, border);
        }
      }
    }
    return next;
  }

  /** Returns the letters that have been chosen, which fill the whole length. */
  int[] chosen() {
    return letters.clone();
  }
}
