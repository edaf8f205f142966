package org.dyck.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Loads a module when it is first needed. The flag that adds the Vector API prints a warning, and
 * this does not. It needs the package that the jar's manifest exports, and without that it gives
 * null.
 */
final class ModuleLoader implements Function<String, @Nullable Module> {
  @Override
  public @Nullable Module apply(String name) {
    try {
      return (Module)
          Class.forName("jdk.internal.module.Modules")
              .getMethod("loadModule", String.class)
              .invoke(null, name);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return null;
    }
  }
}
