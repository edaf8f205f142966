package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dyck.cli.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The census on the page, with its files and its options. */
class CensusPageIT extends InChromium {
  private static final String AB = "((a,b)40,(c,d)40);";
  private static final String AC = "((a,c)90,(b,d)90);";

  @TempDir Path folder;

  private Path file(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines));
  }

  private void agrees(String options) {
    assertThat(browser.download("census-link"))
        .as(browser.text("census-error"))
        .isEqualTo(Program.print("census " + options));
  }

  @Test
  void severalRunsAreCountedTogetherEachWithItsBurnIn() throws IOException {
    Path first = file("run1.t", AB, AC, AC, AB);
    Path second = file("run2.t", AC, AB, AB, AB);
    browser.open("#view=census&burnin=%2025%25%20&only=a,b,c,d,");
    browser.pick("file", first, second);
    agrees("--burnin 25% --input " + first + " --input " + second);
    assertThat(browser.text("census-trees")).startsWith("#1: 66.7%4 trees");
  }

  @Test
  void aFileThatIsPickedAgainIsReadAgain() throws IOException {
    browser.open("#view=census");
    browser.pick("file", file("trees", AB));
    browser.pick("file", file("trees", AB, AC));
    assertThat(browser.text("census-summary")).contains("2 items read");
  }

  @Test
  void badTreesCanBePassedOver() throws IOException {
    browser.open("#view=census");
    browser.pick("file", file("trees", AB, "NA", AC, "((a,b),(c"));
    assertThat(browser.text("census-error")).contains("trees:2:1", "“Skip bad trees”");
    browser.pressIn("census-error");
    assertThat(browser.text("census-summary")).contains("2 distinct", "2 bad");
    assertThat(browser.text("census-notes")).contains("trees:2:1", "trees:4:");
  }

  @Test
  void theHintAtQuartetsWorksAndOtherViewsLeaveTheRootingAlone() throws IOException {
    browser.open("#view=census");
    browser.pick("file", file("trees", AB, "(a,(b,(c,d)));"));
    browser.pressIn("census-notes");
    browser.press("show-words");
    browser.set("family", "motzkin");
    browser.press("show-census");
    assertThat(browser.text("census-summary")).contains("1 distinct", "unrooted");
    assertThat(browser.driver.getCurrentUrl()).endsWith("#view=census&rooting=unrooted");
  }

  @Test
  void aFileGoesToTheFieldThatItIsDroppedOn() throws IOException {
    Path trees = file("trees", AB, AC, AC);
    Path groups = file("groups", "a A", "b B", "c C", "d D");
    Path windows = file("windows", "scaffold\tstart\tend", "s\t1\t10", "s\t11\t90", "s\t91\t100");
    browser.open("#view=census&outgroup=D&min-support=75&weights=true");
    browser.pick("file", trees);
    browser.pick("windows", windows);
    browser.driver.executeScript(
        "const dataTransfer = new DataTransfer(); dataTransfer.items.add(new File([arguments[0]], 'groups'));"
            + " byId('groups').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}))",
        Files.readString(groups));
    browser.settle();
    agrees(
        "--outgroup D --min-support 75 --weights --windows "
            + windows
            + " --groups "
            + groups
            + " --input "
            + trees);
    assertThat(browser.text("census-only-field")).startsWith("Only these groups");
  }

  @Test
  void cardsRoundAsTheFigureDoes() throws IOException {
    browser.open("#view=census");
    browser.pick("file", file("trees", (AB + "\n").repeat(12_346) + AC));
    assertThat(browser.text("census-trees"))
        .startsWith("#1: 99.99%12,346 trees")
        .contains("#2: 0.01%1 tree,");
  }
}
