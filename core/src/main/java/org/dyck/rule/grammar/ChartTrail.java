package org.dyck.rule.grammar;

import org.dyck.rule.words.Language;

/** A trail through the words of a grammar. It needs to know only which lengths are possible. */
final class ChartTrail implements Language.Trail {
  private final Network network;
  private final ParseCounts lengths;
  private final Chart[] charts;
  private final int[] word;

  /** The charts up to this place belong to the letters that stand in the word. */
  private int valid;

  /** The items that have been made, as a measure of the work. */
  long work;

  ChartTrail(Network network, ParseCounts lengths, int length) {
    this.network = network;
    this.lengths = lengths;
    charts = new Chart[length + 1];
    word = new int[length];
    charts[0] = lengths.prepare(new Chart(network), length);
  }

  Chart chart(int place) {
    for (; valid < place; valid++) {
      charts[valid + 1] =
          lengths.prepare(new Chart(charts[valid], word[valid]), word.length - valid - 1);
      work += charts[valid + 1].items.size() + 4;
    }
    return charts[place];
  }

  int[] word() {
    return word.clone();
  }

  @Override
  public int choose(int place, int from, boolean up) {
    int best = -1;
    for (Chart.Item item : chart(place).items) {
      int[] edges = network.letters[item.state()];
      for (int e = 0; e < edges.length; e += 3) {
        int letter = up ? Math.max(from, edges[e]) : Math.min(from, edges[e + 1]);
        if (letter >= edges[e]
            && letter <= edges[e + 1]
            && (best < 0 || (up ? letter < best : letter > best))
            && lengths.ways(item, edges[e + 2], word.length - place - 1).signum() > 0) {
          best = letter;
        }
      }
    }
    if (best >= 0) {
      word[place] = best;
      valid = place;
    }
    return best;
  }

  /** Returns the least letter above the one at a place that the items there treat differently. */
  int nextDifferent(int place) {
    int next = Integer.MAX_VALUE;
    for (Chart.Item item : chart(place).items) {
      int[] edges = network.letters[item.state()];
      for (int e = 0; e < edges.length; e += 3) {
        int border = edges[e] > word[place] ? edges[e] : edges[e + 1] + 1;
        next = border > word[place] ? Math.min(next, border) : next;
      }
    }
    return next;
  }
}
