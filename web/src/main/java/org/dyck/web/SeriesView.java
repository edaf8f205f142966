package org.dyck.web;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.text.Quote;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.limit.LimitException;
import org.dyck.picture.Picture;
import org.dyck.series.Range;
import org.dyck.series.family.Numbering;

/**
 * What the first view shows of a series that a rule gives or narrows: its counts by size, its first
 * words, and a sample.
 */
final class SeriesView {
  /** The keys of a request that it depends on, besides the series. */
  static final List<String> KEYS = List.of("sample-size", "seed", "rows");

  private static final int WORDS = 10;

  /** The longest path that is drawn beside its word. */
  private static final int PICTURED_LETTERS = 40;

  private SeriesView() {}

  static <W> Map<String, Object> answer(
      Dialect<W> dialect, int limit, UnaryOperator<String> request) {
    Numbering<W> numbering = dialect.numbering;
    int rows = Fields.number("rows", request, Integer.MAX_VALUE);
    int size = sampleSize(numbering, limit, request);
    int last = Math.min(limit, numbering.lastSize());
    List<List<?>> counts = new ArrayList<>();
    List<List<String>> first = new ArrayList<>();
    int next = 1;
    for (; next <= last && counts.size() < rows; next++) {
      if (numbering.hasWords(next)) {
        Range<W> range = dialect.series.range(next);
        counts.add(List.of(next, numbering.isCountable() ? range.count() : "not counted"));
        range.stream()
            .limit((long) WORDS - first.size())
            .map(word -> entry(dialect, word))
            .forEach(first::add);
      }
    }

    List<Message> doubts = new ArrayList<>(dialect.doubts(List.of()));
    Stream.of(numbering.ambiguity(), numbering.caveat())
        .filter(Objects::nonNull)
        .map(Message::of)
        .forEach(doubts::add);
    List<List<String>> sample = List.of();
    try {
      sample =
          dialect
              .series
              .range(size)
              .sample(seed(request))
              .limit(WORDS)
              .map(word -> entry(dialect, word))
              .toList();
    } catch (IllegalArgumentException e) {
      // The rest is still shown, and with it the field of a bad seed.
      doubts.add(Problem.of(e).message());
    }
    return Map.of(
        "counts",
        counts,
        "rest",
        next <= last ? "more" : next <= numbering.lastSize() ? "past the limit" : "",
        "first",
        first,
        "sampleSize",
        size,
        "sample",
        sample,
        "doubts",
        doubts.stream().map(Fields::parts).toList());
  }

  /**
   * Returns the first size that has words from the one that is asked for on, or else the last
   * before it.
   */
  static int sampleSize(Numbering<?> numbering, int limit, UnaryOperator<String> request) {
    int last = Math.min(limit, numbering.lastSize());
    int from =
        Math.max(1, Math.min(last, Fields.number("sample-size", request, Integer.MAX_VALUE)));
    return IntStream.concat(
            IntStream.rangeClosed(from, last), IntStream.range(1, from).map(back -> from - back))
        .filter(numbering::hasWords)
        .findFirst()
        .orElseThrow(
            () ->
                last < numbering.lastSize()
                    ? new LimitException("no word of size 1 to " + limit + " keeps this rule")
                    : Problem.usage(numbering.noWords(1, Math.max(1, last), "")));
  }

  private static long seed(UnaryOperator<String> request) {
    String text = request.apply("seed").strip();
    BigInteger seed = text.matches("-?[0-9]{1,20}") ? new BigInteger(text) : null;
    Problem.refuse(
        seed == null || seed.bitLength() > Long.SIZE - (seed.signum() < 0 ? 1 : 0),
        Fields.named("seed"),
        " is a 64-bit integer, not " + Quote.excerpt(text, 0));
    return new BigInteger(text).longValue();
  }

  /** Returns a word's text, its notation and its picture. */
  private static <W> List<String> entry(Dialect<W> dialect, W word) {
    String plain = dialect.plain(word);
    boolean isDrawn = WordFacts.isPath(dialect) && plain.length() <= PICTURED_LETTERS;
    return List.of(
        Spelled.of(plain).text(),
        Spelled.of(plain).notation(),
        isDrawn ? Picture.path(dialect.series, word).render(Picture.Format.SVG) : "");
  }
}
