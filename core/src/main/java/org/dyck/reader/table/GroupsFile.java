package org.dyck.reader.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dyck.option.Document;
import org.dyck.option.Message;
import org.dyck.option.Problem;
import org.dyck.reader.Cell;
import org.dyck.reader.ItemSyntax;
import org.dyck.reader.item.NewickTokens;
import org.dyck.text.Quote;

/**
 * A table with a leaf and its group in each row. It may have a heading, and a first column of row
 * names as R and pandas write it.
 */
public final class GroupsFile {
  private static final String GROUP_HEADING =
      "(?i)(group|pop|population|species|clade|taxon|lineage)s?([ _.]?(name|id))?";
  private static final String LEAF_HEADING =
      "(?i)(leaf|leaves|tip|sample|taxon|ind|individual|haplotype|name|label|id)s?([ _.]?(name|id|label))?";

  /**
   * One row.
   *
   * @param place where it stands, for messages
   */
  public record Member(String leaf, String group, String place) {}

  private GroupsFile() {}

  /** Returns the rows, or throws a {@link Problem} with the place of a fault. */
  public static List<Member> read(Document file, Consumer<Message> notes) {
    String name = file.name().isEmpty() ? "groups" : file.name();
    List<Member> members = new ArrayList<>();
    String[] lines = file.text().split("\r\n|[\r\n]", -1);
    int first = -1;
    for (int i = 0; i < lines.length; i++) {
      Cell content = Cell.of(lines[i], ItemSyntax.TREES);
      if (content == null) {
        continue;
      }
      String place = name + ":" + (i + 1);
      List<String> cells = cells(lines[i], content);
      if (first < 0 && isHeading(cells)) {
        first = cells.size() - 2;
        notes.accept(
            Message.of(place + ": note: skipped the heading " + Quote.excerpt(lines[i], 0)));
        continue;
      }
      first = Math.max(first, 0);
      if (cells.size() != first + 2 || cells.subList(first, first + 2).contains("")) {
        throw Problem.at(
            0,
            place
                + ": found "
                + Quote.excerpt(lines[i], 0)
                + " where a leaf and its group are needed, with a blank, a tab or a comma between");
      } else if (ItemSyntax.isMissingValue(cells.get(first + 1))) {
        notes.accept(
            Message.of(
                place
                    + ": note: "
                    + Quote.excerpt(cells.get(first + 1), 0)
                    + " is read as the name of a group, not as a missing value"));
      }
      members.add(new Member(cells.get(first), cells.get(first + 1), place));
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
    Row row =
        Row.of(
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

  private static boolean isHeading(List<String> cells) {
    return cells.size() == 3
        ? cells.get(0).isEmpty()
        : cells.size() == 2
            && cells.get(0).matches(LEAF_HEADING)
            && cells.get(1).matches(GROUP_HEADING);
  }
}
