package org.dyck.format;

import java.util.function.Consumer;

/** A file that is being read: what every format's reader needs. */
record Source(Lines lines, Grammar grammar, Consumer<String> notes) {
  /** Tells the user about the current line. */
  void note(String message) {
    notes.accept(lines.name + ":" + lines.number() + ": note: " + message);
  }
}
