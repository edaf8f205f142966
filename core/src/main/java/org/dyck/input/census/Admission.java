package org.dyck.input.census;

import org.dyck.base.text.Quote;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.Window;
import org.dyck.input.reader.table.WindowsFile;
import org.jspecify.annotations.Nullable;

/** Takes each item of a census in its turn: gives it its window, and leaves out the burn-in. */
final class Admission {
  long read;
  long skipped;

  /** The items of the current file that are still to be left out. */
  long toSkip;

  @Nullable WindowsFile windows;
  @Nullable Track track;

  /** Returns whether the next item is to be counted. */
  boolean admits(Item item) {
    read++;
    if (windows != null || track != null) {
      Window window = windows == null ? new Window("", read, read) : windows.next();
      if (window == null) {
        // The trees that have no row are only counted, for the message.
        return false;
      }
      item.placeIn(window);
      if (track != null) {
        track.reach(window);
      }
    }
    if (toSkip > 0) {
      toSkip--;
      skipped++;
      return false;
    }
    return true;
  }

  /** Refuses a table of windows that has another number of rows than there were trees. */
  void requireRows(WindowsFile table, long trees) {
    Window rest = table.next();
    while (rest != null) {
      rest = table.next();
    }
    if (table.rows() != trees) {
      throw Problem.at(
          0,
          table.name()
              + ": found "
              + Quote.plural(table.rows(), "row")
              + " for "
              + Quote.plural(trees, "tree")
              + "; each tree needs one, a missing or a skipped one too");
    }
  }
}
