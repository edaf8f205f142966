package org.dyck.web;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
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
import org.dyck.census.Shares;
import org.dyck.dialect.Dialect;
import org.dyck.option.Common;
import org.dyck.option.Message;
import org.dyck.option.Parameter;
import org.dyck.option.Selection;
import org.dyck.picture.Picture;
import org.dyck.reader.Front;
import org.dyck.reader.ItemFile;

/** What the census shows: a file's most frequent trees, and the table of all. */
final class CensusView implements ItemFile, Front {
  /** The parameters that have a field. */
  static final List<Parameter<?>> PARAMETERS =
      Stream.concat(Stream.of(Common.ROOTING), CensusDriver.PARAMETERS.stream()).toList();

  /** The most bytes in a file, unpacked. */
  static final int MAX_BYTES = 20_000_000;

  private static final int DRAWN = 12;
  private static final int MAX_NOTES = 20;

  private final String name;
  private final byte[] file;
  private ByteArrayInputStream rest;
  private final DoubleConsumer progress;
  private final List<String> notes = new ArrayList<>();

  CensusView(String name, byte[] file, DoubleConsumer progress) {
    this.progress = progress;
    rest = new ByteArrayInputStream(file);
    this.name = name;
    this.file = file;
  }

  Map<String, Object> answer(UnaryOperator<String> request) {
    Selection selection = Selection.NONE.with(Common.FAMILY, request.apply("as"));
    CensusDriver census =
        new CensusDriver(Catalogue.STANDARD, Fields.read(selection, PARAMETERS, request), this);
    census.read(this, null);
    census.lastNotes().forEach(this::note);
    return Map.of(
        "summary", census.summary(),
        "notes", notes,
        "rows",
            census
                .rows()
                .limit(DRAWN)
                .map(
                    row ->
                        List.of(
                            row.count(),
                            row.share(),
                            row.cumulative(),
                            census.write(row),
                            picture(census.dialect(), row)))
                .toList(),
        "table", census.rows().map(row -> census.line(row) + "\n").collect(Collectors.joining()));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public <T> T read(Function<InputStream, T> work) {
    rest = new ByteArrayInputStream(file);
    return work.apply(rest);
  }

  @Override
  public double shareRead() {
    return 1 - rest.available() / (file.length + 1.0);
  }

  @Override
  public long maxBytes() {
    return MAX_BYTES;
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

  @SuppressWarnings("unchecked") // The row's word is one that this dialect has read.
  private static <W> String picture(Dialect<W> dialect, Shares.Row row) {
    W word = (W) row.item();
    if (!dialect.hasTrees() || dialect.shape(word).size() > Picture.MAX_SIZE) {
      return "";
    }
    List<String> names = dialect.leaves(word);
    return (names.isEmpty()
            ? Picture.tree(dialect.shape(word))
            : Picture.tree(dialect.shape(word), names))
        .render(Picture.Format.SVG);
  }
}
