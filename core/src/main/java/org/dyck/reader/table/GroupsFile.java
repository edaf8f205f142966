package org.dyck.reader.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dyck.newick.NewickTokens;
import org.dyck.option.Document;
import org.dyck.option.Message;
import org.dyck.option.Problem;
import org.dyck.reader.Cell;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.TableLine;
import org.dyck.text.Quote;

/**
 * A table with a leaf and its group in each row. A heading may name those two among more columns,
 * and may have titles above it. R and pandas write a first column of row names.
 */
public final class GroupsFile {
  private static final String GROUP_HEADING =
      "(?i)(group|pop|population|species|clade|taxon|lineage)s?([ _.]?(name|id))?";
  private static final String LEAF_HEADING =
      "(?i)(leaf|leaves|tip|sample|taxon|ind|individual|haplotype|name|label|id)s?([ _.]?(name|id|label))?";

  /** A heading is looked for in so many lines. */
  private static final int HEAD_LINES = 10;

  /**
   * One row.
   *
   * @param place where it stands, for messages
   */
  public record Member(String leaf, String group, String place) {}

  /** Where the leaf and the group stand among so many columns, by the heading in a line. */
  private record Columns(int line, int leaf, int group, int width) {}

  private GroupsFile() {}

  /** Returns the rows, or throws a {@link Problem} with the place of a fault. */
  public static List<Member> read(Document file, Consumer<Message> notes) {
    String name = file.name().isEmpty() ? "groups" : file.name();
    List<Member> members = new ArrayList<>();
    String[] lines = file.text().split("\r\n|[\r\n]", -1);
    Columns columns = columns(lines);
    for (int i = 0; i < lines.length; i++) {
      Cell content = Cell.of(lines[i], ItemSyntax.TREES);
      if (content == null) {
        continue;
      }
      String place = name + ":" + (i + 1);
      List<String> cells = cells(lines[i], content);
      if (i <= columns.line) {
        String what = i < columns.line ? "title " : "heading ";
        notes.accept(
            Message.of(place + ": note: skipped the " + what + Quote.excerpt(lines[i], 0)));
        continue;
      }
      String leaf = columns.leaf < cells.size() ? cells.get(columns.leaf) : "";
      String group = columns.group < cells.size() ? cells.get(columns.group) : "";
      if (cells.size() > columns.width || leaf.isEmpty() || group.isEmpty()) {
        throw Problem.at(
            0,
            place
                + ": found "
                + Quote.excerpt(lines[i], 0)
                + " where a leaf and its group are needed, with a blank, a tab or a comma between");
      } else if (ItemSyntax.isMissingValue(group)) {
        notes.accept(
            Message.of(
                place
                    + ": note: "
                    + Quote.excerpt(group, 0)
                    + " is read as the name of a group, not as a missing value"));
      }
      members.add(new Member(leaf, group, place));
    }
    if (members.isEmpty()) {
      throw Problem.at(0, name + ":1: found no groups; each line needs a leaf and its group");
    }
    return members;
  }

  private static List<String> cells(String line, Cell content) {
    // The content has lost a comment at the end, and the quotes around a whole line.
    boolean quoted =
        line.indexOf('"') >= 0
            && content.start() > line.indexOf('"')
            && !content.text().contains("\"");
    TableLine row =
        TableLine.of(
            quoted ? content.text() : line.substring(0, content.start() + content.text().length()),
            ItemSyntax.TREES);
    return row.cells().subList(0, row.width()).stream()
        .map(Cell::text)
        .map(GroupsFile::unquoted)
        .toList();
  }

  private static String unquoted(String name) {
    return name.length() > 1 && name.startsWith("'") && name.endsWith("'")
        ? NewickTokens.unquote(name, 0, name.length() - 1)
        : name;
  }

  /** A line is the heading if it names a leaf and a group in just one way. */
  private static Columns columns(String[] lines) {
    boolean first = true;
    for (int i = 0; i < Math.min(lines.length, HEAD_LINES); i++) {
      Cell content = Cell.of(lines[i], ItemSyntax.TREES);
      List<String> cells = content == null ? List.of() : cells(lines[i], content);
      List<Columns> readings = new ArrayList<>();
      for (int leaf = 0; leaf < cells.size(); leaf++) {
        for (int group = 0;
            cells.get(leaf).matches(LEAF_HEADING) && group < cells.size();
            group++) {
          if (group != leaf && cells.get(group).matches(GROUP_HEADING)) {
            readings.add(new Columns(i, leaf, group, cells.size()));
          }
        }
      }
      if (readings.size() == 1) {
        return readings.get(0);
      } else if (first && cells.size() == 3 && cells.get(0).isEmpty()) {
        return new Columns(i, 1, 2, 3);
      }
      first &= content == null;
    }
    return new Columns(-1, 0, 1, 2);
  }
}
