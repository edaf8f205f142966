package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dyck.cli.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** With real keys and clicks: what the user has typed stays, and no error takes its field away. */
@EnabledIfSystemProperty(named = "dyck.long", matches = "true")
class TypedTextIT extends InChromium {
  private static final String APES = "((Human,Chimp),(Gorilla,Orang));";

  @TempDir Path folder;

  private void arrowTo(String family) {
    while (!browser.text("family").equals(family)) {
      browser.element("family").sendKeys(Keys.ARROW_DOWN);
      browser.settle();
    }
  }

  private void click(String id) {
    browser.element(id).click();
    browser.settle();
  }

  private List<String> outlined(String view) {
    return browser
        .driver
        .findElements(By.cssSelector("#" + view + "-view [aria-invalid=true]"))
        .stream()
        .map(field -> field.getDomAttribute("id"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {APES + "|10", "((A,B),(C,D))|15"})
  void aTreeOutlivesEveryFamilyOnTheWayToItsOwn(String tree, String index) {
    browser.open("");
    browser.type("word", tree);
    arrowTo("topology");
    assertThat(browser.texts("word", "index")).containsExactly(tree, index);
    browser.set("family", "shape");
    browser.type("word", "((a,b),c);");
    browser.set("family", "topology");
    assertThat(browser.text("word")).isEqualTo("((a,b),c);");
  }

  @Test
  void randomTypingPickingAndGoingBackLoseNothing() {
    Random random = new Random(48);
    List<String> texts = List.of("(())", APES, "UHD", "((", "7", "0", "[]");
    List<String> families =
        List.of("dyck", "motzkin", "topology", "shape", "steps", "regex", "arity");
    browser.load("");
    Map<String, String> typed = Map.of();
    for (int step = 0; step < 100; step++) {
      int choice = random.nextInt(7);
      if (choice < 2) {
        typed = Map.of(choice == 0 ? "word" : "index", texts.get(random.nextInt(texts.size())));
        typed.forEach(browser::type);
      } else if (choice < 5) {
        browser.set("family", families.get(random.nextInt(families.size())));
      } else if (choice == 5 && browser.element("seed").isDisplayed()) {
        browser.type("seed", "x");
        assertThat(browser.element("seed").isDisplayed()).isTrue();
      } else if (browser.driver.getCurrentUrl().contains("#")) {
        browser.driver.navigate().back();
        if (!browser.driver.getCurrentUrl().startsWith("file:")) {
          browser.load("");
        }
        browser.settle();
        typed = Map.of();
      }
      typed.forEach((id, text) -> assertThat(browser.text(id)).isEqualTo(text));
      assertThat(outlined("words")).allMatch(id -> browser.element(id).isDisplayed());
      assertThat(
              browser.driver.executeScript(
                  "const before = location.hash || '#'; address.write(VIEWS.words.link(), {amend: true}); return before === (location.hash || '#')"))
          .isEqualTo(true);
    }
  }

  @Test
  void workInAHiddenViewLeavesTheAddressAlone() {
    browser.open("#sample-size=20000");
    browser.driver.executeScript("byId('random').click(); byId('show-triangle').click()");
    browser.settle();
    assertThat(browser.driver.getCurrentUrl()).endsWith("#view=triangle");
  }

  @Test
  void anEmptySeedKeepsItsField() {
    browser.open("#avoid=(((&seed=");
    assertThat(outlined("words")).containsExactly("seed");
    browser.type("seed", "3");
    assertThat(browser.text("sample")).isNotEmpty();
  }

  @Test
  void aSmallRequestDoesNotGetTheRefusalOfALargeOne() {
    browser.open("#avoid=(((&index=1");
    browser.paste("index", "1e889");
    browser.type("index", "7");
    assertThat(browser.text("word")).isEqualTo(Program.print("word 7 --avoid (((").strip());
  }

  @Test
  void aRemedyWorksAndANotationDoesNotLinger() {
    browser.open("");
    browser.type("word", "[[]]()");
    browser.pressIn("error");
    assertThat(browser.text("index"))
        .isEqualTo(Program.print("index --brackets ()[]{} [[]]()").strip());
    browser.open("#regex=a%5Cnb|cd&index=2");
    assertThat(browser.text("from")).isEqualTo("json-string");
    browser.type("word", "cd");
    assertThat(browser.texts("from", "index")).containsExactly("", "1");
  }

  @Test
  void quickClicksOnNextJumpAreAllMadeInOnePlace() {
    browser.open("#index=1329");
    click("step-start");
    Object place = browser.element("step-on").getLocation();
    browser.driver.executeScript("for (let i = 0; i < 3; i++) byId('step-on').click()");
    browser.settle();
    assertThat(browser.text("step-text")).startsWith("Jump 3 ");
    assertThat(browser.element("step-on").getLocation()).isEqualTo(place);
  }

  @Test
  void everyExampleOpensAndTheMarkGoesAcross() {
    browser.open("#view=distribution&avoid=(((&and=peaks");
    for (WebElement example :
        browser.element("tally-example").findElements(By.cssSelector("option:not([value])"))) {
      example.click();
      browser.settle();
      assertThat(browser.element("tally-error").isDisplayed())
          .as(browser.text("tally-error"))
          .isFalse();
    }
    browser.open("#view=distribution&size=5&and=height&mark=UU");
    assertThat(browser.text("tally-variables"))
        .endsWith("q marks the occurrences of UU and t marks height");
  }

  @Test
  void filesAreAddedOrderedAndToldFromGroups() throws IOException {
    Path packed = folder.resolve("second.gz");
    try (OutputStream out = new java.util.zip.GZIPOutputStream(Files.newOutputStream(packed))) {
      Random random = new Random(1);
      for (int i = 0; i < 12_000; i++) {
        out.write(
            ("((a:" + random.nextDouble() + ",b),(c,d));\n")
                .getBytes(java.nio.charset.StandardCharsets.UTF_8));
      }
    }
    assertThat(Files.size(packed)).isGreaterThan(1 << 16);
    browser.open("#view=census");
    browser.pick("file", Files.writeString(folder.resolve("first"), "((a,c),(b,d));"));
    browser.pick("file", packed, Files.writeString(folder.resolve("map"), "a A\nb B\nc C\nd D\n"));
    assertThat(browser.text("census-summary")).startsWith("first, second.gz: 12,001 items");
    assertThat(browser.text("groups-names")).isEqualTo("map");
    browser.element("file-names").findElement(By.cssSelector("[aria-label^=Move]")).click();
    browser.settle();
    assertThat(browser.text("census-summary")).startsWith("second.gz, first");
  }

  @Test
  void manyBadTreesHideNoOtherNoteAndEachFaultOutlinesItsField() throws IOException {
    browser.open("#view=census&keep-going=true&min-support=75");
    browser.pick(
        "file",
        Files.writeString(
            folder.resolve("trees"), "((a,b)0.9,(c,(d,e)));\n" + "(a,a);\n".repeat(25)));
    assertThat(browser.text("census-notes"))
        .contains("20 more bad trees", "look like fractions")
        .doesNotContain("four taxa", "..", "?.");
    for (String id : List.of("census-min-support", "census-burnin")) {
      browser.type(id, "x");
      assertThat(outlined("census")).containsExactly(id);
      browser.type(id, "0");
    }
    browser.open("#family=grammar&rule=none");
    assertThat(outlined("words")).containsExactly("rule");
  }
}
