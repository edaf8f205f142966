package org.dyck.web;

import org.teavm.extension.spi.substitution.SubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Tells TeaVM to compile {@code BrowserPlatform} wherever the library names {@code Platform}. */
public final class PlatformSubstitution implements SubstitutionPolicy {
  @Override
  public void contribute(SubstitutionSink sink) {
    sink.selectClasses("org.dyck.arithmetic.Platform"::equals).simpleNamePrefix("Browser");
  }
}
