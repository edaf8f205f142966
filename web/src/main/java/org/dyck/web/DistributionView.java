package org.dyck.web;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dyck.limit.LimitException;
import org.dyck.option.Choice;
import org.dyck.picture.Picture;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.structure.Distribution;
import org.dyck.structure.Statistic;
import org.dyck.text.Quote;
import org.dyck.word.DyckWord;
import org.dyck.work.Progress;

/** What the distribution view shows: the Dyck words of a size by one or two statistics. */
final class DistributionView {
  private static final int MAX_SIZE = 60;
  private static final int MAX_SIZE_FOR_TWO = 25;

  /** Work is given up once its first seconds show that it would take longer than this. */
  private static final int MAX_SECONDS = 20;

  private DistributionView() {}

  static Map<String, Object> answer(UnaryOperator<String> request, DoubleConsumer progress) {
    List<Statistic> by =
        Stream.of(request.apply("by"), request.apply("and"))
            .filter(name -> !name.isEmpty())
            .map(name -> Choice.among(List.of(Statistic.values()), name))
            .toList();
    int size = WordView.number("the size", request.apply("size"), Integer.MAX_VALUE);
    int limit = by.size() == 1 ? MAX_SIZE : MAX_SIZE_FOR_TWO;
    if (size > limit) {
      throw new LimitException(
          "this is past the page's limit for "
              + Quote.plural(by.size(), "statistic")
              + ", size "
              + limit);
    }
    long start = System.nanoTime();
    DoubleConsumer watch =
        fraction -> {
          double seconds = (double) (System.nanoTime() - start) / 1e9;
          if (seconds > 2 && seconds > MAX_SECONDS * fraction) {
            throw new LimitException(
                "this would take longer than the page's limit of " + MAX_SECONDS + " seconds");
          }
          progress.accept(fraction);
        };
    Range<DyckWord> range = DyckSeries.of(Order.OPEN_FIRST).range(size);
    Distribution distribution = Progress.watch(watch, () -> Distribution.of(range, by));
    StringBuilder table = new StringBuilder();
    for (Distribution.Row row : distribution.rows()) {
      row.values().forEach(value -> table.append(value).append('\t'));
      table.append(row.count()).append('\n');
    }
    return Map.of(
        "picture", Picture.distribution(distribution).render(Picture.Format.SVG),
        "count", range.count(),
        "rows", distribution.rows().size(),
        "polynomial", distribution.polynomial(),
        "table", table);
  }
}
