package org.dyck.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dyck.catalogue.Catalogue;
import org.dyck.census.CensusDriver;
import org.dyck.census.CensusOptions;
import org.dyck.census.Shares;
import org.dyck.census.TreeFiles;
import org.dyck.figure.CensusFigure;
import org.dyck.figure.Figure;
import org.dyck.option.Common;
import org.dyck.option.Message;
import org.dyck.option.Parameter;
import org.dyck.option.Selection;
import org.dyck.reader.Front;
import org.dyck.reader.feed.ParameterFile;
import org.jspecify.annotations.Nullable;

/**
 * What the census shows: a file's most frequent trees, the weights of its groups, and the table of
 * all.
 */
final class CensusView implements Front {
  /**
   * The parameters that have a field. The groups are a second file, and a table has no rows for
   * each tree.
   */
  static final List<Parameter<?>> PARAMETERS =
      Stream.concat(Stream.of(Common.ROOTING, Common.ONLY), CensusOptions.PARAMETERS.stream())
          .filter(
              parameter ->
                  !parameter.equals(CensusOptions.GROUPS) && !parameter.equals(CensusOptions.EACH))
          .toList();

  private static final int MAX_NOTES = 20;

  private final DoubleConsumer progress;
  private final List<String> notes = new ArrayList<>();

  CensusView(DoubleConsumer progress) {
    this.progress = progress;
  }

  Map<String, Object> answer(UnaryOperator<String> request, Function<String, byte[]> bytes) {
    Selection selection =
        Fields.read(Selection.NONE.with(Common.FAMILY, request.apply("as")), PARAMETERS, request);
    if (!request.apply("groupsName").isEmpty()) {
      PickedFile groups = new PickedFile(request.apply("groupsName"), bytes.apply("groupsBytes"));
      selection =
          selection.with(
              CensusOptions.GROUPS, ParameterFile.read(CensusOptions.GROUPS, groups, this::note));
    }
    TreeFiles trees =
        new TreeFiles(
            List.of(new PickedFile(request.apply("name"), bytes.apply("bytes"))),
            null,
            List.of(),
            null);
    CensusDriver census =
        new CensusDriver(
            Catalogue.STANDARD, selection, CensusOptions.of(selection, trees, this::note), this);
    census.keepTrack();
    census.read(trees);
    census.lastNotes().forEach(this::note);
    CensusFigure figure = new CensusFigure(census);
    List<List<?>> rows = new ArrayList<>();
    for (Shares.Share row : figure.rows()) {
      rows.add(
          List.of(
              row.count().toPlainString(),
              row.share(),
              row.cumulative(),
              census.write(row.item()),
              svg(figure.tree(rows.size()))));
    }
    return Map.of(
        "summary", census.summary(),
        "notes", notes,
        "rows", rows,
        "plot", svg(figure.plot()),
        "figure", svg(figure.whole()),
        "table",
            census
                .rows()
                .map(row -> row.line(census.write(row.item())) + "\n")
                .collect(Collectors.joining()));
  }

  @Override
  public DoubleConsumer progress() {
    return progress;
  }

  @Override
  public void note(Message message) {
    if (notes.size() <= MAX_NOTES) {
      notes.add(
          notes.size() < MAX_NOTES
              ? Fields.worded(message)
              : "there are more notes, which the command line shows");
    }
  }

  private static String svg(@Nullable Figure figure) {
    return figure == null ? "" : figure.toSvg();
  }
}
