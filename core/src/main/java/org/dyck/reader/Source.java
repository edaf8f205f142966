package org.dyck.reader;

import java.util.function.Consumer;

/** A file that is being read: what every format's reader needs. */
public record Source(Lines lines, ItemSyntax syntax, Consumer<String> notes) {
  /** Tells the user about the current line. */
  public void note(String message) {
    notes.accept(lines.name + ":" + lines.number() + ": note: " + message);
  }
}
