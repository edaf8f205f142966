package org.dyck.web;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.dyck.notation.DotBracket;
import org.dyck.notation.Letters;
import org.dyck.notation.Notation;
import org.dyck.notation.Numerals;
import org.dyck.picture.Picture;
import org.dyck.series.DyckSeries;
import org.dyck.series.Explanation;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.series.Series;
import org.dyck.structure.Statistic;
import org.dyck.text.Quote;
import org.dyck.text.Require;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/** What the first view shows: a word or an index, and all that follows from it. */
final class WordView {
  /** The page's limits, set by what a browser does in a few seconds. */
  private static final int MAX_DYCK_SIZE = 20_000;

  private static final int MAX_OTHER_SIZE = 500;

  /** More digits than any index within those limits has. */
  private static final int MAX_DIGITS = 12_050;

  static final List<Notation> NOTATIONS =
      List.of(
          Notation.BINARY,
          Notation.STEPS,
          Notation.DECIMAL,
          Notation.CLOSINGS,
          Notation.NEWICK,
          Notation.BINARY_NEWICK,
          Notation.AREA_SEQUENCE,
          Notation.PERMUTATION_312,
          Notation.NONCROSSING_PARTITION,
          Notation.TRIANGULATION);

  private final UnaryOperator<String> request;
  private final DoubleConsumer progress;
  private final Order order;
  private final Map<String, Object> answer = new HashMap<>();

  WordView(UnaryOperator<String> request, DoubleConsumer progress) {
    this.request = request;
    this.progress = progress;
    this.order =
        switch (request.apply("order")) {
          case "open-first" -> Order.OPEN_FIRST;
          case "close-first" -> Order.CLOSE_FIRST;
          default ->
              throw new IllegalArgumentException("the order must be open-first or close-first");
        };
  }

  Map<String, Object> answer() {
    String family = request.apply("family");
    String depthText = request.apply("depth");
    int depth =
        depthText.isEmpty() ? Integer.MAX_VALUE : number("the depth", depthText, Integer.MAX_VALUE);
    if (!family.equals("dyck")
        && (order != Order.OPEN_FIRST || !(depthText.isEmpty() || family.equals("brackets")))) {
      throw new IllegalArgumentException(
          "this family has one order, and only brackets have a depth");
    }
    switch (family) {
      case "dyck" -> {
        if (depthText.isEmpty()) {
          DyckWord word =
              find(DyckSeries.of(order), text -> Notation.detect(text).parse(text), MAX_DYCK_SIZE);
          describe(word);
          explain(word);
        } else {
          describe(DyckWord.parse(find(Families.boundedDepth(depth, order), false)));
        }
      }
      case "brackets" -> find(brackets(depth), false);
      case "motzkin" -> find(Families.motzkin(), true);
      case "truncated-motzkin" -> find(Families.truncatedMotzkin(), true);
      case "natural" -> find(Families.natural(), false);
      default ->
          throw new IllegalArgumentException(
              "the family " + Quote.excerpt(family, 0) + " is not known");
    }
    return answer;
  }

  /** Reads a small number of the form. */
  static int number(String name, String text, int most) {
    BigInteger number = Numerals.parse(text, 12);
    return Require.within(name, number, 0, most);
  }

  private Series<String> brackets(int depth) {
    try {
      return Families.brackets(request.apply("brackets"), depth);
    } catch (MalformedWordException e) {
      // Its position is not one in the word.
      throw new IllegalArgumentException(e.reason(), e);
    }
  }

  private String find(Series<String> series, boolean motzkin) {
    return find(
        series,
        text -> motzkin ? DotBracket.parse(text, series) : Letters.parse(text, series),
        MAX_OTHER_SIZE);
  }

  /** Finds the word that the request asks for, and its numbers. */
  private <W> W find(Series<W> plain, Function<String, W> reader, int limit) {
    Series<W> series = plain.withProgress(progress);
    String text = request.apply("text");
    String source = request.apply("source");
    BigInteger index = source.equals("index") ? index(series, text, limit) : null;
    W word =
        switch (source) {
          case "index" -> series.word(requireNonNull(index));
          case "next" -> series.next(reader.apply(text));
          case "prev" -> series.prev(reader.apply(text));
          case "random" ->
              series
                  .range(size(number("the size", text, Integer.MAX_VALUE), limit))
                  .random(new Random());
          default -> reader.apply(text);
        };
    Range<W> range = series.rangeOf(word);
    size(range.size(), limit);
    answer.put("word", word);
    answer.put("size", range.size());
    answer.put("count", range.count());
    BigInteger relative = BigInteger.ONE;
    if (range.size() > 0) {
      index = index == null ? series.index(word) : index;
      answer.put("index", index);
      relative = index.subtract(range.firstIndex()).add(BigInteger.ONE);
    }
    answer.put("relative", relative);
    answer.put("rank", relative.subtract(BigInteger.ONE));
    return word;
  }

  private static BigInteger index(Series<?> series, String text, int limit) {
    BigInteger index = Numerals.parse(text, MAX_DIGITS);
    if (!(series instanceof DyckSeries)
        && index.bitLength() > 20
        && index.compareTo(series.range(limit + 1).firstIndex()) >= 0) {
      throw pastLimit(limit);
    }
    return index;
  }

  private static int size(int size, int limit) {
    if (size > limit) {
      throw pastLimit(limit);
    }
    return size;
  }

  private static IllegalArgumentException pastLimit(int limit) {
    return new IllegalArgumentException(
        "this word is past the page's limit for its family, size " + Quote.count(limit));
  }

  private void describe(DyckWord word) {
    answer.put(
        "statistics",
        Arrays.stream(Statistic.values())
            .map(statistic -> List.of(statistic, statistic.of(word)))
            .toList());
    answer.put("path", Picture.path(word).render(Picture.Format.SVG));
    if (word.size() <= Picture.MAX_SIZE) {
      answer.put(
          "notations",
          NOTATIONS.stream().map(notation -> List.of(notation, notation.format(word))).toList());
      answer.put("tree", Picture.tree(word).render(Picture.Format.SVG));
      answer.put("arcs", Picture.arcs(word).render(Picture.Format.SVG));
    }
  }

  private void explain(DyckWord word) {
    if (word.size() == 0 || word.size() > Picture.MAX_LABELLED_SIZE) {
      return;
    }
    Explanation explanation = DyckSeries.of(order).explain(word);
    int all = explanation.jumps().size();
    String step = request.apply("step");
    int ringed = step.isEmpty() ? all : number("the step", step, all);
    answer.put("step", ringed);
    answer.put(
        "jumps",
        explanation.jumps().stream()
            .map(jump -> List.of(jump.label(), jump.node().i(), jump.node(), jump.mirror()))
            .toList());
    answer.put(
        "working",
        explanation.jumps().stream()
            .limit(ringed)
            .map(Explanation.Jump::label)
            .reduce(BigInteger.ONE, BigInteger::add));
    answer.put("triangle", Picture.jumps(explanation, ringed).render(Picture.Format.SVG));
  }
}
