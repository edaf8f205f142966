package org.dyck.base.work;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Something about a method that a front may want to tell its user, while the work goes on. */
public enum Notice {
  /** A table is made again in parts, for want of memory. */
  TABLE_IN_PARTS,
  /** A tally has to list its words. */
  LISTING;

  private static volatile @Nullable Consumer<Notice> listener;

  /** Installs the one listener of this JVM, or none. */
  public static void listen(@Nullable Consumer<Notice> newListener) {
    listener = newListener;
  }

  public void give() {
    Consumer<Notice> known = listener;
    if (known != null) {
      known.accept(this);
    }
  }
}
