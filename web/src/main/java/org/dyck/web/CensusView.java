package org.dyck.web;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dyck.base.text.Quote;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.census.CensusDriver;
import org.dyck.input.census.CensusOptions;
import org.dyck.input.census.Shares;
import org.dyck.input.census.TreeFiles;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.Front;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.feed.ParameterFile;
import org.dyck.picture.figure.CensusFigure;
import org.dyck.picture.figure.Figure;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.jspecify.annotations.Nullable;

/**
 * What the census shows: the most frequent trees of some files, the weights of their groups, and
 * the table of all.
 */
final class CensusView implements Front {
  /** The parameters that have a field. The groups and the windows are files. */
  static final List<Parameter<?>> PARAMETERS =
      List.of(
          Common.ROOTING,
          CensusOptions.BURN_IN,
          Common.MIN_SUPPORT,
          Common.SUPPORT,
          Common.MIN_LENGTH,
          CensusOptions.GROUP_BY,
          CensusOptions.OUTGROUP,
          Common.ONLY,
          Common.WEIGHTS,
          Common.KEEP_GOING);

  private static final int MAX_BAD_TREES = 5;

  private int badTrees;
  private final DoubleConsumer progress;
  private final Selection asked;
  private final List<List<Object>> notes = new ArrayList<>();

  CensusView(UnaryOperator<String> request, DoubleConsumer progress) {
    this.progress = progress;
    asked =
        Fields.read(Selection.NONE.with(Common.FAMILY, request.apply("as")), PARAMETERS, request);
  }

  /** Takes the files by their role: the trees, the groups or the windows. */
  Map<String, Object> answer(Function<String, List<PickedFile>> files) {
    Selection selection = asked;
    for (PickedFile groups : files.apply("groups")) {
      selection =
          selection.with(
              CensusOptions.GROUPS, ParameterFile.read(CensusOptions.GROUPS, groups, this::note));
    }
    PickedFile windows = files.apply("windows").stream().findFirst().orElse(null);
    selection = selection.with(CensusOptions.WINDOWS, windows == null ? null : windows.name());
    TreeFiles trees = new TreeFiles(files.apply("file"), null, List.of(), windows);
    CensusDriver census =
        new CensusDriver(
            Catalogue.STANDARD, selection, CensusOptions.of(selection, trees, this::note), this);
    census.keepTrack();
    census.read(trees);
    if (badTrees > MAX_BAD_TREES) {
      note(
          Message.of(
              "and "
                  + Quote.plural(badTrees - MAX_BAD_TREES, "more bad tree")
                  + ", which the command line lists"));
    }
    census.lastNotes().forEach(this::note);
    CensusFigure figure = new CensusFigure(census);
    if (!figure.rows().isEmpty()
        && figure.rows().get(0).item() instanceof Topology first
        && first.leaves().size() == 4) {
      hintAtRooting(census);
    }
    List<List<?>> rows = new ArrayList<>();
    for (Shares.Share row : figure.rows()) {
      rows.add(
          List.of(
              amount(row.count()),
              row.share(),
              Shares.percent(row.share()),
              Shares.percent(row.cumulative()),
              census.write(row.item()),
              svg(figure.tree(rows.size()))));
    }
    return Map.of(
        "summary",
        census.summary(),
        "notes",
        notes,
        "rows",
        rows,
        "plot",
        svg(figure.plot()),
        "figure",
        svg(figure.whole()),
        "table",
        census
            .rows()
            .map(row -> row.line(census.write(row.item())) + "\n")
            .collect(Collectors.joining()));
  }

  private void hintAtRooting(CensusDriver census) {
    boolean isHinted =
        notes.stream()
            .anyMatch(
                note ->
                    note.containsAll(
                        Fields.parts(Message.of(Common.ROOTING.is(Rooting.UNROOTED)))));
    if (!isHinted
        && !asked.has(Common.ROOTING)
        && !asked.has(CensusOptions.OUTGROUP)
        && census.dialect().selection.rooting() == Rooting.ROOTED) {
      note(
          Message.of(
              "these trees are counted with their roots, so four taxa have 15 binary topologies; if the roots mean nothing, ",
              Common.ROOTING.is(Rooting.UNROOTED),
              " gives the 3 quartets"));
    }
  }

  private static String amount(BigDecimal count) {
    return count.scale() == 0
        ? Quote.plural(count.longValue(), "tree")
        : "weight " + count.stripTrailingZeros().toPlainString();
  }

  @Override
  public void badItem(Item item, IllegalArgumentException fault) {
    if (!asked.has(Common.KEEP_GOING)) {
      Fault bad = item.locate(fault);
      String excerpt = bad.excerpt().isEmpty() ? "" : ", in " + bad.excerpt();
      throw new Fault.Fatal(
          new Fault(
              bad.source(),
              bad.line(),
              bad.column(),
              Message.of(
                  bad.reason(), excerpt + "; ", Common.KEEP_GOING.is(true), " goes on without it"),
              ""),
          Problem.of(fault).kind());
    }

    if (++badTrees <= MAX_BAD_TREES) {
      note(item.locate(fault).message());
    }
  }

  @Override
  public DoubleConsumer progress() {
    return progress;
  }

  @Override
  public void note(Message message) {
    notes.add(Fields.parts(message));
  }

  private static String svg(@Nullable Figure figure) {
    return figure == null ? "" : figure.toSvg();
  }
}
