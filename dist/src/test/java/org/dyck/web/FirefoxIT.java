package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dyck.cli.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** Each view once in Firefox, and a typed tree on its way through the families. */
class FirefoxIT {
  @Test
  void everyViewAnswers(@TempDir Path folder) throws IOException {
    try (Browser browser = Browser.firefox()) {
      browser.load("#index=2&avoid=(((");
      browser.press("next");
      browser.settleAll();
      assertThat(browser.texts("word", "index")).containsExactly("()()", "3");
      assertThat(browser.element("formula").findElement(By.tagName("mfrac")).getRect().getHeight())
          .isGreaterThan(25);

      browser.press("show-census");
      browser.pick(
          "file",
          Files.writeString(folder.resolve("trees"), "((a,b),c);\n(c,(b,a));\n((a,c),b);\n"));
      assertThat(browser.text("census-trees")).startsWith("#1: 66.7%2 trees");

      browser.press("show-distribution");
      browser.set("tally-size", "4");
      browser.element("tally-mark").sendKeys("UDU");
      browser.settle();
      assertThat(browser.text("tally-polynomial"))
          .isEqualTo(Program.print("tally -n 4 --mark UDU --polynomial").strip());

      browser.press("show-triangle");
      browser.press("node(14,8)");
      assertThat(browser.text("label")).isEqualTo("273");

      browser.load("");
      browser.type("word", "((A,B),(C,D))");
      while (!browser.text("family").equals("topology")) {
        browser.element("family").sendKeys(Keys.ARROW_DOWN);
        browser.settle();
      }
      assertThat(browser.texts("word", "index")).containsExactly("((A,B),(C,D))", "15");
    }
  }
}
