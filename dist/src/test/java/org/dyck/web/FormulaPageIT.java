package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dyck.cli.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;

/** The proofs on the page are those of the command line. */
@EnabledIfSystemProperty(named = "dyck.long", matches = "true")
class FormulaPageIT extends InChromium {
  private String copied(By button) {
    browser.driver.executeScript(
        "navigator.clipboard.writeText = async (text) => (window.copied = text)");
    browser.driver.findElement(button).click();
    return (String) browser.driver.executeScript("return window.copied");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      avoid=(((                         @ --avoid (((
      steps=U=2,D=-3&stride=5           @ --steps U=2,D=-3 --stride 5
      steps=U=1,D=..-1&forbid=DD        @ --steps U=1,D=..-1 --forbid DD
      family=motzkin&mark=UHD           @ --family motzkin --mark UHD
      family=motzkin&weight=H=2         @ --family motzkin --weight H=2
      regex=([abc][abc])*|[de]*         @ --regex ([abc][abc])*|[de]*
      """)
  void aFormulaIsCopiedAndItsProofDownloads(String link, String options) {
    browser.open("");
    browser.open("#" + link);
    browser.settleAll();
    assertThat(copied(By.id("copy-text"))).isEqualTo(Program.print("formula " + options));
    assertThat(copied(By.id("copy-latex")))
        .isEqualTo(Program.print("formula --format latex " + options));
    assertThat(browser.download("proof-link"))
        .isEqualTo(Program.print("formula --format gp " + options));
    assertThat(browser.download("terms-link"))
        .startsWith(
            Program.print("count -n 0..30 --format b-file " + options.replace(" --mark UHD", "")));
  }

  @Test
  void oneLineIsCopiedAndAClaimIsSettled() {
    browser.open("");
    browser.open("#avoid=(((");
    browser.settleAll();
    assertThat(copied(By.cssSelector("#formula div:nth-child(2) button")))
        .isEqualTo("x^2*A^2 + (x - 1)*A + 1 = 0");
    assertThat(copied(By.cssSelector("#formula div:nth-child(2) button + button")))
        .isEqualTo("x^{2} A^{2} + (x - 1) A + 1 = 0");
    Map.of(
            "(n+2)*a(n) = (2*n+1)*a(n-1) + 3*(n-1)*a(n-2)",
            "Proved for n ≥ 2.",
            "a(n) = 2*a(n-1)",
            "False at n = ",
            "a(n) = ?",
            "position 8")
        .forEach(
            (claim, verdict) -> {
              browser.type("claim", claim);
              browser.settleAll();
              assertThat(browser.text("verdict")).contains(verdict);
            });
  }
}
