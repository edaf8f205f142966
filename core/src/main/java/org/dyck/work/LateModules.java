package org.dyck.work;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A way to load a module of the JDK after the start. Only the command line has one, since a library
 * may not do that to its host.
 */
public final class LateModules {
  private static volatile @Nullable Function<String, @Nullable Module> loader;

  private LateModules() {}

  /** Takes a function that loads the module of a name, or gives null. */
  public static void allow(Function<String, @Nullable Module> way) {
    loader = way;
  }

  /** Returns the module, or null if it cannot be had. */
  public static @Nullable Module load(String name) {
    Function<String, @Nullable Module> way = loader;
    return way == null ? null : way.apply(name);
  }
}
