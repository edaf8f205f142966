package org.dyck.input.census;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Message;

/** Watches the names that start the rows of single trees, for those that would mislead. */
final class TreeNames {
  /** A name is compared with so many before it, which bounds the memory. */
  private static final int MOST_KEPT = 100_000;

  private final Set<String> seen = new HashSet<>();
  private final Consumer<Message> notes;
  private boolean repeated;
  private boolean formula;

  TreeNames(Consumer<Message> notes) {
    this.notes = notes;
  }

  void add(String name, String place) {
    if (!repeated && (seen.size() < MOST_KEPT ? !seen.add(name) : seen.contains(name))) {
      repeated = true;
      notes.accept(
          Message.of(
              place
                  + ": note: the name "
                  + Quote.excerpt(name, 0)
                  + " stands for more than one tree, so the rows do not tell them apart"));
    }
    if (!formula && "=+-@".indexOf(name.charAt(0)) >= 0) {
      formula = true;
      notes.accept(
          Message.of(
              place
                  + ": note: a spreadsheet would run the name "
                  + Quote.excerpt(name, 0)
                  + " as a formula; import its column as text"));
    }
  }
}
