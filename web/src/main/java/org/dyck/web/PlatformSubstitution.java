package org.dyck.web;

import java.util.Set;
import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM to compile the browser's own version of the classes that it cannot run. */
public final class PlatformSubstitution implements SubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.selectClasses(
            Set.of(
                    "org.dyck.work.Platform",
                    "org.dyck.arithmetic.Multiplier",
                    "org.dyck.text.Unicode")
                ::contains)
        .simpleNamePrefix("Browser");
  }
}
