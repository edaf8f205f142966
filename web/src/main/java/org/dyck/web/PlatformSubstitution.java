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
                    "org.dyck.base.work.Platform",
                    "org.dyck.base.arithmetic.Multiplier",
                    "org.dyck.base.text.Unicode")
                ::contains)
        .simpleNamePrefix("Browser");
  }
}
