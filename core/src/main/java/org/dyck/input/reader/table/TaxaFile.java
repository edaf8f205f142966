package org.dyck.input.reader.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Message;
import org.dyck.input.reader.Cell;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Lines;
import org.dyck.tree.newick.NewickTokens;

/**
 * A list of leaf names, one a line. A name may be quoted, and empty lines and comments are passed
 * over.
 */
public final class TaxaFile {
  private TaxaFile() {}

  /** Returns the names, or throws {@link Fault.Fatal} at a repeated one or if there are none. */
  public static List<String> read(String name, InputStream in, Consumer<Message> notes) {
    Lines lines = new Lines(name, in, notes, () -> {});
    List<String> names = new ArrayList<>();
    Map<String, Long> seen = new HashMap<>();
    for (String line; (line = lines.next()) != null; ) {
      String taxon = taxon(line);
      if (taxon.indexOf('\uFFFD') >= 0 || taxon.indexOf(0) >= 0) {
        throw lines.fatal(lines.number(), "some bytes here are not UTF-8; save the file as UTF-8");
      } else if (!taxon.isEmpty()) {
        Long first = seen.put(taxon.replace('_', ' '), lines.number());
        if (first != null) {
          throw lines.fatal(
              lines.number(),
              "the name "
                  + Quote.excerpt(taxon, 0)
                  + " is repeated from line "
                  + first
                  + "; each may stand once");
        }
        names.add(taxon);
      }
    }
    if (names.isEmpty()) {
      throw lines.fatal(1, "found no names; one a line is needed");
    }
    return names;
  }

  private static String taxon(String line) {
    int start = Characters.skipSpaces(line, 0);
    int end = line.length();
    while (end > start && Cell.isPadding(line.charAt(end - 1), ItemSyntax.TREES)) {
      end--;
    }
    if (end > start + 1
        && NewickTokens.isQuote(line.charAt(start))
        && line.charAt(end - 1) == line.charAt(start)) {
      return NewickTokens.unquote(line, start, end - 1);
    }
    return line.startsWith("#", start) ? "" : line.substring(start, end);
  }
}
