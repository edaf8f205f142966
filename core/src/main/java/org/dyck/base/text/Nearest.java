package org.dyck.base.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Finds the name that a misspelt one was meant to be. */
public final class Nearest {
  private static final int LETTERS_COMPARED = 100;

  private Nearest() {}

  /**
   * Returns the end of a message that offers the nearest name, which is empty if none is at all
   * like it.
   */
  public static String offer(String wanted, Collection<String> names) {
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      int distance = distance(folded(wanted), folded(name));
      if (distance < least) {
        least = distance;
        best = name;
      }
    }
    return best == null || 3 * least > 2 * Math.max(wanted.length(), best.length())
        ? ""
        : "; the nearest is " + Quote.excerpt(best, 0);
  }

  private static String folded(String name) {
    return name.substring(0, Math.min(name.length(), LETTERS_COMPARED)).toLowerCase(Locale.ROOT);
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int changed = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(changed, Math.min(row[j], diagonal) + 1);
      }
    }
    return row[b.length()];
  }
}
