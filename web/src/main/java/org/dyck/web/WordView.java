package org.dyck.web;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dyck.catalogue.Catalogue;
import org.dyck.catalogue.FamilyRow;
import org.dyck.dialect.Dialect;
import org.dyck.limit.LimitException;
import org.dyck.nodes.ChildCounts;
import org.dyck.notation.Newick;
import org.dyck.notation.Notation;
import org.dyck.notation.Numerals;
import org.dyck.option.Choice;
import org.dyck.option.Common;
import org.dyck.option.Parameter;
import org.dyck.option.Problem;
import org.dyck.option.Selection;
import org.dyck.picture.Picture;
import org.dyck.rule.words.RuleWords;
import org.dyck.series.DyckSeries;
import org.dyck.series.Explanation;
import org.dyck.series.Range;
import org.dyck.series.Series;
import org.dyck.structure.Balance;
import org.dyck.structure.Statistic;
import org.dyck.text.Quote;
import org.dyck.text.Require;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.word.DyckWord;

/** What the first view shows: a word, a tree or an index, and all that follows from it. */
final class WordView {

  /** More digits than any index within the page's limits has. */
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
  private final Dialect<?> chosen;
  private final FamilyRow row;
  private final int limit;
  private final boolean hasRule;
  private final Map<String, Object> answer = new HashMap<>();

  WordView(Catalogue catalogue, UnaryOperator<String> request) {
    this.request = request;
    row = Choice.among(catalogue.rows(), request.apply("family"));
    // The address has values for the other families' parameters too, which are passed over.
    Set<Parameter<?>> wanted = new LinkedHashSet<>(row.parameters);
    wanted.addAll(catalogue.rows().get(0).parameters);
    Selection selection =
        Fields.read(Selection.NONE.with(Common.FAMILY, row.name), List.copyOf(wanted), request);
    chosen = catalogue.dialect(selection);
    hasRule =
        chosen.numbering instanceof RuleWords
            || Stream.of(Common.REGEX, Common.LIKE, Common.AVOID).anyMatch(selection::has);
    limit =
        Math.min(
            row.pageLimit(selection),
            hasRule ? Math.min(SeriesView.MAX_SIZE, chosen.series.maxSize()) : Integer.MAX_VALUE);
  }

  Map<String, Object> answer() {
    if (hasRule) {
      answer.put("series", SeriesView.answer(chosen, limit, request));
    }
    try {
      answer(chosen);
    } catch (IllegalArgumentException e) {
      // The series is still worth showing.
      answer.putAll(Fields.error(Problem.of(e)));
    }
    return answer;
  }

  /** Reads a small number of the form. */
  static int number(String name, String text, int most) {
    return Require.within(name, Numerals.parse(text, 12), 0, most);
  }

  private <W> void answer(Dialect<W> dialect) {
    W word = find(dialect);
    if (!dialect.hasTrees()) {
      return;
    }
    DyckWord shape = dialect.shape(word);
    if (word instanceof DyckWord && !row.isUnordered()) {
      describeWord(shape);
    } else {
      describeTree(dialect, word, shape);
    }
    if (dialect.series instanceof DyckSeries series) {
      explain(series, shape);
    }
  }

  /** Finds the word that the request asks for, and its numbers. */
  private <W> W find(Dialect<W> dialect) {
    Series<W> series = dialect.series;
    String text = request.apply("text");
    String source = request.apply("source");
    BigInteger index = source.equals("index") ? Numerals.parse(text, MAX_DIGITS) : null;
    if (index != null && index.signum() > 0) {
      limited(dialect.numbering.estimateSize(index) - 1);
    }
    W word =
        switch (source) {
          case "index" -> series.word(requireNonNull(index));
          case "next" -> series.next(read(dialect, text));
          case "prev" -> series.prev(read(dialect, text));
          case "random" ->
              series
                  .range(limited(number("the size", text, Integer.MAX_VALUE)))
                  .random(new Random());
          default -> read(dialect, text);
        };
    Range<W> range = series.rangeOf(word);
    answer.put("word", dialect.plain(word));
    answer.put("size", limited(range.size()));
    answer.put("count", range.count());
    BigInteger relative = ONE;
    if (range.size() > 0) {
      index = index == null ? series.index(word) : index;
      answer.put("index", index);
      relative = index.subtract(range.firstIndex()).add(ONE);
    }
    answer.put("relative", relative);
    answer.put("rank", relative.subtract(ONE));
    return word;
  }

  private <W> W read(Dialect<W> dialect, String text) {
    List<String> notes = new ArrayList<>();
    W word = dialect.read(text, note -> notes.add("Note: " + Fields.worded(note)));
    answer.put("notes", notes);
    limited(dialect.numbering.sizeOf(word));
    return word;
  }

  private int limited(int size) {
    if (size > limit) {
      throw new LimitException(
          "this is past the page's limit for its family, size " + Quote.count(limit));
    }
    return size;
  }

  private void describeWord(DyckWord word) {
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

  private <W> void describeTree(Dialect<W> dialect, W word, DyckWord shape) {
    ChildCounts degrees = ChildCounts.of(shape);
    boolean binary = degrees.single() < 0 && degrees.rootFork() < 0 && degrees.fork() < 0;
    List<List<?>> statistics = new ArrayList<>();
    statistics.add(List.of("leaves", degrees.leaves()));
    statistics.add(List.of(Statistic.HEIGHT, Statistic.HEIGHT.of(shape)));
    for (Balance balance : Balance.values()) {
      if (balance != Balance.TREE_HEIGHT && (binary || balance != Balance.COLLESS)) {
        statistics.add(List.of(balance, balance.of(shape)));
      }
    }
    answer.put("statistics", statistics);
    if (shape.size() <= Picture.MAX_SIZE) {
      List<String> names = dialect.leaves(word);
      answer.put(
          "tree",
          (names.isEmpty() ? Picture.tree(shape) : Picture.tree(shape, names))
              .render(Picture.Format.SVG));
      List<List<?>> notations = new ArrayList<>();
      notations.add(
          names.isEmpty()
              ? List.of("newick, numbered", Newick.labelled(shape))
              : List.of("newick, no names", Notation.NEWICK.format(shape)));
      if (word instanceof Topology tree && binary && tree.rooting() == Rooting.ROOTED) {
        notations.add(List.of("ola", tree.ola().toString().replace(" ", "")));
      }
      notations.add(List.of("word of the ordered tree", shape));
      answer.put("notations", notations);
    }
  }

  private void explain(DyckSeries series, DyckWord word) {
    if (word.size() == 0 || word.size() > Picture.MAX_LABELLED_SIZE) {
      return;
    }
    Explanation explanation = series.explain(word);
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
            .reduce(ONE, BigInteger::add));
    answer.put("triangle", Picture.jumps(explanation, ringed).render(Picture.Format.SVG));
  }
}
