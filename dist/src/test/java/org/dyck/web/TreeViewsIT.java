package org.dyck.web;

import static java.math.BigInteger.ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.dyck.cli.Program;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.FamilyRow;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Selection;
import org.dyck.series.Families;
import org.dyck.structure.Statistic;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The families of the catalogue, the census and the distribution, each held against the JVM. */
class TreeViewsIT extends InChromium {

  @ParameterizedTest
  @MethodSource("families")
  void everyFamilyAgreesWithTheJvm(FamilyRow row) {
    Map<String, String> options = new LinkedHashMap<>(Map.of("family", row.toString()));
    if (row.selector() != null) {
      options.put(
          row.name,
          Map.of(
                  "brackets",
                  "ab()",
                  "arity",
                  "4",
                  "peaks",
                  "30",
                  "steps",
                  "U=2,H=0:2,D=-1",
                  "regex",
                  "\\p{Lower}+@\\d*",
                  "grammar",
                  "s = *('x' / '(' s ')')")
              .get(row.name));
    }
    agreesOnWords(options);
    if (row.parameters.contains(Common.ROOTING)) {
      options.put("rooting", "unrooted");
      agreesOnWords(options);
    }
  }

  private void agreesOnWords(Map<String, String> options) {
    Dialect<?> dialect =
        Catalogue.STANDARD.dialect(Selection.of(Catalogue.STANDARD.parameters(), options));
    BigInteger index = BigInteger.valueOf(7).pow(60);
    browser.open(
        "#index=7^60"
            + options.entrySet().stream()
                .map(
                    option ->
                        "&"
                            + option.getKey()
                            + "="
                            + URLEncoder.encode(option.getValue(), UTF_8).replace("+", "%20"))
                .collect(Collectors.joining()));
    assertThat(browser.text("word")).isEqualTo(word(dialect, index));
    browser.paste("word", word(dialect, index.add(ONE)));
    browser.settle();
    assertThat(browser.text("index"))
        .as(browser.text("error"))
        .isEqualTo(index.add(ONE).toString());
  }

  private static <W> String word(Dialect<W> dialect, BigInteger index) {
    return dialect.plain(dialect.series.word(index));
  }

  @Test
  void aPastedTreeKeepsItsNames() {
    browser.open("#arity=3&index=2");
    assertThat(browser.text("word")).isEqualTo("(())))");
    browser.type("word", "((ant,cat),<i>);");
    browser.paste("family", "binary-topology");
    browser.settle();
    assertThat(browser.text("rank")).isEqualTo("1");
    assertThat(browser.picture("tree")).contains(">&lt;i&gt;</text>");
    browser.press("next");
    assertThat(browser.text("word")).isEqualTo("((<i>,ant),cat);");
  }

  @Test
  void aThousandTreesAreCountedOnTheDevice(@TempDir Path folder) throws IOException {
    List<Topology> kinds =
        Families.binaryTopologies(Rooting.UNROOTED).range(50).sample(1).limit(40).toList();
    Path file = folder.resolve("run.t.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("#NEXUS\nbegin trees;\n".getBytes(UTF_8));
      for (int i = 0; i < 1000; i++) {
        out.write(
            ("tree t = [&U] "
                    + kinds.get(i % 2 == 0 ? 0 : i % 40).toString().replace(",", ":0.1,")
                    + "\n")
                .getBytes(UTF_8));
      }
    }
    browser.open("#view=census&burnin=20%25");
    browser.element("file").sendKeys(file.toString());
    browser.settle();
    assertThat(browser.text("census-summary"))
        .as(browser.text("census-error"))
        .contains("1,000 items read, 200 skipped, 21 distinct; family topology, unrooted");
    assertThat(browser.text("census-trees"))
        .startsWith("#1: 50.0%400 trees")
        .contains(kinds.get(0).toString());
    assertThat(browser.element("census-link").getDomAttribute("href")).startsWith("blob:");
    browser
        .element("file")
        .sendKeys(
            Files.write(folder.resolve("large"), new byte[PickedFile.MAX_BYTES + 1]).toString());
    browser.settle();
    assertThat(browser.text("census-error")).contains("20 MB", "command line");
    browser
        .element("file")
        .sendKeys(
            Files.writeString(folder.resolve("bad"), "(a,b);\n(<b id=planted>,<b id=planted>);")
                .toString());
    browser.settle();
    assertThat(browser.text("census-error")).contains("bad:2:17", "<b id=planted>");
  }

  @ParameterizedTest
  @CsvSource({"40,AREA,", "30,MAJOR_INDEX,", "16,AREA,BOUNCE", "12,HEIGHT,PEAKS", "8,BOUNCE,DINV"})
  void aDistributionIsThePictureOfTheCommandLine(int size, Statistic by, Statistic and) {
    browser.open(
        "#view=distribution&size=" + size + "&by=" + by + "&and=" + (and == null ? "" : and));
    String tally = "tally -n " + size + " --by " + by + (and == null ? "" : "," + and);
    assertThat(browser.text("tally-polynomial"))
        .as(browser.text("tally-error"))
        .isEqualTo(Program.print(tally + " --polynomial").strip());
    assertThat(browser.picture("tally")).isEqualTo(Program.print(tally + " --format svg"));
  }

  @Test
  void aCensusOfGroupsOrSomeTaxaIsThatOfTheCommandLine(@TempDir Path folder) throws IOException {
    List<String> trees =
        Families.binaryTopologies(Rooting.ROOTED)
            .range(8)
            .sample(1)
            .limit(400)
            .map(tree -> "[&W 1/" + tree.toString().indexOf('8') + "]" + tree)
            .toList();
    Path file = Files.write(folder.resolve("trees"), trees);
    Path groups =
        Files.write(
            folder.resolve("groups"),
            IntStream.rangeClosed(1, 8).mapToObj(leaf -> leaf + " <G" + leaf % 4 + ">").toList());
    browser.open("#view=census&only=1,2,3,4,5&weights=true");
    assertThat(browser.text("census-burnin")).isEqualTo("0");
    browser.element("file").sendKeys(file.toString());
    browser.settle();
    agrees("census --only 1,2,3,4,5 --weights --input " + file);
    assertThat(browser.element("census-key").isDisplayed()).isTrue();
    browser.paste("census-only", "");
    browser.element("census-weights").click();
    browser.element("groups").sendKeys(groups.toString());
    browser.settle();
    agrees("census --groups " + groups + " --input " + file);
    assertThat(browser.picture("plot")).contains("400 of 400 trees in trees", "&lt;G0&gt;");
    browser.press("no-groups");
    assertThat(browser.element("plot-picture").isDisplayed()).isFalse();
  }

  private void agrees(String census) {
    assertThat(browser.download("census-link"))
        .as(browser.text("census-error"))
        .isEqualTo(Program.print(census));
    assertThat(browser.download("census-figure"))
        .isEqualTo(Program.print(census + " --format svg"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
    avoid=(((                        @ --avoid (((                        @ 1..10 @ 8
    avoid=(((&avoid=)))&like=(*      @ --avoid ((( --avoid ))) --like (*  @ 1..10 @ 8
    family=dyck&regex=.*\\(\\)       @ --family dyck --regex .*\\(\\)     @ 1..10 @ 8
    regex=[<b]%2B\\d                 @ --regex [<b]+\\d                   @ 2..11 @ 8
    family=motzkin&avoid=()%0A(.)    @ --family motzkin --avoid () --avoid (.) @ 1..10 @ 8
    """)
  void aRuleInALinkShowsWhatTheCommandLinePrints(
      String link, String options, String sizes, int size) {
    browser.open("#index=12&" + link);
    assertThat(browser.text("word"))
        .as(browser.text("error"))
        .isEqualTo(Program.print("word 12 " + options).strip());
    assertThat(browser.text("counts"))
        .isEqualTo(Program.print("count -n " + sizes + " " + options).replaceAll("\\s", ""));
    assertThat(browser.text("first"))
        .isEqualTo(Program.print("list --limit 10 -n " + sizes + " " + options).replace("\n", ""));
    assertThat(browser.text("sample"))
        .isEqualTo(
            Program.print("random --seed 1 --count 10 -n " + size + " " + options)
                .replace("\n", ""));
    String counts = browser.text("counts");
    browser.press("next");
    browser.open(browser.driver.getCurrentUrl().replaceFirst("[^#]*", ""));
    assertThat(List.of(browser.text("index"), browser.text("counts")))
        .containsExactly("13", counts);
  }

  @Test
  void eachExampleWorksAndMistakesInARuleAreMarked() {
    browser.open("");
    for (WebElement example :
        browser.element("example").findElements(By.cssSelector("option + option"))) {
      browser.paste("example", example.getDomProperty("text"));
      browser.settle();
      assertThat(browser.element("series").isDisplayed() && !browser.element("error").isDisplayed())
          .as(example.getDomProperty("text"))
          .isTrue();
    }
    browser.type("grammar", "a = <i> / b");
    assertThat(browser.driver.executeScript("return byId('error-text').innerHTML"))
        .isEqualTo("a = <mark>&lt;</mark>i&gt; / b");
    assertThat(browser.element("grammar").getDomAttribute("aria-invalid")).isEqualTo("true");
    browser.driver.executeScript("engine.limitInSeconds = 0.5");
    browser.open("#regex=(a|b)*a(a|b){30}");
    assertThat(browser.text("error")).contains("limit", "command line");
    browser.load("");
  }

  @Test
  void aDistributionPastALimitPointsToTheCommandLine() {
    for (String link : List.of("size=61", "size=25&by=bounce&and=dinv")) {
      browser.open("#view=distribution&" + link);
      assertThat(browser.text("tally-error")).contains("command line");
    }
  }

  static List<FamilyRow> families() {
    return Catalogue.STANDARD.rows();
  }
}
