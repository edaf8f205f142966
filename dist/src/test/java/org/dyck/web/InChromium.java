package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/** Gives a class of tests one browser, whose console must stay clean. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InChromium {
  Browser browser;

  @BeforeEach
  void start() {
    browser = browser == null ? Browser.chromium() : browser;
  }

  @AfterEach
  void theConsoleIsClean() {
    if (browser != null) {
      assertThat(browser.console()).isEmpty();
    }
  }

  @AfterAll
  void stop() {
    if (browser != null) {
      browser.close();
    }
  }
}
