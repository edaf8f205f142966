package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.picture.Picture;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.structure.Statistic;
import org.dyck.triangle.DyckPolynomial;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

class PageIT extends InChromium {

  @Test
  void examplesOfThePaperFollowAsTheyAreTyped() {
    browser.open("");
    assertThat(browser.texts("word", "index", "size", "relative", "rank"))
        .containsExactly("(()(())(()()))()", "1329", "8", "704", "703");
    browser.type("word", "((()(()())))");
    assertThat(browser.texts("index", "size", "relative", "rank", "count"))
        .containsExactly("86", "6", "22", "21", "132");
    browser.type("index", "1,329");
    assertThat(browser.texts("word", "index")).containsExactly("(()(())(()()))()", "1,329");
    browser.type("index", "10^889");
    assertThat(browser.text("size")).isEqualTo("1485");
    assertThat(
            browser.driver.executeScript(
                "return performance.getEntriesByType('resource').map(e => e.name).filter(n => !/^(blob|data):/.test(n))"))
        .isEqualTo(List.of());
  }

  @ParameterizedTest
  @MethodSource("sizes")
  void agreesWithTheJvm(int size) {
    browser.open("");
    for (Order order :
        size > (Boolean.getBoolean("dyck.long") ? 1000 : 32)
            ? List.of(Order.OPEN_FIRST)
            : List.of(Order.values())) {
      DyckSeries series = DyckSeries.of(order);
      Range<DyckWord> range = series.range(size);
      DyckWord random = range.random(new Random(size));
      browser.paste("order", order.toString());
      for (DyckWord word :
          List.of(
              random, range.unrank(range.ranks(random.toString().substring(0, size)).start()))) {
        browser.paste("word", word.toString());
        browser.settle();
        assertThat(browser.texts("index", "rank"))
            .containsExactly(series.index(word).toString(), range.rank(word).toString());
        browser.paste("index", series.index(word).add(BigInteger.ONE).toString());
        browser.settle();
        assertThat(browser.text("word")).isEqualTo(series.next(word).toString());
        browser.press("prev");
        assertThat(browser.text("word")).isEqualTo(word.toString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 45, 300})
  void showsTheJvmsStatisticsNotationsAndPictures(int size) {
    DyckWord word = DyckSeries.of(Order.OPEN_FIRST).range(size).random(new Random(size));
    browser.open("#word=" + word);
    assertThat(browser.text("statistics"))
        .isEqualTo(
            Arrays.stream(Statistic.values())
                .map(statistic -> statistic.toString() + statistic.of(word))
                .collect(Collectors.joining()));
    assertThat(browser.text("notations"))
        .isEqualTo(
            WordFacts.NOTATIONS.stream()
                .map(notation -> notation + notation.format(word))
                .collect(Collectors.joining()));
    Map.of("path", Picture.path(word), "tree", Picture.tree(word), "arcs", Picture.arcs(word))
        .forEach(
            (name, picture) -> {
              assertThat(browser.picture(name)).isEqualTo(picture.render(Picture.Format.SVG));
              assertThat(browser.element(name + "-link").getDomAttribute("href"))
                  .startsWith("blob:");
            });
  }

  @Test
  void otherFamiliesAgreeWithTheJvm() {
    Map.of(
            "family=motzkin",
            Families.motzkin(),
            "family=truncated-motzkin",
            Families.truncatedMotzkin(),
            "family=natural",
            Families.natural(),
            "depth=4",
            Families.boundedDepth(4, Order.OPEN_FIRST),
            "family=brackets&brackets=()%3C%3E&depth=3",
            Families.brackets("()<>", 3))
        .forEach(
            (choice, series) -> {
              browser.open("#" + choice + "&index=7^90");
              BigInteger index = BigInteger.valueOf(7).pow(90);
              assertThat(browser.text("word")).isEqualTo(series.word(index));
              browser.press("next");
              assertThat(browser.text("index")).isEqualTo(index.add(BigInteger.ONE).toString());
              browser.press("random");
              assertThat(browser.text("index"))
                  .isEqualTo(series.index(browser.text("word")).toString());
            });
  }

  /** What the releases showed for these links. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '#index=1,329' | word | (()(())(()()))()
          '#word=(())' | index | 2
          '#word=((a,b),c);' | index | 15
          '#word=[1,1,0,0]' | rank | 0
          '#word=' | rank | 0
          '#index=5&order=close-first' | word | ()(())
          '#index=9&family=motzkin' | word | 00()
          '#word=((..))&family=truncated-motzkin' | index | 34
          '#word=120&family=natural' | relative | 21
          '#index=6&family=brackets' | word | ([])
          '#index=600&family=brackets&brackets=()%3C%3E&depth=2' | word | <>()<><<>>
          '#index=6&brackets=()%7B%7D' | word | (())()
          '#index=100&depth=3&order=close-first' | word | (())((()))()
          '#word=(())()&depth=2' | index | 5
          '#view=triangle&n=12&i=15&j=9' | paths | 350
          '#index=2&arity=3'                                     | word     | (())))
          '#index=2&family=arity'                                | word     | (())))
          '#index=2&peaks=2'                                     | word     | (()())
          '#index=2&rooting=unrooted'                            | word     | (())
          '#index=4&family=shape&rooting=unrooted'               | size     | 4
          '#view=other&index=7&step=3' | word | ()(())
          """)
  void releasedLinksShowWhatTheyDid(String link, String id, String text) {
    browser.open(link);
    assertThat(browser.text(id)).isEqualTo(text);
    assertThat(browser.element(id).isDisplayed()).isTrue();
  }

  @Test
  void faultsAreMarkedAndLimitsPointToTheCommandLine() {
    browser.open("");
    browser.type("word", "(()))(");
    assertThat(browser.driver.executeScript("return byId('error-text').innerHTML"))
        .isEqualTo("(())<mark>)</mark>(");
    assertThat(browser.text("error-rule"))
        .startsWith("Position 5")
        .contains("no prefix may have more");
    Map.of(
            "0",
            "indices start at 1",
            "1.329",
            "has a point",
            "1e999999999",
            "command line",
            "1e12049",
            "command line")
        .forEach(
            (index, message) -> {
              browser.open("#index=" + index);
              assertThat(browser.element("error").getText()).contains(message);
            });
  }

  @Test
  void linksAndBackWork() {
    browser.load("#word=(())");
    browser.press("next");
    assertThat(browser.driver.getCurrentUrl()).endsWith("#index=3");
    browser.type("word", "((()))");
    assertThat(browser.driver.getCurrentUrl()).endsWith("#word=((()))");
    for (String word : List.of("()()", "(())")) {
      browser.driver.navigate().back();
      browser.settle();
      assertThat(browser.text("word")).isEqualTo(word);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "word",
        "index",
        "family",
        "order",
        "depth",
        "family=brackets&brackets",
        "view=triangle&i",
        "arity",
        "family=shape&rooting",
        "view=distribution&by",
        "view=distribution&mark",
        "forbid",
        "steps",
        "word=()&from",
        "avoid=(((&seed"
      })
  void markupInTheAddressIsOnlyText(String key) {
    browser.open("#" + key + "=%3Cb%20id=planted%3Ex%3C/b%3E");
    assertThat(browser.driver.findElements(By.id("planted"))).isEmpty();
    assertThat(browser.driver.findElements(By.cssSelector(".error, #seed[aria-invalid=true]")))
        .anyMatch(error -> error.isDisplayed());
  }

  @Test
  void newerInputEndsLongWork() {
    browser.open("");
    browser.paste("index", "7^14000");
    browser.paste("index", "86");
    browser.settle();
    assertThat(browser.text("word")).isEqualTo("((()(()())))");
  }

  @Test
  void stepsThroughTheJumps() {
    browser.open("");
    browser.press("step-start");
    browser.press("step-on");
    browser.press("step-on");
    assertThat(browser.text("sum")).isEqualTo("1 + 572 + 75 =\u00a0648");
    DyckSeries series = DyckSeries.of(Order.OPEN_FIRST);
    assertThat(browser.picture("triangle"))
        .isEqualTo(
            Picture.jumps(series.explain(series.word(BigInteger.valueOf(1329))), 2)
                .render(Picture.Format.SVG));
  }

  @Test
  void theTriangleIsExploredByKeyboard() {
    browser.open("");
    browser.press("show-triangle");
    assertThat(browser.texts("label", "mirror", "paths")).containsExactly("350", "(9,9)", "350");
    assertThat(browser.text("wedge-text")).contains("46", "30", "16", "(14,6)");
    browser.element("node(15,9)").sendKeys(Keys.ARROW_DOWN);
    browser.settle();
    assertThat(browser.texts("i", "j", "label", "polynomial"))
        .containsExactly("14", "8", "273", DyckPolynomial.of(8).toString());
    browser.type("j", "7");
    assertThat(browser.text("label")).isEqualTo("0");
    assertThat(browser.text("node-error")).contains("forbidden");
  }

  @Test
  void everyControlIsLabelledAndAPhoneNeedsNoSidewaysScrolling() {
    browser.open("");
    assertThat(
            browser.driver.executeScript(
                "return [...document.querySelectorAll('input,select,textarea')].filter(e => !e.labels.length).length"))
        .isEqualTo(0L);
    browser.onAPhone(this::fitsAPhone);
  }

  private void fitsAPhone() {
    for (String fragment :
        List.of(
            "#index=1e25",
            "#view=triangle",
            "#view=census",
            "#family=steps&forbid=UHD",
            "#view=distribution&family=grammar&avoid=xx",
            "#view=distribution&and=peaks",
            "#family=topology&index=1e30")) {
      browser.open(fragment);
      assertThat((Long) browser.driver.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(360);
    }
    browser.open("#index=1e25");
    String scrolled =
        "const frame = byId('triangle-picture').parentElement; return frame.scrollLeft > frame.scrollWidth / 2";
    assertThat(browser.driver.executeScript(scrolled))
        .as("the last jump is in view")
        .isEqualTo(true);
    browser.press("step-start");
    assertThat(browser.driver.executeScript(scrolled)).isEqualTo(false);
  }

  static IntStream sizes() {
    return Boolean.getBoolean("dyck.long")
        ? IntStream.of(2, 16, 32, 33, 64, 1000, 6600, 10_000)
        : IntStream.of(2, 32, 33, 1000, 6600);
  }
}
