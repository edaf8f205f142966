package org.dyck.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.dyck.base.text.Quote;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.FamilyRow;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Selection;
import org.dyck.limit.LimitException;
import org.dyck.series.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/**
 * The series that a request's fields state. The latest is kept, so its tables and its test for
 * ambiguity serve the next click too.
 */
final class ChosenSeries {
  /** The largest size of a series by rule on the page. */
  private static final int MAX_RULE_SIZE = 300;

  /** Released links may hold these beside a family that does not take them. */
  private static final Set<String> PASSED_OVER = Set.of("rooting", "rule", "taxa");

  private static @Nullable ChosenSeries latest;

  final FamilyRow row;
  final Dialect<?> dialect;
  final boolean hasRule;

  /** The largest size that the page takes. */
  final int limit;

  private final Catalogue catalogue;
  private final List<String> texts;
  private final Map<String, Dialect<?>> readers = new HashMap<>();
  private final Map<List<String>, Map<String, Object>> overviews = new HashMap<>();

  private ChosenSeries(Catalogue catalogue, List<String> texts, UnaryOperator<String> request) {
    this.catalogue = catalogue;
    this.texts = texts;
    row = Choice.among(catalogue.rows(), request.apply("family"));
    List<Parameter<?>> wanted = new ArrayList<>(catalogue.parameters());

    wanted.removeIf(
        parameter ->
            parameter.equals(Common.FAMILY)
                || (!row.parameters.contains(parameter) && isPassedOver(parameter)));
    Selection selection =
        Fields.read(Selection.NONE.with(Common.FAMILY, row.name), wanted, request);
    dialect = catalogue.dialect(selection);
    hasRule = Fields.isOwn(row) || Fields.NARROWING.stream().anyMatch(selection::has);
    limit =
        Math.min(
            Math.min(row.pageLimit(selection), dialect.series.maxSize()),
            hasRule || dialect.numbering instanceof RuleWords ? MAX_RULE_SIZE : Integer.MAX_VALUE);
  }

  /** The fields of other families hold their examples. */
  private static boolean isPassedOver(Parameter<?> parameter) {
    return PASSED_OVER.contains(parameter.name())
        || (parameter.fallback() == null && !Fields.start(parameter).isEmpty());
  }

  static ChosenSeries of(Catalogue catalogue, UnaryOperator<String> request) {
    List<String> texts =
        catalogue.parameters().stream().map(parameter -> request.apply(parameter.name())).toList();
    ChosenSeries known = latest;
    if (known == null || !known.texts.equals(texts)) {
      known = new ChosenSeries(catalogue, texts, request);
      latest = known;
    }
    return known;
  }

  /** Returns the dialect that reads a notation, or the usual one for none. */
  @SuppressWarnings("unchecked") // The notation does not change the type of a word.
  <W> Dialect<W> reader(Dialect<W> usual, String notation) {
    return notation.isEmpty()
        ? usual
        : (Dialect<W>)
            readers.computeIfAbsent(
                notation, name -> catalogue.dialect(usual.selection.withText(Common.FROM, name)));
  }

  /** Returns the counts, the first words and a sample, which stay the same from click to click. */
  Map<String, Object> overview(UnaryOperator<String> request) {
    List<String> asked = SeriesView.KEYS.stream().map(request).toList();
    overviews.keySet().retainAll(Set.of(asked));
    return overviews.computeIfAbsent(asked, unseen -> SeriesView.answer(dialect, limit, request));
  }

  /** Returns a size, unless it is past the page's limit. */
  int limited(int size) {
    if (size > limit) {
      throw new LimitException(
          "this is past the page's limit for its family, size " + Quote.count(limit));
    }
    return size;
  }
}
