package org.dyck.input.reader;

import java.util.function.Consumer;
import org.dyck.input.option.Message;

/** A file that is being read: what every format's reader needs. */
public record Source(Lines lines, ItemSyntax syntax, Consumer<Message> notes) {
  /** Tells the user about the current line. */
  public void note(Object... message) {
    noteAt(lines.number(), message);
  }

  /** Tells the user about a line. */
  public void noteAt(long line, Object... message) {
    notes.accept(Message.of(lines.name + ":" + line + ": note: ", Message.of(message)));
  }
}
