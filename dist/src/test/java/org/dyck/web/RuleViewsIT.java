package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dyck.cli.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;

/** Paths, formulas, test cases and marks on the page are those of the command line. */
class RuleViewsIT extends InChromium {
  @Test
  void aPathIsDrawnAndMeasured() {
    String options = " --steps U=1,H=0:2,D=-1 --floor none --forbid UHD";
    browser.open("#index=400&steps=U=1,H=0:2,D=-1&floor=none&forbid=UHD");
    String word = Program.print("word 400" + options).strip();
    assertThat(browser.text("word")).isEqualTo(word);
    assertThat(browser.picture("path"))
        .isEqualTo(Program.print("draw --format svg " + word + options));
    assertThat(browser.text("statistics")).contains("end-height0");
    assertThat(browser.element("first").findElements(By.tagName("img"))).hasSize(10);
  }

  @Test
  void aFormulaIsSetAsMathematics() {
    browser.open("#index=2&forbid=<0>UD");
    browser.settleAll();
    List<String> lines =
        Program.print("formula --forbid <0>UD")
            .replace("--format gp prints", "the link below downloads")
            .lines()
            .toList();
    String shown = browser.text("formula").replace('−', '-');
    for (String line : lines) {
      assertThat(shown.replaceAll("[^\\w+-]", ""))
          .contains(line.replace("sqrt", "").replaceAll("[^\\w+-]", ""));
    }
    assertThat(browser.element("formula").findElements(By.cssSelector("mfrac msqrt"))).hasSize(1);
  }

  @Test
  void aRuleShowsItsCasesAndNearMisses() {
    browser.open("#regex=0|-?[1-9][0-9]*");
    browser.settleAll();
    String cases = "cases --to json-string --regex 0|-?[1-9][0-9]*";
    assertThat(browser.download("valid-link")).isEqualTo(Program.print(cases));
    assertThat(browser.download("misses-link")).isEqualTo(Program.print(cases + " --invalid"));
    assertThat(browser.text("formula")).contains("proved");
    browser.pressIn("misses");
    assertThat(browser.text("error-rule")).startsWith("Position");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      size=6&mark=UDDU                        @ -n 6 --mark UDDU                        @ q marks the occurrences of UDDU
      size=7&family=motzkin&by=height&mark=H  @ -n 7 --family motzkin --by height --mark H @ q marks height and t marks the occurrences of H
      size=9&family=shape                     @ -n 9 --family shape --by cherries       @ q marks cherries
      size=5&regex=[ab]*&mark=ab              @ -n 5 --regex [ab]* --mark ab            @ q marks the occurrences of ab
      size=5&family=motzkin&index=1329        @ -n 5 --by area                          @ q marks area
      """)
  void aDistributionTakesAnyFamilyAndAMark(String link, String options, String variables) {
    browser.open("#view=distribution&" + link);
    assertThat(browser.text("tally-polynomial"))
        .as(browser.text("tally-error"))
        .isEqualTo(Program.print("tally --polynomial " + options).strip());
    assertThat(browser.text("tally-variables")).endsWith(variables);
  }

  @Test
  void oneOfAThingIsNotPlural() {
    browser.open("#view=distribution&size=1&and=peaks");
    assertThat(browser.text("tally-summary") + browser.picture("tally"))
        .contains("1 word, in 1 class")
        .doesNotContain("1 words");
    browser.open("#view=triangle&i=0&j=0");
    assertThat(browser.text("wedge-text")).contains("1 node,");
  }
}
