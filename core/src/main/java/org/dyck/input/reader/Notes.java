package org.dyck.input.reader;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.dyck.input.option.Message;
import org.dyck.tree.newick.Loss;
import org.jspecify.annotations.Nullable;

/** Passes on the notes of a run's items, each topic once. Items must come in their order. */
public final class Notes {
  private final Consumer<Message> out;
  private final Set<Object> topics = new HashSet<>();
  private @Nullable Object frame;
  private @Nullable Loss lost;
  private String firstPlace = "";

  /** Takes where the notes go. */
  public Notes(Consumer<Message> out) {
    this.out = out;
  }

  /** Takes the notes of the next item. */
  public void add(Item item) {
    Loss loss = item.loss();
    if (loss != null && lost == null) {
      lost = loss;
      firstPlace = item.place();
    } else if (loss != null && lost != null) {
      lost.add(loss);
    }
    Object next = item.frame();
    if (next != null && frame != null && !next.equals(frame)) {
      item.note(
          Notes.class,
          "the set of leaf names changes here, so the trees and their ranks are not comparable");
    }
    if (next != null) {
      frame = next;
    }
    for (Item.Note note : item.notes()) {
      if (topics.add(note.topic())) {
        out.accept(Message.of(item.place() + ": note: ", note.message()));
      }
    }
  }

  /** Returns the notes about all the items so far. */
  public List<Message> last() {
    return lost == null ? List.of() : LossNotes.of(lost, firstPlace);
  }
}
