package org.dyck.input.reader;

import java.util.function.DoubleConsumer;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;

/** What a feed of items tells the command line, the page or the program that it works for. */
public interface Front {
  /** Takes a note about the input. */
  void note(Message message);

  /** Takes a bad item in its turn, and returns to go on. By default the reading ends here. */
  default void badItem(Item item, IllegalArgumentException fault) {
    throw new Fault.Fatal(item.locate(fault), Problem.of(fault).kind());
  }

  /** Is called when all items so far are answered, and the next one may take time to come. */
  default void waiting() {}

  /** Returns a listener for work that starts now. */
  default DoubleConsumer progress() {
    return fraction -> {};
  }
}
