package org.dyck.input.reader;

import java.util.Objects;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.notation.Notation;
import org.dyck.tree.newick.TntParser;
import org.dyck.word.literal.RnaLine;

/** Makes the item that a line, a cell or an argument is, whatever the format around it. */
public final class Items {
  /** The name of the source of items that come as arguments. */
  public static final String ARGUMENTS = "<arguments>";

  private static final int NAME_LENGTH = 200;

  private Items() {}

  /** Returns the item that a text is, whatever it looks like; such as the n-th argument. */
  public static Item single(String name, long n, String text, ItemSyntax syntax) {
    if (syntax.kind() == ItemSyntax.Kind.LINES) {
      return new Item(name, n, 1, text, Item.Kind.PLAIN);
    }
    int tree = syntax.takesTrees() ? afterName(text) : 0;
    Item item = of(name, n, tree, text.substring(tree), syntax, true);
    return tree == 0 ? item : item.named(text.substring(0, text.indexOf(':')).strip());
  }

  /**
   * Returns the item in a line, a cell or an argument.
   *
   * @param offset where the text starts in its line
   * @param whole whether the text is all there is of the item, and so may be a whole tree
   */
  public static Item of(
      String name, long line, int offset, String text, ItemSyntax syntax, boolean whole) {
    if (syntax.kind() == ItemSyntax.Kind.BRACKETS) {
      return new Item(name, line, offset + 1, text, Item.Kind.PLAIN);
    } else if (whole
        && syntax.takesTrees()
        && !syntax.isMissing(text.strip())
        && isTree(text, syntax)) {
      return tree(name, line, offset + 1, text, true);
    }
    Cell cell = Objects.requireNonNullElse(Cell.of(text, syntax), new Cell(text, 0));
    Item item = new Item(name, line, offset + cell.start() + 1, cell.text(), Item.Kind.PLAIN);
    String content = cell.text();
    if (syntax.isMissing(content)) {
      return item.refused("found a missing value where an item is needed", 1);
    }
    if (syntax.kind() == ItemSyntax.Kind.RNA) {
      content = content.substring(0, RnaLine.structureEnd(content));
    }
    int separator = separator(content, syntax);
    if (separator >= 0) {
      return refuseColumns(item, separator + 1, TableLine.of(content, syntax));
    } else if (syntax.kind() == ItemSyntax.Kind.NUMBERS && isTwoGroups(content)) {
      item.note(
          TableLine.class,
          Quote.excerpt(content, 0)
              + " is read as one number; if it is two columns, pick one with ",
          Common.COLUMN);
    }
    return item;
  }

  private static boolean isTree(String text, ItemSyntax syntax) {
    if (syntax.kind() == ItemSyntax.Kind.TREES || text.strip().equals(";")) {
      return true;
    }
    return !WordOrTree.isWord(text)
        && (Notation.detect(text) == Notation.NEWICK
            || (text.strip().startsWith("(")
                && text.chars().anyMatch(Character::isLetterOrDigit)
                && text.contains(",")));
  }

  private static boolean isTwoGroups(String number) {
    int blank = number.indexOf(' ');
    return blank > 0
        && blank <= 3
        && number.length() == blank + 4
        && Characters.areDigits(number.substring(blank + 1));
  }

  /** Returns the offset of a separator outside all brackets, or -1. */
  private static int separator(String text, ItemSyntax syntax) {
    boolean commas =
        syntax.has(',')
            || (syntax.kind() == ItemSyntax.Kind.NUMBERS && text.indexOf('"') < 0)
            || (syntax.kind() == ItemSyntax.Kind.LISTS
                && text.chars().allMatch(c -> Characters.isDigit(c) || c == ',' || c == ' '));
    for (int i = 0, depth = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean arrow = c == '=' && text.startsWith("=>", i);
      if (depth <= 0 && (c == ',' ? !commas : (c == ';' || c == '\t' || arrow) && !syntax.has(c))) {
        return i;
      }
      depth +=
          c == '(' || c == '[' || c == '{' || c == '<'
              ? 1
              : c == ')' || c == ']' || c == '}' || c == '>' ? -1 : 0;
    }
    return -1;
  }

  /** Refuses an item that has several columns. */
  public static Item refuseColumns(Item item, int position, TableLine columns) {
    return item.refused(
        Message.of(
            "found several filled columns (" + columns.describe() + "); pick one with ",
            Common.COLUMN),
        Math.max(1, position));
  }

  /** Returns the offset of the tree in {@code name: tree;}, or 0. */
  public static int afterName(String line) {
    for (int i = 0; i < Math.min(line.length(), NAME_LENGTH); i++) {
      if (line.charAt(i) == ':') {
        int tree = Characters.skipSpaces(line, i + 1);
        boolean follows = line.startsWith("(", tree) || line.startsWith("[&", tree);
        return i > 0 && follows && line.indexOf(';', tree) > 0 ? tree : 0;
      } else if ("()[],;'\"#".indexOf(line.charAt(i)) >= 0) {
        break;
      }
    }
    return 0;
  }

  /** Returns the item for the text of one tree, which may turn out to be TNT's. */
  public static Item tree(String name, long line, int column, String tree, boolean last) {
    if (TntParser.recognises(tree)) {
      return new Item(name, line, column, tree, Item.Kind.TNT)
          .note(TntParser.class, TntParser.NOTE);
    }
    return new Item(name, line, column, tree, last ? Item.Kind.LAST_NEWICK : Item.Kind.NEWICK);
  }
}
