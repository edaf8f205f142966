package org.dyck.web;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dyck.census.BurnIn;
import org.dyck.census.CensusDriver;
import org.dyck.dialect.Dialect;
import org.dyck.option.Selection;
import org.dyck.picture.Picture;
import org.dyck.reader.Fault;
import org.dyck.reader.Item;
import org.dyck.reader.ItemReader;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.Notes;
import org.dyck.work.Job;

/** What the census shows: a file's most frequent trees, and the table of all. */
final class CensusView {
  /** The most bytes in a file, unpacked. */
  static final int MAX_BYTES = 20_000_000;

  private static final int DRAWN = 12;
  private static final int MAX_NOTES = 20;

  private final String name;
  private final byte[] file;
  private final List<String> notes = new ArrayList<>();

  CensusView(String name, byte[] file) {
    this.name = name;
    this.file = file;
  }

  Map<String, Object> answer(UnaryOperator<String> request) {
    Selection selection = new Selection().set("family", request.apply("as"));
    if (!request.apply("rooting").isEmpty()) {
      selection.set("rooting", request.apply("rooting"));
    }
    String burnIn = request.apply("burnin").strip();
    CensusDriver census =
        new CensusDriver(selection, burnIn.isEmpty() ? BurnIn.NONE : BurnIn.parse(burnIn));
    List<Item> items = items(census.dialect().syntax());
    Notes itemNotes = new Notes(this::note);
    census.startFile(items.size());
    Job.run(
        items.size(),
        job -> {
          for (Item item : items) {
            job.advance(1);
            try {
              if (census.admits(item)) {
                census.add(census.read(item));
                itemNotes.add(item);
              }
            } catch (IllegalArgumentException e) {
              throw new Fault.Fatal(item.locate(e));
            }
          }
          return census;
        });
    census.endFile(name);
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

  private List<Item> items(ItemSyntax syntax) {
    ItemReader reader =
        new ItemReader(name, new ByteArrayInputStream(file), syntax, null, this::note, () -> {});
    reader.limit(MAX_BYTES);
    List<Item> items = new ArrayList<>();
    for (Item item; (item = reader.next()) != null; ) {
      items.add(item);
    }
    return items;
  }

  private void note(String message) {
    if (notes.size() <= MAX_NOTES) {
      notes.add(
          notes.size() < MAX_NOTES
              ? message
              : "there are more notes, which the command line shows");
    }
  }

  @SuppressWarnings("unchecked") // The row's word is one that this dialect has read.
  private static <W> String picture(Dialect<W> dialect, CensusDriver.Row row) {
    W word = (W) row.word();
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
