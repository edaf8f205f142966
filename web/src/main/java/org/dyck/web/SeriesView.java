package org.dyck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dyck.dialect.Dialect;
import org.dyck.family.Numbering;
import org.dyck.limit.LimitException;
import org.dyck.series.Range;

/**
 * What the first view shows of a series that a rule gives or narrows: its counts by size, its first
 * words, and a sample.
 */
final class SeriesView {
  /** The largest size of such a series on the page. */
  static final int MAX_SIZE = 300;

  private static final int ROWS = 10;

  private SeriesView() {}

  static <W> Map<String, Object> answer(
      Dialect<W> dialect, int limit, UnaryOperator<String> request) {
    Numbering<W> numbering = dialect.numbering;
    int last = Math.min(limit, numbering.lastSize());
    List<List<?>> counts = new ArrayList<>();
    List<String> first = new ArrayList<>();
    for (int size = 1; size <= last && counts.size() < ROWS; size++) {
      if (numbering.hasWords(size)) {
        Range<W> range = dialect.series.range(size);
        counts.add(List.of(size, numbering.isCountable() ? range.count() : "not counted"));
        range.stream().limit((long) ROWS - first.size()).map(dialect::plain).forEach(first::add);
      }
    }
    if (counts.isEmpty()) {
      throw new LimitException("no word of size 1 to " + limit + " keeps this rule");
    }
    String asked = request.apply("sampleSize");
    int size =
        nearest(
            numbering,
            asked.matches("\\d{1,9}") ? Math.max(1, Math.min(last, Integer.parseInt(asked))) : 1,
            last);
    long seed = Long.parseLong(request.apply("seed"));
    return Map.of(
        "counts", counts,
        "first", first,
        "sampleSize", size,
        "sample", dialect.series.range(size).sample(seed).limit(ROWS).map(dialect::plain).toList(),
        "doubts",
            dialect.doubts(List.of()).stream()
                .map(doubt -> "Note: " + Fields.worded(doubt))
                .toList());
  }

  /** Returns the first size from one on that has words, or else the last before it. */
  private static int nearest(Numbering<?> numbering, int from, int last) {
    return IntStream.concat(
            IntStream.rangeClosed(from, last), IntStream.range(1, from).map(back -> from - back))
        .filter(numbering::hasWords)
        .findFirst()
        .orElseThrow();
  }
}
