package org.dyck.input.reader.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.reader.FormatReader;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.LeafNames;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.Source;
import org.dyck.input.reader.tree.NexusTokens.Token;
import org.dyck.tree.newick.NewickTokens;
import org.dyck.tree.newick.ParsedTree;
import org.jspecify.annotations.Nullable;

/**
 * The trees of a NEXUS file. Of the other blocks only the taxa are read, and a command that is not
 * known is skipped, as the format's paper asks; see {@link NexusTokens}.
 */
public final class NexusReader implements FormatReader {
  private static final Set<String> MATRIX_BLOCKS =
      Set.of("data", "characters", "unaligned", "distances");

  /** The taxa that one block defines, or null if its matrix does not show them. */
  private record Taxa(String title, @Nullable List<String> names) {}

  private final Source source;
  private final Lines lines;
  private final TreeText text;
  private final NexusTokens tokens;
  private final List<Taxa> defined = new ArrayList<>();
  private final Set<String> noted = new HashSet<>();
  private boolean started;
  private boolean anyBlock;

  // These describe the current block. Its name is empty between blocks.
  private String block = "";
  private String title = "";
  private String link = "";
  private boolean hasTaxa;
  private NexusMatrix matrix = new NexusMatrix();
  private Map<String, String> table = Map.of();
  private @Nullable LeafNames names;

  /** Prepares to read. */
  public NexusReader(Source source) {
    this.source = source;
    this.lines = source.lines();
    this.text = new TreeText(lines);
    this.tokens = new NexusTokens(lines, text);
  }

  /** Whether a file starts, after any comments, with {@code #NEXUS} or with a block. */
  public static boolean starts(Lines lines) {
    int open = 0;
    String line;
    for (int i = 0; i < Lines.LOOK_AHEAD && (line = lines.peek(i)) != null; i++) {
      int at = open == 0 ? 0 : NewickTokens.afterComment(line, 0, open);
      while (at >= 0 && line.startsWith("[", Characters.skipSpaces(line, at))) {
        at = Characters.skipSpaces(line, at);
        // A list such as [1,0] may be all that has been typed so far, and must not wait for more.
        if (line.length() > at + 1 && "0123456789[]-".indexOf(line.charAt(at + 1)) >= 0) {
          return false;
        }
        at = NewickTokens.afterComment(line, at + 1, 1);
      }
      open = Math.max(0, -at);
      if (at >= 0 && at < line.length()) {
        String start = line.substring(at, Math.min(line.length(), at + 80));
        return Characters.begins(start, "#NEXUS")
            || (Characters.begins(start, "begin") && start.matches("(?i)begin\\s+\\w+\\s*;.*"));
      }
    }
    return false;
  }

  @Override
  public @Nullable Item next() {
    for (Token token; (token = tokens.next()) != null; started = true) {
      if (!started && !token.is("#nexus")) {
        source.note("the file has no #NEXUS line, and is read as NEXUS all the same");
      }
      Item tree = null;
      if (!token.is("tree") && !token.is("utree")) {
        tree = command(token);
      } else if (block.equals("trees") || !anyBlock) {
        tree = tree(token.is("utree"));
      } else {
        noteOnce("skipped a tree that stands outside a trees block");
        skip();
      }
      if (tree != null) {
        started = true;
        return tree;
      }
    }
    return null;
  }

  /** Reads a command that is no tree. Returns a bad item for a tree that lacks its command. */
  private @Nullable Item command(Token command) {
    if (command.is("begin") || command.is("end") || command.is("endblock")) {
      String name = firstOf(tokens.rest(""));
      block = command.is("begin") ? name : "";
      anyBlock = true;
      title = "";
      link = "";
      hasTaxa = false;
      matrix = new NexusMatrix();
      table = Map.of();
      names = null;
    } else if (command.is("title")) {
      title = firstOf(tokens.rest(""));
    } else if (command.is("link")) {
      List<Token> links = tokens.rest("=,");
      for (int i = 0; i + 2 < links.size(); i++) {
        if (links.get(i).is("taxa")) {
          link = LeafNames.fold(links.get(i + 2).text());
        }
      }
    } else if (command.is("taxlabels")) {
      define(tokens.rest(",").stream().filter(name -> !name.is(",")).map(Token::text).toList());
    } else if (MATRIX_BLOCKS.contains(block)
        && (command.is("dimensions") || command.is("format"))) {
      matrix.set(tokens.rest("="));
    } else if (MATRIX_BLOCKS.contains(block)
        && command.is("matrix")
        && !hasTaxa
        && (defined.isEmpty() || matrix.says("newtaxa"))) {
      define(matrix.labels(tokens));
    } else if (block.equals("trees") && command.is("translate")) {
      table = table(lines.number(), tokens.rest(","));
      names = null;
    } else if (command.is("(")) {
      text.at--;
      return cut(false, null);
    } else if (!command.is(";")
        && !command.is("#nexus")
        && skip()
        && (block.equals("trees") || block.isEmpty())) {
      source.note(
          "skipped the command "
              + Quote.excerpt(command.text(), 0)
              + ", though it seems to hold a tree");
    }
    return null;
  }

  /** Passes over the rest of a command, and returns whether a bracket came after an equals sign. */
  private boolean skip() {
    boolean tree = false;
    boolean afterEquals = false;
    for (Token token;
        (token = tokens.next()) != null && !token.is(";");
        afterEquals = token.is("=")) {
      tree |= afterEquals && token.is("(");
    }
    return tree;
  }

  private void define(@Nullable List<String> taxa) {
    defined.add(new Taxa(title, taxa));
    hasTaxa = true;
    names = null;
  }

  /** Reads {@code * name =} and the tree. Returns null if it is still being written. */
  private @Nullable Item tree(boolean unrooted) {
    if (!anyBlock) {
      noteOnce("this tree stands outside a trees block, and is read all the same");
    }
    long line = lines.number();
    StringBuilder name = new StringBuilder();
    for (Token token; (token = tokens.next()) != null; ) {
      if (token.is("=")) {
        return cut(unrooted, name.toString());
      }
      boolean next = token.startsLine() && startsCommand(text.line);
      if (next || token.is(";")) {
        if (next) {
          text.at = 0;
        }
        return unnamed(new Item(lines.name, line, 1, name.toString(), Item.Kind.NEWICK));
      } else if (!token.is("*") || !name.isEmpty()) {
        name.append(token.glued() || name.isEmpty() ? "" : " ").append(token.text());
      }
    }
    return unfinished();
  }

  private @Nullable Item cut(boolean unrooted, @Nullable String name) {
    text.at = Characters.skipSpaces(text.line, text.at);
    while (text.at == text.line.length()
        && !startsCommand(Objects.toString(lines.peek(0), ""))
        && text.nextLine()) {
      text.at = Characters.skipSpaces(text.line, 0);
    }
    long line = lines.number();
    int column = text.at + 1;
    String tree = text.cut(NexusReader::startsCommand);
    if (text.unfinished && Characters.lastVisible(tree) != ';') {
      return unfinished();
    }
    // The old command for an unrooted tree says what the comment does.
    String mark = unrooted ? "[&UTREE]" : "";
    Item item =
        new Item(
            lines.name,
            line,
            column - mark.length(),
            unrooted ? mark + tree : tree,
            Item.Kind.NEWICK);
    if (name == null) {
      return unnamed(item);
    }
    if (names == null) {
      names = leafNames(item);
    }
    return item.named(name).translated(names);
  }

  private static Item unnamed(Item item) {
    return item.refused("found no 'tree NAME =' before this; each tree needs one", 1);
  }

  private @Nullable Item unfinished() {
    source.note("skipped the unfinished tree at the end of the file; is it still being written?");
    return null;
  }

  /** Picks the block's taxa. Where the file has none, the first tree says how they are spelled. */
  private LeafNames leafNames(Item first) {
    List<Taxa> linked = defined.stream().filter(taxa -> taxa.title.equals(link)).toList();
    List<Taxa> possible = link.isEmpty() || linked.isEmpty() ? defined : linked;
    List<String> taxa = possible.isEmpty() ? null : possible.get(possible.size() - 1).names;
    List<String> labels;
    try {
      labels =
          new Item(lines.name, 1, 1, first.rawText(), Item.Kind.NEWICK)
              .tree(ParsedTree.ORDERED, true)
              .names();
    } catch (IllegalArgumentException e) {
      labels = List.of();
    }
    if (labels.stream()
        .anyMatch(label -> Characters.areDigits(label) && !table.containsKey(label))) {
      if (taxa == null && !possible.isEmpty()) {
        noteOnce(
            "the names in the matrix could not be told from its data, so the leaves keep their numbers");
      } else if (possible.stream().map(Taxa::names).distinct().count() > 1) {
        noteOnce(
            "no 'link' picks one of the file's lists of taxa, so the leaves' numbers are read by the last");
      }
    }
    return new LeafNames(
        table, taxa != null ? taxa : table.isEmpty() ? labels : List.of(), taxa != null);
  }

  private static boolean startsCommand(String line) {
    int at = Characters.skipSpaces(line, 0);
    String start = line.substring(at, Math.min(line.length(), at + 10)).toLowerCase(Locale.ROOT);
    return ((start.startsWith("tree") || start.startsWith("utree"))
            && line.indexOf('=') > 0
            && line.indexOf('=') < (line + "(").indexOf('(')
            && line.substring(at, line.indexOf('=')).strip().split("[\\s*]", 2).length > 1)
        || start.startsWith("end;")
        || start.startsWith("endblock;");
  }

  /** Reads {@code key name, key name, …}. */
  private Map<String, String> table(long line, List<Token> entries) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (int i = 0; i < entries.size(); i += 3) {
      Token key = entries.get(i);
      if (i + 1 == entries.size() && lines.peek(0) == null) {
        break;
      } else if (i + 1 == entries.size()
          || key.is(",")
          || entries.get(i + 1).is(",")
          || (i + 2 < entries.size() && !entries.get(i + 2).is(","))) {
        throw lines.fatal(
            line,
            "entry "
                + (i / 3 + 1)
                + " of 'translate' is not a key and a name; quote a name that has blanks");
      } else if (keys.put(key.text(), entries.get(i + 1).text()) != null) {
        throw lines.fatal(
            line, "'translate' has the key " + Quote.excerpt(key.text(), 0) + " twice");
      }
    }
    return keys;
  }

  private static String firstOf(List<Token> tokens) {
    return tokens.isEmpty() ? "" : LeafNames.fold(tokens.get(0).text());
  }

  private void noteOnce(String note) {
    if (noted.add(note)) {
      source.note(note);
    }
  }
}
