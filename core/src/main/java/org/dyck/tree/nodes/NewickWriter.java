package org.dyck.tree.nodes;

import java.util.function.IntFunction;
import org.dyck.base.text.Characters;
import org.dyck.word.DyckWord;

/** Writes an ordered tree as Newick, with no lengths and no spaces outside quotes. */
public final class NewickWriter {
  private NewickWriter() {}

  /** Writes a word's tree, with a label for each leaf by its place from the left. */
  public static String write(DyckWord word, IntFunction<String> labels) {
    if (word.size() == 0) {
      return labels.apply(0) + ";";
    }
    StringBuilder text = new StringBuilder(2 * word.length());
    boolean afterOpen = true;
    for (int i = 0, leaves = 0; i < word.length(); afterOpen = word.isOpen(i++)) {
      if (word.isOpen(i)) {
        text.append(afterOpen ? '(' : ',');
      } else if (afterOpen) {
        text.append(labels.apply(leaves++));
      } else {
        text.append(')');
      }
    }
    return text.append(");").toString();
  }

  /**
   * Returns a name as a label. Newick's blank is an underscore outside quotes. A name that needs
   * quotes is written as it was read.
   */
  public static String label(String name) {
    boolean plain =
        name.chars()
            .allMatch(
                c ->
                    c == ' '
                        || (c > ' '
                            && "()[]{},:;'\"=\\#（），：；".indexOf(c) < 0
                            && !Characters.isSpace(c)));
    return plain ? name.replace(' ', '_') : "'" + name.replace("'", "''") + "'";
  }
}
