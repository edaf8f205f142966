package org.dyck.reader.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dyck.reader.FormatReader;
import org.dyck.reader.Item;
import org.dyck.reader.Lines;
import org.dyck.reader.Source;
import org.dyck.reader.item.NewickTokens;
import org.dyck.text.Characters;
import org.dyck.text.Quote;
import org.jspecify.annotations.Nullable;

/**
 * The trees of a NEXUS file, after Maddison, Swofford and Maddison, <i>NEXUS: an extensible file
 * format for systematic information</i> (1997). Of the other blocks only the taxa are read.
 */
public final class NexusReader implements FormatReader {
  private static final Set<String> HARMLESS = Set.of("title", "link", "id", "blockid", ";");

  private final Source source;
  private final Lines lines;
  private final TreeText text;
  private String block = "";

  /** The taxa block's names by their numbers, which trees may use where there is no table. */
  private Map<String, String> numbers = Map.of();

  private Map<String, String> translation = Map.of();
  private boolean quoted;

  public NexusReader(Source source) {
    this.source = source;
    this.lines = source.lines();
    this.text = new TreeText(lines);
  }

  @Override
  public @Nullable Item next() {
    for (String token; (token = token()) != null; ) {
      String command = token.toLowerCase(Locale.ROOT);
      if (command.equals("begin")) {
        block = Objects.toString(token(), "").toLowerCase(Locale.ROOT);
        translation = numbers;
        rest();
      } else if (command.equals("end") || command.equals("endblock")) {
        block = "";
        rest();
      } else if (command.equals("taxlabels")) {
        numbers = numbered(rest());
        translation = numbers;
      } else if (block.equals("trees") && command.equals("translate")) {
        translation = table(lines.number(), rest());
      } else if (block.equals("trees")
          ? !HARMLESS.contains(command)
          : (block.isEmpty() && command.matches("u?tree"))) {
        Item tree = tree(token);
        if (tree != null) {
          return tree;
        }
      } else if (!command.equals(";") && !command.equals("#nexus")) {
        skipCommand();
      }
    }
    return null;
  }

  /** Reads a command of a trees block. Returns null if it is still being written. */
  private @Nullable Item tree(String command) {
    long line = lines.number();
    int start = Math.max(0, text.at - command.length());
    boolean known = command.equalsIgnoreCase("tree") || command.equalsIgnoreCase("utree");
    boolean named = known && passName();
    if (!named && lines.number() == line) {
      text.at = start;
    }
    text.at = Characters.skipSpaces(text.line, text.at);
    line = lines.number();
    int column = text.at + 1;
    String tree = text.cut(NexusReader::startsCommand);
    if (text.unfinished && Characters.lastVisible(tree) != ';') {
      source.note("skipped the unfinished tree at the end of the file; is it still being written?");
      return null;
    }
    // The old command for an unrooted tree says what the comment does.
    boolean marked = named && command.equalsIgnoreCase("utree");
    Item item =
        new Item(
            lines.name,
            line,
            marked ? column - 4 : column,
            marked ? "[&U]" + tree : tree,
            Item.Kind.NEWICK);
    return named
        ? item.translated(translation)
        : item.refused(
            "found no 'tree NAME =' before this; a trees block holds only such commands", 1);
  }

  /** Passes over {@code * name [comments] =}, and returns whether the {@code =} came. */
  private boolean passName() {
    while (true) {
      text.at = Characters.skipSpaces(text.line, text.at);
      String line = text.line;
      if (text.at == line.length()) {
        String next = lines.peekFilled();
        if (next == null || startsCommand(next)) {
          return false;
        }
        text.nextLine();
      } else if (line.charAt(text.at) == '[' || line.charAt(text.at) == '\'') {
        int end =
            line.charAt(text.at) == '['
                ? NewickTokens.afterComment(line, text.at + 1, 1)
                : NewickTokens.closingQuote(line, text.at + 1, '\'') + 1;
        if (end <= 0) {
          return false;
        }
        text.at = end;
      } else if (line.charAt(text.at) == ';') {
        return false;
      } else if (line.charAt(text.at++) == '=') {
        return true;
      }
    }
  }

  private static boolean startsCommand(String line) {
    int at = Characters.skipSpaces(line, 0);
    String start = line.substring(at, Math.min(line.length(), at + 10)).toLowerCase(Locale.ROOT);
    return ((start.startsWith("tree") || start.startsWith("utree"))
            && line.indexOf('=') > 0
            && line.indexOf('=') < (line + "(").indexOf('('))
        || start.startsWith("end;")
        || start.startsWith("endblock;");
  }

  private static Map<String, String> numbered(List<@Nullable String> names) {
    Map<String, String> numbers = new HashMap<>();
    names.stream()
        .filter(Objects::nonNull)
        .forEach(name -> numbers.put(Integer.toString(numbers.size() + 1), name));
    // A number that is itself a taxon's name stands for that taxon.
    names.stream().filter(numbers::containsKey).forEach(name -> numbers.put(name, name));
    return numbers;
  }

  /** Reads {@code key name, key name, …}. */
  private Map<String, String> table(long line, List<@Nullable String> tokens) {
    Map<String, String> table = new HashMap<>();
    for (int i = 0; i < tokens.size(); i += 3) {
      String key = tokens.get(i);
      String name = i + 1 < tokens.size() ? tokens.get(i + 1) : null;
      if (name == null && i + 2 >= tokens.size() && lines.peek(0) == null) {
        break;
      } else if (key == null
          || name == null
          || (i + 2 < tokens.size() && tokens.get(i + 2) != null)) {
        throw lines.fatal(
            line,
            "entry "
                + (i / 3 + 1)
                + " of 'translate' is not a key and a name; quote a name that has blanks");
      } else if (table.put(key, name) != null) {
        throw lines.fatal(line, "'translate' has the key " + Quote.excerpt(key, 0) + " twice");
      }
    }
    return table;
  }

  /** Returns the tokens up to the command's end, with null for each comma. */
  private List<@Nullable String> rest() {
    List<@Nullable String> tokens = new ArrayList<>();
    for (String token; (token = token()) != null && (quoted || !token.equals(";")); ) {
      tokens.add(!quoted && token.equals(",") ? null : token);
    }
    return tokens;
  }

  private void skipCommand() {
    String token;
    do {
      token = token();
    } while (token != null && (quoted || !token.equals(";")));
  }

  /** Returns the next word, quoted word, comma or semicolon, or null at the end. */
  private @Nullable String token() {
    if (!skipBlanks()) {
      return null;
    }
    String line = text.line;
    int start = text.at++;
    char first = line.charAt(start);
    quoted = NewickTokens.isQuote(first);
    if (quoted) {
      return quotedToken(start, first);
    }
    while (first != ','
        && first != ';'
        && text.at < line.length()
        && ",;[".indexOf(line.charAt(text.at)) < 0
        && !Characters.isSpace(line.charAt(text.at))) {
      text.at++;
    }
    return line.substring(start, text.at);
  }

  private String quotedToken(int start, char quote) {
    long line = lines.number();
    int close = NewickTokens.closingQuote(text.line, start + 1, quote);
    String word =
        close < 0 ? text.line.substring(start + 1) : NewickTokens.unquote(text.line, start, close);
    while (close < 0) {
      if (!text.nextLine()) {
        throw lines.fatal(line, "a quote on this line is never closed");
      }
      close = NewickTokens.closingQuote(text.line, 0, quote);
    }
    text.at = close + 1;
    return word;
  }

  /** Passes over blanks and comments, and returns false at the end of the file. */
  private boolean skipBlanks() {
    long opened = 0;
    for (int nesting = 0; ; ) {
      if (nesting > 0) {
        int end = NewickTokens.afterComment(text.line, text.at, nesting);
        nesting = Math.max(0, -end);
        text.at = end < 0 ? text.line.length() : end;
      }
      text.at = Characters.skipSpaces(text.line, text.at);
      if (text.at == text.line.length()) {
        if (!text.nextLine()) {
          if (nesting > 0) {
            throw lines.fatal(opened, "a comment on this line is never closed; it needs a ']'");
          }
          return false;
        }
      } else if (text.line.charAt(text.at) == '[') {
        opened = lines.number();
        nesting = 1;
        text.at++;
      } else {
        return true;
      }
    }
  }
}
