package org.dyck.web;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Problem;
import org.dyck.notation.Numerals;
import org.dyck.series.Range;
import org.dyck.series.Series;

/** What the first view shows: a word, a tree or an index, with its numbers and its series. */
final class WordView {
  /** More digits than any index within the page's limits has. */
  private static final int MAX_DIGITS = 12_050;

  private final UnaryOperator<String> request;
  private final ChosenSeries chosen;
  private final Map<String, Object> answer = new HashMap<>();
  private final List<List<Object>> notes = new ArrayList<>();

  WordView(Catalogue catalogue, UnaryOperator<String> request) {
    this.request = request;
    chosen = ChosenSeries.of(catalogue, request);
  }

  Map<String, Object> answer() {
    if (chosen.hasRule) {
      answer.put("series", chosen.overview(request));
    }
    try {
      answer(chosen.dialect);
    } catch (IllegalArgumentException e) {
      // The series is still worth showing.
      answer.putAll(Fields.error(Problem.of(e)));
      answer.put("inItem", request.apply("move").isEmpty() ? "true" : "");
    }
    return answer;
  }

  private <W> void answer(Dialect<W> dialect) {
    W word =
        switch (request.apply("move")) {
          case "next" -> dialect.series.next(given(dialect));
          case "prev" -> dialect.series.prev(given(dialect));
          case "random" -> random(dialect);
          default -> given(dialect);
        };
    Range<W> range = dialect.series.range(chosen.limited(dialect.numbering.sizeOf(word)));
    Spelled spelled = Spelled.of(dialect.plain(word));
    answer.put("word", spelled.text());
    answer.put("from", spelled.notation());
    answer.put("size", range.size());
    answer.put("notes", notes);
    if (dialect.numbering.isCountable()) {
      number(dialect.series, range, word);
    }
    answer.putAll(WordFacts.of(dialect, word, chosen.row.isUnordered(), request.apply("step")));
  }

  private <W> void number(Series<W> series, Range<W> range, W word) {
    BigInteger relative = ONE;
    if (range.size() > 0) {
      BigInteger index =
          request.apply("move").isEmpty() && answer.get("index") instanceof BigInteger known
              ? known
              : series.index(word);
      answer.put("index", index);
      relative = index.subtract(range.firstIndex()).add(ONE);
    }
    answer.put("count", range.count());
    answer.put("relative", relative);
    answer.put("rank", relative.subtract(ONE));
  }

  /**
   * Returns the word in the request. An index that was meant for another series gives way to the
   * first word.
   */
  private <W> W given(Dialect<W> dialect) {
    String text = request.apply("text");
    if (request.apply("source").equals("word")) {
      W word =
          chosen
              .reader(dialect, request.apply("from"))
              .read(text.replaceFirst("[\\r\\n]+$", ""), note -> notes.add(Fields.parts(note)));
      chosen.limited(dialect.numbering.sizeOf(word));
      return word;
    }
    BigInteger index = Numerals.parse(text, MAX_DIGITS);
    if (index.signum() == 0 && request.apply("lenient").isEmpty()) {
      throw new IllegalArgumentException("index 0 is out of range; indices start at 1");
    }
    try {
      if (index.signum() > 0) {
        chosen.limited(dialect.numbering.estimateSize(index) - 1);
      }
      W word = dialect.series.word(index);
      chosen.limited(dialect.numbering.sizeOf(word));
      answer.put("index", index);
      return word;
    } catch (IllegalArgumentException e) {
      if (request.apply("lenient").isEmpty()) {
        throw e;
      }
      answer.put("moved", "true");
      return dialect.series.stream().findFirst().orElseThrow(() -> e);
    }
  }

  private <W> W random(Dialect<W> dialect) {
    int asked = Fields.number("sample-size", request, Integer.MAX_VALUE);
    int size =
        dialect.numbering.hasWords(chosen.limited(asked))
            ? asked
            : SeriesView.sampleSize(dialect.numbering, chosen.limit, request);
    if (size != asked) {
      notes.add(List.of("size " + asked + " has no words, so this one has size " + size));
    }
    return dialect.series.range(size).random(new Random());
  }
}
