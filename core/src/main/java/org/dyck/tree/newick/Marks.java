package org.dyck.tree.newick;

import org.dyck.base.text.Characters;

/** What the comments around a tree say about its root and its weight. */
final class Marks {
  boolean unrooted;
  boolean rooted;

  /** Whether the mark stands for the NEXUS command UTREE, and is not in the file. */
  boolean byCommand;

  String weight = "";
  int weightPosition;

  /**
   * Whether the weight is marked as one. Such a weight wins over a bare number, and else the first.
   */
  private boolean explicit;

  /** NEXUS writes a weight as {@code [&W 1/2]}. PHYLIP and ms write a bare number. */
  void read(String comment, int position) {
    String text = comment.substring(1, comment.length() - 1).strip();
    byCommand |= text.equals("&UTREE");
    unrooted |= byCommand || text.equalsIgnoreCase("&U");
    rooted |= text.equalsIgnoreCase("&R");
    if (Characters.begins(text, "&W")
        && text.length() > 2
        && !Character.isLetter(text.charAt(2))
        && text.charAt(2) != '_') {
      if (!explicit) {
        weight = text.substring(2).replaceFirst("^\\s*=", "").strip();
        weightPosition = position;
      }
      explicit = true;
    } else if (weight.isEmpty()
        && !text.startsWith("&")
        && text.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")) {
      weight = text;
      weightPosition = position;
    }
  }
}
