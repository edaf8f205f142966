package org.dyck.cli.command;

import java.io.File;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Pipeline;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.census.CensusDriver;
import org.dyck.input.census.CensusOptions;
import org.dyck.input.census.Shares;
import org.dyck.input.census.TreeFiles;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.InputFile;
import org.dyck.picture.Picture;
import org.dyck.picture.figure.CensusFigure;
import org.dyck.picture.figure.Figure;

/** The command {@code census}. */
final class CensusCommand extends ItemCommand {

  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Count how often each tree or word occurs, the most frequent first.",
        "--burnin 25% --input run1.t --input run2.t",
        "'((a,b),c);' '(c,(b,a));' '((a,c),b);'",
        "--unrooted --only human,chimp,gorilla,orangutan --input genes.nwk",
        "--groups groups.txt --outgroup D --windows windows.tsv --input windows.nwk",
        "--family shape '((a,b),c);' '((a,c),b);'");
  }

  @Override
  boolean draws() {
    return true;
  }

  @Override
  public List<Parameter<?>> parameters(Section section, Catalogue families) {
    return section == Section.OWN ? CensusOptions.PARAMETERS : super.parameters(section, families);
  }

  CensusCommand() {
    super(Section.FAMILY, Section.INPUT, Section.OUTPUT);
  }

  @Override
  void run(Terminal terminal) {
    boolean draws = format() != Picture.Format.TEXT;
    Problem.refuse(
        draws && selection().has(CensusOptions.EACH), "give --each or --format, not both");
    if (draws && selection().has(Common.TO)) {
      terminal.note("note: a figure draws the trees, so --to changes only the headings of a plot");
    }
    CensusDriver census = read(terminal, draws);
    census.lastNotes().forEach(terminal::note);
    terminal.note("note: " + census.summary());
    if (draws) {
      Figure figure = new CensusFigure(census).whole();
      show(terminal, format() == Picture.Format.SVG ? figure.toSvg() : figure.toTikz());
      return;
    }
    Pipeline<Shares.Share, String> rows =
        new Pipeline<>(
            row -> text(census, row), (row, text) -> terminal.out().line(text), terminal::progress);
    census.rows().forEach(row -> rows.add(row, 0));
    rows.drain();
  }

  private CensusDriver read(Terminal terminal, boolean draws) {
    List<InputFile> files = inputs(terminal);
    String windows = selection().get(CensusOptions.WINDOWS);
    Problem.refuse(
        "-".equals(windows)
            && items().isEmpty()
            && (!own.has(INPUT) || own.all(INPUT).contains("-")),
        "the trees and --windows cannot both come from standard input");
    TreeFiles trees =
        new TreeFiles(
            files,
            own.get(Common.COLUMN),
            items(),
            windows == null ? null : terminal.open(new File(windows)));
    try {
      CensusOptions options = CensusOptions.of(selection(), trees, terminal::note);
      CensusDriver census = new CensusDriver(catalogue(), selection(), options, front(terminal));
      if (draws) {
        census.dialect().requireTrees("--format");
        census.keepTrack();
      } else if (!options.sums()) {
        census.each(parts -> parts.forEach(part -> terminal.out().line(text(census, part))));
      }
      census.read(trees);
      return census;
    } finally {
      files.forEach(InputFile::close);
    }
  }

  @Override
  boolean printsRows() {
    return false;
  }

  private String text(CensusDriver census, Shares.Share row) {
    return json
        ? line(
            "count",
            row.count().toPlainString(),
            "share",
            row.share(),
            "cumulative",
            row.cumulative(),
            "word",
            census.write(row.item()))
        : row.line(census.write(row.item()));
  }

  private String text(CensusDriver census, CensusDriver.Part part) {
    String word = census.write(part.item());
    return json
        ? line("name", part.name(), "ways", part.ways(), "word", word)
        : Quote.escape(part.name()) + "\t" + part.ways() + "\t" + word;
  }
}
