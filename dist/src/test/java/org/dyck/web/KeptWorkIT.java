package org.dyck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Stream;
import org.dyck.cli.Program;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/**
 * The page lets its user finish, loses nothing that was typed or clicked, and offers nothing that
 * is out of date.
 */
class KeptWorkIT extends InChromium {
  private static final String GRAMMAR = "line = 1*2DIGIT CRLF";

  private void openGrammar(String grammar) {
    browser.open(
        "#family=grammar&grammar=" + URLEncoder.encode(grammar, UTF_8).replace("+", "%20"));
  }

  @Test
  void aFirstVisitLetsTheUserChooseBetweenNarrowingAndStating() {
    browser.load("");
    assertThat(Stream.of("regex", "avoid", "grammar", "steps", "series"))
        .noneMatch(id -> browser.element(id).isDisplayed());
    browser.press("own");
    browser.type("regex", "[A-Z]{2}-\\d{4}");
    assertThat(browser.texts("count", "counts-rest"))
        .containsExactly("6760000", "There are no longer words.");
    browser.press("random");
    assertThat(browser.text("word")).matches("[A-Z]{2}-\\d{4}");

    browser.press("own");
    browser.press("narrow");
    browser.type("regex", ".*\\(\\)");
    assertThat(browser.text("first")).startsWith("()()()(())()");
    browser.press("narrow");
    assertThat(browser.element("series").isDisplayed()).isFalse();
    browser.press("narrow");
    assertThat(browser.text("regex")).isEqualTo(".*\\(\\)");
  }

  @Test
  void quickClicksAreAllMadeAndBackUndoesEach() {
    browser.load("#index=2");
    browser.driver.executeScript(
        "for (let i = 0; i < 10; i++) byId('next').click(); byId('prev').click()");
    browser.settle();
    assertThat(browser.text("index")).isEqualTo("11");
    browser.driver.navigate().back();
    browser.settle();
    assertThat(browser.text("index")).isEqualTo("12");
  }

  @Test
  void backStopsAtEachValueThatWasLeftStanding() {
    browser.load("");
    browser.type("index", "55");
    browser.element("word").click();
    browser.type("index", "66");
    browser.driver.navigate().back();
    browser.settle();
    assertThat(browser.text("index")).isEqualTo("55");
  }

  @Test
  void oneWorkerServesAllTheClicksOnARule() {
    openGrammar("p = %x61 p %x61 / %x62 p %x62 / %x63 / %x61 / %x62");
    browser.driver.executeScript(
        "window.before = VIEWS.words.lane.worker; for (let i = 0; i < 5; i++) byId('next').click()");
    browser.settle();
    assertThat(browser.driver.executeScript("return before === VIEWS.words.lane.worker"))
        .isEqualTo(true);
    assertThat(browser.text("index")).isEqualTo("1334");
  }

  @Test
  void anAmbiguousGrammarHasWordsAndNoNumbers() {
    openGrammar("e = e '+' e / 'x'");
    assertThat(browser.texts("word", "rank")).containsExactly("x", "not counted");
    browser.press("next");
    assertThat(browser.text("word")).isEqualTo("x+x");
    browser.press("random");
    assertThat(browser.text("word")).isEqualTo("x+x+x+x+x");
    assertThat(browser.text("doubts")).contains("ambiguous");
  }

  @Test
  void wordsWithLineBreaksAreJsonStrings() {
    openGrammar(GRAMMAR);
    browser.press("next");
    assertThat(browser.texts("word", "from", "index"))
        .containsExactly("\"1\\u000D\\n\"", "json-string", "2");
    browser.pressIn("first");
    assertThat(browser.text("index")).isEqualTo("1");
  }

  @Test
  void aMessageOffersTheControlThatItNames() {
    browser.open("");
    browser.type("word", "[0,1,2,1]");
    assertThat(browser.text("error-rule")).contains("“Written as").doesNotContain("--");
    browser.set("from", "area-sequence");
    assertThat(browser.text("size")).isEqualTo("4");
    browser.press("next");
    assertThat(browser.texts("word", "from")).containsExactly("((()))()", "");
  }

  @Test
  void aTypedWordOutlivesNewRulesAndAGrammarOtherFamilies() {
    browser.open("#word=(())()");
    browser.type("max-depth", "2");
    assertThat(browser.texts("word", "index")).containsExactly("(())()", "5");
    openGrammar(GRAMMAR);
    browser.set("family", "motzkin");
    browser.set("family", "grammar");
    assertThat(browser.text("grammar")).isEqualTo(GRAMMAR);
  }

  @Test
  void onlyTheFieldAtFaultIsOutlined() {
    browser.open("#index=1329&regex=[a-z]%2B");
    browser.type("regex", "[ab]{3}");
    assertThat(browser.element("error").isDisplayed()).isFalse();
    browser.type("word", "abb" + Keys.ENTER);
    assertThat(browser.text("index")).isEqualTo("4");
    for (String id : List.of("max-depth", "random-size", "index")) {
      browser.open("#avoid=(((");
      browser.type(id, "x");
      assertThat(browser.driver.findElements(By.cssSelector("#words-view [aria-invalid=true]")))
          .containsExactly(browser.element(id));
    }
  }

  @Test
  void nothingIsSavedOrCopiedWhileItIsOutOfDate() {
    String offered = "return document.querySelectorAll('#words-view a[href]').length";
    browser.open("");
    assertThat((Long) browser.driver.executeScript(offered)).isPositive();
    assertThat(browser.driver.executeScript("byId('next').click(); " + offered)).isEqualTo(0L);
    browser.type("word", ")");
    assertThat(browser.driver.executeScript(offered)).isEqualTo(0L);
    assertThat(
            browser.driver.executeAsyncScript(
                "const one = document.querySelector('[data-copy=rank]'); copy(one).then(() => arguments[0](one.textContent))"))
        .isEqualTo("Copy");
  }

  @Test
  void linksKeepTheSampleAndCountsGoOn() {
    browser.open("#avoid=(((");
    browser.type("random-size", "5");
    browser.press("draw-again");
    String link = browser.driver.getCurrentUrl();
    browser.load(link.substring(link.indexOf('#')));
    assertThat(browser.text("sample"))
        .isEqualTo(Program.print("random --seed 2 --count 10 -n 5 --avoid (((").replace("\n", ""));
    browser.press("more-counts");
    assertThat(browser.text("counts"))
        .isEqualTo(Program.print("count -n 1..20 --avoid (((").replaceAll("\\s", ""));
  }

  @Test
  void aPhoneShowsWhatWasTapped() {
    String inSight =
        "const box = byId(arguments[0]).getBoundingClientRect(); return box.top >= 0 && box.bottom <= innerHeight";
    browser.onAPhone(
        () -> {
          browser.load("#avoid=(((");
          browser.pressIn("sample");
          assertThat(browser.driver.executeScript(inSight, "index")).isEqualTo(true);

          browser.load("#view=triangle");
          String tap =
              "const node = byId('node(13,9)'); if (arguments[0]) node.click(); return JSON.stringify(node.getBoundingClientRect())";
          Object before = browser.driver.executeScript(tap, true);
          browser.settle();
          assertThat(browser.driver.executeScript(tap, false)).isEqualTo(before);
          assertThat(browser.element("wedge-section").getRect().y)
              .isGreaterThan(browser.element("polynomial").getRect().y);
          assertThat(browser.text("grid")).contains("i = 0", "j = 12");
        });
  }
}
