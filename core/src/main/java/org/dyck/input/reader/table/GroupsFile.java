package org.dyck.input.reader.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Document;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.TableLine;
import org.dyck.tree.newick.NewickTokens;

/**
 * A table with a leaf and its group in each row, or a list of each group's leaves. A heading may
 * name the two among more columns, and may have titles above it. R and pandas write a first column
 * of row names.
 */
public final class GroupsFile {
  /** The headings of each column. Where several columns could serve, the earlier word wins. */
  private static final List<String> GROUP_HEADINGS =
      List.of("population", "pop", "group", "species", "clade", "lineage", "taxon");

  private static final List<String> LEAF_HEADINGS =
      List.of(
          "leaf",
          "leaves",
          "tip",
          "sample",
          "individual",
          "ind",
          "haplotype",
          "taxon",
          "label",
          "name",
          "id");

  /** ASTRAL writes {@code A:a1,a2}, and Twisst {@code A a1,a2}. */
  private static final Pattern LIST =
      Pattern.compile("([^\\s:,]+|[^:,]+(?=:))(?:\\s*:\\s*|\\s+)(\\S.*)");

  /** A heading is looked for in so many lines. */
  private static final int HEAD_LINES = 10;

  /** The trees that the groups are for. They settle what the file alone leaves open. */
  public interface Trees {
    /** Returns the names of the leaves of the first tree that has one of some names, or none. */
    Set<String> firstWith(Set<String> names);
  }

  /**
   * One row.
   *
   * @param place where it stands, for messages
   */
  public record Member(String leaf, String group, String place) {}

  /** Where the leaf and the group stand among so many columns, by the heading in a line. */
  private record Columns(int line, int leaf, int group, int width, String choice) {}

  private final String name;
  private final String[] lines;
  private final List<Message> notes = new ArrayList<>();

  private GroupsFile(Document file) {
    name = file.name().isEmpty() ? "groups" : file.name();
    lines = file.text().split("\r\n|[\r\n]", -1);
  }

  /** Returns the rows, or throws a {@link Problem} with the place of a fault. */
  public static List<Member> read(Document document, Trees trees, Consumer<Message> notes) {
    GroupsFile file = new GroupsFile(document);
    Columns columns = file.columns();
    List<Member> lists = columns.line < 0 ? file.lists() : List.of();
    List<Member> table;
    try {
      table = file.table(columns);
    } catch (Problem e) {
      if (lists.isEmpty() || trees.firstWith(leaves(lists)).isEmpty()) {
        throw e;
      }
      return lists;
    }
    // A heading is alone in its group, and so is the last leaf of a list that is read as a row.
    boolean doubtful =
        columns.line < 0
            && table.stream().filter(member -> member.group.equals(table.get(0).group)).count()
                == 1;
    if (doubtful && !lists.isEmpty() && fitsBetter(lists, table, trees)) {
      return lists;
    } else if (doubtful && isHeading(table, trees)) {
      Member first = table.remove(0);
      notes.accept(
          Message.of(
              first.place
                  + ": note: no tree has the leaf "
                  + Quote.excerpt(first.leaf, 0)
                  + ", so this row is taken for a heading"));
    }
    file.notes.forEach(notes);
    return table;
  }

  private static Set<String> leaves(List<Member> members) {
    return members.stream()
        .map(member -> member.leaf.replace('_', ' '))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Whether one reading of the file names more of a tree's leaves than another. */
  private static boolean fitsBetter(List<Member> one, List<Member> other, Trees trees) {
    Set<String> either = leaves(one);
    either.addAll(leaves(other));
    Set<String> tree = trees.firstWith(either);
    return leaves(one).stream().filter(tree::contains).count()
        > leaves(other).stream().filter(tree::contains).count();
  }

  /** Whether the first row names no leaf, while other rows do. */
  private static boolean isHeading(List<Member> table, Trees trees) {
    return trees.firstWith(leaves(table.subList(0, 1))).isEmpty()
        && !trees.firstWith(leaves(table)).isEmpty();
  }

  /** Returns the members if each line lists the leaves of a group, and else none. */
  private List<Member> lists() {
    List<Member> members = new ArrayList<>();

    for (int i = 0; i < lines.length; i++) {
      Cell content = Cell.of(lines[i], ItemSyntax.TREES);
      if (content == null) {
        continue;
      }
      Matcher list = LIST.matcher(content.text());
      if (!list.matches()) {
        return List.of();
      }
      // ASTRAL also takes the number of the samples, and then those with blanks between.
      String[] counted = list.group(2).split("\\s+");
      boolean isCounted =
          counted.length > 1 && counted[0].equals(Integer.toString(counted.length - 1));
      String listed =
          isCounted
              ? String.join(",", Arrays.asList(counted).subList(1, counted.length))
              : list.group(2);
      List<Cell> leaves = TableLine.of(listed, ",").cells();

      for (Cell leaf : leaves) {
        if (leaf.text().isEmpty()) {
          return List.of();
        }
        members.add(
            new Member(
                unquoted(leaf.text()), unquoted(list.group(1).strip()), name + ":" + (i + 1)));
      }
    }
    return members;
  }

  private List<Member> table(Columns columns) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      Cell content = Cell.of(lines[i], ItemSyntax.TREES);
      if (content == null) {
        continue;
      }
      String place = name + ":" + (i + 1);
      List<String> cells = cells(lines[i], content);
      if (i <= columns.line) {
        String what = i < columns.line ? "title " : "heading ";
        notes.add(
            Message.of(
                place
                    + ": note: skipped the "
                    + what
                    + Quote.excerpt(lines[i], 0)
                    + (i < columns.line ? "" : columns.choice)));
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
        notes.add(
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

  /** A line is the heading if it names a column of leaves and another of groups. */
  private Columns columns() {
    boolean first = true;
    for (int i = 0; i < Math.min(lines.length, HEAD_LINES); i++) {
      Cell content = Cell.of(lines[i], ItemSyntax.TREES);
      List<String> cells = content == null ? List.of() : cells(lines[i], content);
      List<Integer> leaves = headed(cells, LEAF_HEADINGS, "name|id|label");
      List<Integer> groups = headed(cells, GROUP_HEADINGS, "name|id");
      for (int leaf : leaves) {
        for (int group : groups) {
          if (leaf != group) {
            String choice =
                cells.size() == 2
                    ? ""
                    : "; the leaves are under "
                        + Quote.excerpt(cells.get(leaf), 0)
                        + ", and the groups under "
                        + Quote.excerpt(cells.get(group), 0);
            return new Columns(i, leaf, group, cells.size(), choice);
          }
        }
      }
      if (first && cells.size() == 3 && cells.get(0).isEmpty()) {
        return new Columns(i, 1, 2, 3, "");
      }
      first &= content == null;
    }
    return new Columns(-1, 0, 1, 2, "");
  }

  /**
   * Returns the columns that have one of some words as their heading, by the order of the words.
   */
  private static List<Integer> headed(List<String> cells, List<String> words, String endings) {
    List<Integer> columns = new ArrayList<>();
    for (String word : words) {
      for (int i = 0; i < cells.size(); i++) {
        if (cells.get(i).matches("(?i)" + word + "s?([ _.]?(" + endings + "))?")) {
          columns.add(i);
        }
      }
    }
    return columns;
  }
}
