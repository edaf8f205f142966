package org.dyck.input.reader.tree;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.dyck.input.reader.tree.NexusTokens.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds the taxa of a block that has no list of them, which are the labels of its matrix's rows.
 */
final class NexusMatrix {
  /** What the commands {@code dimensions} and {@code format} have said, in lower case. */
  private final Map<String, String> settings = new HashMap<>();

  /** Takes the {@code key} and {@code key=value} of a command. */
  void set(List<Token> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      String key = tokens.get(i).text().toLowerCase(Locale.ROOT);
      boolean valued = i + 2 < tokens.size() && tokens.get(i + 1).is("=");
      i += valued ? 2 : 0;
      settings.put(key, valued ? tokens.get(i).text().toLowerCase(Locale.ROOT) : "yes");
    }
  }

  boolean says(String key) {
    return !settings.getOrDefault(key, "no").equals("no");
  }

  /** Reads the matrix, and returns its labels, or null if they cannot be told from the data. */
  @Nullable List<String> labels(NexusTokens tokens) {
    List<Token> cells = tokens.rest("(){}");
    String count = settings.getOrDefault("nchar", "");
    boolean byLines = says("interleave") || !count.matches("\\d{1,9}");
    int characters = byLines ? 0 : Integer.parseInt(count);
    boolean byWords = says("tokens") || "continuous".equals(settings.get("datatype"));
    Set<String> labels = new LinkedHashSet<>();
    int owed = 0;
    boolean inSet = false;
    for (Token cell : cells) {
      if (byLines ? cell.startsLine() || labels.isEmpty() : owed == 0) {
        labels.add(cell.text());
        owed = characters;
      } else if (cell.is("(") || cell.is("{")) {
        inSet = true;
      } else if (cell.is(")") || cell.is("}")) {
        inSet = false;
        owed--;
      } else if (!inSet) {
        owed -= byWords ? 1 : cell.text().length();
      }
    }
    boolean sound =
        (byLines || owed == 0)
            && !says("transpose")
            && !says("nolabels")
            && settings.getOrDefault("ntax", "" + labels.size()).equals("" + labels.size());
    return sound ? List.copyOf(labels) : null;
  }
}
