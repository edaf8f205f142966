package org.dyck.input.reader.feed;

import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Source;
import org.dyck.input.reader.TableLine;
import org.dyck.input.reader.WordOrTree;
import org.dyck.input.reader.rna.RnaReader;
import org.dyck.input.reader.rna.StockholmReader;
import org.dyck.input.reader.table.TableReader;
import org.dyck.input.reader.tree.NewickReader;
import org.dyck.input.reader.tree.NexusReader;
import org.dyck.input.reader.tree.TntReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the items of one file. It looks at the start of the file, and picks the format's reader.
 */
public final class ItemReader {

  private final Source source;
  private final Lines lines;
  private final ItemSyntax syntax;
  private final @Nullable String column;
  private @Nullable FormatReader format;
  private @Nullable TableLine heading;
  private @Nullable String skipped;
  private boolean any;

  /**
   * Prepares to read.
   *
   * @param column the number or name of a table's column, if the file is one
   * @param notes told what is skipped
   * @param beforeWait called whenever the stream has nothing at hand
   */
  public ItemReader(
      String name,
      InputStream in,
      ItemSyntax syntax,
      @Nullable String column,
      Consumer<Message> notes,
      Runnable beforeWait) {
    this.lines = new Lines(name, in, notes, beforeWait);
    lines.keepsNames = syntax.takesTrees();
    this.source = new Source(lines, syntax, notes);
    this.syntax = syntax;
    this.column = column;
  }

  /**
   * Returns the next item, good or bad, or null at the end.
   *
   * @throws Fault.Fatal if the file cannot be read any further
   */
  public @Nullable Item next() {
    if (format == null) {
      format = choose();
    }
    Item item = format.next();
    if (item == null && !any) {
      if (skipped != null) {
        throw lines.fatal(1, "found a " + skipped + " but no item; one item a line is needed");
      }
      source.notes().accept(Message.of(lines.name + ": note: found no items"));
    }
    any = true;
    return item;
  }

  /** Refuses the file where its text, once unpacked, goes on past so many bytes. */
  public void limit(long bytes) {
    lines.maxBytes = bytes;
  }

  /** Lets a short cut answer the coming lines, if each line of the file is an item. */
  public void offer(Lines.ShortCut shortCut) {
    if (format instanceof LineReader reader && reader.isPlain()) {
      lines.offer(shortCut);
    }
  }

  private @Nullable Item wholeLine() {
    String line = lines.next();
    return line == null ? null : lines.item(0, line, Item.Kind.PLAIN);
  }

  private FormatReader choose() {
    if (column == null && syntax.kind() == ItemSyntax.Kind.LINES) {
      return this::wholeLine;
    }
    String first = Objects.requireNonNullElse(lines.peekFilled(), "").strip();
    if (column != null) {
      return new TableReader(source, column);
    } else if (syntax.kind() == ItemSyntax.Kind.BRACKETS) {
      return new BracketReader(lines);
    } else if (NexusReader.starts(lines)) {
      require(syntax.takesTrees(), "a NEXUS file, but trees are not read here");
      return new NexusReader(source);
    } else if (Characters.begins(first, "# STOCKHOLM")) {
      require(
          syntax.kind() == ItemSyntax.Kind.RNA,
          "a Stockholm file; RNA needs ",
          Common.FAMILY.is("motzkin"));
      return new StockholmReader(source);
    } else if (syntax.takesTrees() && NewickReader.isSimulatorCommand(first)) {
      return new NewickReader(source, true);
    }
    String line = skipPreamble();
    if (syntax.kind() == ItemSyntax.Kind.RNA) {
      return new RnaReader(source);
    } else if (line != null && syntax.takesTrees() && TntReader.starts(line)) {
      return new TntReader(source);
    } else if (line != null && WordOrTree.startsTree(source, line, 1, true)) {
      return new NewickReader(source, false).under(heading);
    }
    return new LineReader(source, heading);
  }

  /** Passes over comments, titles and a count, and returns the line after them, unread. */
  private @Nullable String skipPreamble() {
    boolean counted = false;
    for (String line; (line = lines.peek(0)) != null; lines.next()) {
      Cell cell = Cell.of(line, syntax);
      if (cell == null ? endsPreamble(line) : isContent(cell.text(), line)) {
        return line;
      } else if (cell == null || (syntax.takesTrees() && cell.text().startsWith("//"))) {
        continue;
      } else if (syntax.isTitle(cell.text(), line)) {
        heading = TableLine.of(line, syntax);
        skipped = "title";
      } else if (!counted && isCount(cell.text())) {
        counted = true;
        skipped = "count";
      } else {
        return line;
      }
      source.noteAt(
          lines.number() + 1, "skipped the " + skipped + " " + Quote.excerpt(cell.text(), 0));
    }
    return null;
  }

  /** Whether a line with nothing in it to a table is the empty tree, or the start of a record. */
  private boolean endsPreamble(String line) {
    if (syntax.kind() == ItemSyntax.Kind.RNA) {
      return line.startsWith(RnaReader.BPRNA);
    } else if (!syntax.takesTrees() || !line.strip().equals(";")) {
      return false;
    }
    String next = lines.peek(1);
    return next == null || WordOrTree.startsTree(source, next, 2, true);
  }

  private boolean isContent(String cell, String line) {
    return syntax.kind() == ItemSyntax.Kind.RNA
        ? cell.startsWith(">") || RnaReader.isSequence(cell)
        : syntax.takesTrees() && (TntReader.starts(line) || Items.afterName(line) > 0);
  }

  /** Whether a first line is one or two short numbers, and cannot be an item or a slip of one. */
  private boolean isCount(String cell) {
    if (syntax.kind() == ItemSyntax.Kind.NUMBERS || !WordOrTree.isCount(cell)) {
      return false;
    }
    boolean foreign = cell.chars().anyMatch(c -> Characters.isDigit(c) && !syntax.has((char) c));
    if (foreign) {
      return true;
    } else if (syntax.kind() == ItemSyntax.Kind.LISTS) {
      // A bare list of one or two entries is an item, unless the next line shows otherwise.
      String next = lines.peek(1);
      return next != null && (next.contains("[") || isLengthOf(cell, next));
    } else if (!syntax.has('1') || !syntax.has('(') || WordOrTree.isDigitWord(cell)) {
      return false;
    }
    String next = lines.peek(1);
    return cell.length() == 1 || (next != null && !Characters.areDigits(next.replace(" ", "")));
  }

  private static boolean isLengthOf(String count, String list) {
    int entries = TableLine.of(list, TableLine.BLANKS).filled();
    return entries > 1 && count.equals(Integer.toString(entries));
  }

  private void require(boolean expected, Object... found) {
    if (!expected) {
      throw lines.fatal(1, "found ", Message.of(found));
    }
  }
}
