package org.dyck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Progress;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.limit.LimitException;
import org.dyck.picture.Picture;
import org.dyck.series.Range;
import org.dyck.structure.Distribution;
import org.dyck.structure.Measure;

/**
 * What the distribution view shows: the words of a size by one or two statistics, of which a mark
 * may be one.
 */
final class DistributionView {
  private static final int MAX_SIZE = 60;
  private static final int MAX_SIZE_FOR_TWO = 25;

  /** Work is given up once its first seconds show that it would take longer than this. */
  private static final int MAX_SECONDS = 20;

  private DistributionView() {}

  static Map<String, Object> answer(UnaryOperator<String> request, DoubleConsumer progress) {
    ChosenSeries chosen = ChosenSeries.of(Catalogue.STANDARD, request);
    return answer(
        chosen.dialect,
        chosen.limited(Fields.number("size", request, Integer.MAX_VALUE)),
        request,
        progress);
  }

  private static <W> Map<String, Object> answer(
      Dialect<W> dialect, int size, UnaryOperator<String> request, DoubleConsumer progress) {
    List<String> statistics =
        Stream.of(request.apply("by"), request.apply("and"))
            .filter(name -> !name.isEmpty())
            .toList();
    boolean isMarkFirst = request.apply("by").isEmpty();
    List<Measure<W>> by = new ArrayList<>(statistics.stream().map(dialect::measure).toList());
    Fields.read(Selection.NONE, List.of(Common.MARK), request).all(Common.MARK).stream()
        .map(dialect::mark)
        .forEach(mark -> by.add(isMarkFirst ? 0 : by.size(), mark));
    Problem.refuse(
        by.isEmpty(),
        "type a pattern as the ",
        Common.MARK,
        ", to count the words by its occurrences");
    Problem.refuse(
        by.size() > 2,
        "a picture takes one or two statistics, and each line of ",
        Common.MARK,
        " is one; leave one line, and set ",
        Fields.named("and"),
        " to the number of words");
    int limit = by.size() == 1 ? MAX_SIZE : MAX_SIZE_FOR_TWO;
    if (size > limit) {
      throw new LimitException(
          "this is past the page's limit for "
              + Quote.plural(by.size(), "statistic")
              + ", size "
              + limit);
    }
    dialect.requireCountable("a distribution");
    if (!dialect.numbering.hasWords(size)) {
      throw Problem.usage(Fields.named("size"), ": " + dialect.numbering.noWords(size, size, ""));
    }

    Range<W> range = dialect.series.range(size);
    Distribution distribution =
        Progress.watch(impatient(progress), () -> Distribution.of(range, by));
    StringBuilder table = new StringBuilder();
    for (Distribution.Row row : distribution.rows()) {
      row.values().forEach(value -> table.append(value).append('\t'));
      table.append(row.count()).append('\n');
    }
    return Map.of(
        "picture", Picture.distribution(distribution).render(Picture.Format.SVG),
        "count", range.count(),
        "rows", distribution.rows().size(),
        "variables",
            IntStream.range(0, by.size())
                .mapToObj(
                    i ->
                        ((isMarkFirst ? i < by.size() - statistics.size() : i >= statistics.size())
                                ? "the occurrences of "
                                : "")
                            + by.get(i))
                .toList(),
        "polynomial", distribution.polynomial(),
        "notes", dialect.doubts(statistics).stream().map(Fields::parts).toList(),
        "table", table);
  }

  private static DoubleConsumer impatient(DoubleConsumer progress) {
    long start = System.nanoTime();
    return fraction -> {
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      if (seconds > 2 && seconds > MAX_SECONDS * fraction) {
        throw new LimitException(
            "this would take longer than the page's limit of " + MAX_SECONDS + " seconds");
      }
      progress.accept(fraction);
    };
  }
}
