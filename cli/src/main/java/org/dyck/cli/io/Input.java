package org.dyck.cli.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.dyck.text.Characters;
import org.dyck.text.Quote;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/** Feeds a command its items, from arguments, a file or standard input, by one set of rules. */
public final class Input {
  private static final String ARGUMENTS = "<arguments>";

  private final Terminal terminal;
  private final Grammar grammar;
  private final Consumer<Item> action;
  private final Consumer<BadItem> onFault;
  private boolean started;

  /**
   * Prepares to read.
   *
   * @param action answers an item, or throws {@link IllegalArgumentException}
   * @param onFault told of each bad item; it ends the reading by throwing
   */
  public Input(
      Terminal terminal, Grammar grammar, Consumer<Item> action, Consumer<BadItem> onFault) {
    this.terminal = terminal;
    this.grammar = grammar;
    this.action = action;
    this.onFault = onFault;
  }

  /** Reads arguments. Each is one item, whatever it looks like. */
  public void readArguments(List<String> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      String text = arguments.get(i);
      if (grammar.isNewick()
          || (grammar.kind() == Grammar.Kind.WORDS_OR_TREES && TreeReader.isWholeTree(text))) {
        offer(ARGUMENTS, new Item(text, null, i + 1, 1), null);
      } else {
        Cell cell = Objects.requireNonNullElse(Cell.of(text, grammar), new Cell(text, 0));
        offer(ARGUMENTS, new Item(cell.text(), null, i + 1, cell.start() + 1), cell);
      }
      terminal.out().flush();
    }
  }

  /**
   * Reads a file, or standard input for null or {@code -}.
   *
   * @param packed if given, may answer a short bare word from its bits, in place of the action
   */
  public void readFile(@Nullable String file, @Nullable LongPredicate packed) {
    boolean standard = file == null || file.equals("-");
    String name = file == null || standard ? "<stdin>" : file;
    try (InputStream in = standard ? terminal.in() : open(name)) {
      read(new Lines(name, in, terminal.out()), packed);
    } catch (IOException e) {
      throw new UncheckedIOException(name + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static InputStream open(String name) throws IOException {
    File file = new File(name);
    if (file.isDirectory()) {
      throw new IOException("it is a folder, and a file is needed");
    } else if (!file.exists()) {
      throw new IOException("there is no such file");
    } else if (!file.canRead()) {
      throw new IOException("permission is denied");
    }
    return new FileInputStream(file);
  }

  private void read(Lines lines, @Nullable LongPredicate packed) throws IOException {
    TreeReader trees = new TreeReader(lines, grammar, terminal);
    boolean titled = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      // Nearly every line is just a word or a number, and needs none of the care below.
      DyckWord word = bareWord(line);
      if (word != null || (grammar.kind() == Grammar.Kind.NUMBERS && Characters.areDigits(line))) {
        offer(lines.name(), new Item(line, word, lines.number(), 1), null);
        if (packed != null) {
          lines.takePacked(packed);
        }
        continue;
      }
      if (lines.number() == 1 && line.regionMatches(true, 0, "#NEXUS", 0, 6)) {
        throw new InputException(
            lines.name() + ":1:1: found a NEXUS file; export its trees as Newick");
      }
      Cell cell = Cell.of(line, grammar);
      if (cell == null ? !trees.isSingleNode(line) : grammar.passesOver(cell.text())) {
        continue;
      }
      if (!started && cell != null && grammar.isTitle(cell.text(), line)) {
        terminal.report(
            lines.name()
                + ":"
                + lines.number()
                + ": note: skipped the title "
                + Quote.excerpt(cell.text(), 0));
        titled = true;
      } else if (cell == null || trees.startsTree(line, cell)) {
        started = true;
        trees.read(line, item -> offer(lines.name(), item, null), onFault);
      } else {
        offer(lines.name(), new Item(cell.text(), null, lines.number(), cell.start() + 1), cell);
      }
    }
    if (titled && !started) {
      throw new InputException(
          lines.name() + ": found a title but no item; one item a line is needed");
    }
  }

  private @Nullable DyckWord bareWord(String line) {
    if (grammar.kind() != Grammar.Kind.WORDS_OR_TREES
        || !line.endsWith(")")
        || line.indexOf(' ') >= 0) {
      return null;
    }
    try {
      return DyckWord.parse(line);
    } catch (MalformedWordException e) {
      return null;
    }
  }

  private void offer(String source, Item item, @Nullable Cell unchecked) {
    started = true;
    try {
      if (unchecked != null) {
        unchecked.requireOneColumn(grammar);
      }
      action.accept(item);
    } catch (IllegalArgumentException e) {
      onFault.accept(BadItem.of(source, item, e));
    }
  }
}
