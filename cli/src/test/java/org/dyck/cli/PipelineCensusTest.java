package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dyck.input.Census;
import org.dyck.input.census.Shares;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weak edges, an outgroup, windows and sample sheets. */
class PipelineCensusTest {
  private static final String TREES = "((a1,b),(a2,c),d);\nNA\n(((a1,a2),b),c,d);\n";
  private static final String WINDOWS =
      "scaffold\tstart\tend\nchr1\t1\t100\nchr1\t101\t200\nchr1\t201\t500\n";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return "'" + Files.writeString(folder.resolve(name), text) + "'";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    75 | ((a,b)74,(c,d)75,e);                  | (a,b,(c,d),e);   | collapsed 1 of 2 inner edges
    75 | (('a',b)74:1,(c,d) 75 [x]:1,e);       | (a,b,(c,d),e);   | collapsed 1 of 2
    90 | ((a,b)99/89,(c,d)10/95,e);            | (a,b,(c,d),e);   | collapsed 1 of 2
    80/95 | ((a,b)79.9/100,(c,d)80/95,e);      | (a,b,(c,d),e);   | collapsed 1 of 2
    90 | ((a,b)Node7/12,(c,d)Node8,e);         | (a,b,(c,d),e);   | collapsed 1 of 1
    50 | ((a,b),(c,d),e)3;                     | ((a,b),(c,d),e); | no inner edge has a support
    75 | ((a,b)0.99,(c,d)1.0,e);               | (a,b,c,d,e);     | look like fractions
    0.95 | ((a,b)9.5e-1,(c,d)0.949,e);         | ((a,b),c,d,e);   | collapsed 1 of 2
    75 --unrooted | ((a,b)50,(c,d));           | (a,b,c,d);       | collapsed 1 of 1
    75 --unrooted | (a,(b,(c,d)80)50);         | (a,b,(c,d));     | collapsed 0 of 1
    75 --rooted | ((a,b)50,(c,d));             | (a,b,(c,d));     | collapsed 1 of 1
    75 --only a,b,c | (((a,x)99,b)50,c);       | (a,b,c);         | collapsed 1 of 2
    75 --family dyck | ((a,b)50,c);            | ()()()           | collapsed 1 of 1
    """)
  void weakEdgesCollapse(String options, String tree, String left, String note) {
    Run run = Run.of("convert --min-support " + options, tree + "\n");
    assertThat(run.lines()).containsExactly(left);
    assertThat(run.err()).contains(note);
  }

  @Test
  void aPolytomyThatWasMadeHereSaysNothingAboutTheRoot() {
    assertThat(Run.of("census --min-support 75", "((a,b)50,c);").err())
        .doesNotContain("three children");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    census --min-support 75 | ((a,b)9x5,c); | <stdin>:1:7: found '9x5' where a support
    census --min-support 80/95 | ((a,b)95,c); | <stdin>:1:7: found '95' where a support of 2 numbers
    census --min-support high | (a,b); | --min-support: found 'high'
    index --min-support 5 --family binary-shape | (a,b); | more than two children
    census --outgroup dog | ((cat,cow),(dig,eel)); | --outgroup: no tree has the leaf 'dog'
    census --outgroup e --only a,b,c,d | (a,b); | not among the names of --only
    census --outgroup a --rooted | (a,b); | does not go with --rooted
    census --outgroup a --family shape | (a,b); | --outgroup is not supported
    census --unrooted | 7,"(a,b,c);" | pick one with --column
    census --column psi | `it tree\\n1 (a,b);` | 1 'it', 2 'tree'
    """)
  void badInputGetsItsCause(String command, String input, String says) {
    Run run = Run.of(command, input.replace("\\n", "\n") + "\n");
    assertThat(run.status()).isPositive();
    assertThat(run.err()).contains(says);
  }

  @Test
  void anOutgroupRootsEachUnrootedTopologyOnce() {
    String all = Run.of("list -n 6 --family topology --unrooted").out();
    for (int leaf = 1; leaf <= 6; leaf++) {
      String rooted = Run.of("census --outgroup " + leaf, all).out().replaceAll("(?m)^.*\t", "");
      assertThat(rooted.lines())
          .hasSize(236)
          .allMatch(
              Pattern.compile("\\(" + leaf + ",\\(.*\\)\\);|\\(\\(.*\\)," + leaf + "\\);")
                  .asMatchPredicate());
      assertThat(Run.of("convert --family topology --unrooted", rooted).out()).isEqualTo(all);
      assertThat(Run.of("census --rooted --min-support 1", rooted).err()).doesNotContain("three");
    }
    assertThat(Run.of("census --outgroup c", "(a,b,c);\n(a,b,d);").err()).contains("1 left out");
  }

  @Test
  void windowsNameAndWeighTheTrees() throws IOException {
    String options =
        " --keep-going --groups "
            + file("g", "a1 A\na2 A\nb B\nc C\nd D\n")
            + " --outgroup D --windows "
            + file("w", WINDOWS);
    assertThat(Run.quoted("census --each" + options, TREES).out())
        .isEqualTo(
            "chr1:1-100\t1\t(((A,B),C),D);\nchr1:1-100\t1\t(((A,C),B),D);\nchr1:201-500\t2\t(((A,B),C),D);\n");
    assertThat(Run.quoted("census --weights" + options, TREES).out())
        .startsWith("350.000000\t0.875000\t");
    // The missing window is the second fifth of the axis, which is 720 wide.
    String svg = Run.quoted("census --format svg" + options, TREES).out();
    assertThat(
            Pattern.compile(
                    "<rect x=\"([\\d.]+)\" y=\"[\\d.]+\" width=\"([\\d.]+)\"[^>]*opacity=\"0.10\"")
                .matcher(svg)
                .results()
                .map(strip -> strip.group(1) + "+" + strip.group(2)))
        .containsExactly("0+144", "288+432", "0+144", "288+432");
    assertThat(svg)
        .contains("position on chr1", "2 of 3 trees in &lt;stdin&gt;; no burn-in; rooted on D");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    chrom,start,end;c,1,9;c,10,100000 | c:10-100000
    "","scaffold","start","end";"1","c",1,9;"2","c",10,1e+05 | c:10-100000
    "chrom" "start" "end";"1" "c" 1 9;"2" "c" 10 1e+05 | c:10-100000
    Windows of 50 sites;;end mid START #chrom;9 5 1 c;# none;100000.0 7 10 c | c:10-100000
    chrom,start,end;c,1,9 | found 1 row for 2 trees
    chrom,start,end;c,1,9;c,1,9;c,1,9 | found 3 rows for 2 trees
    chrom,start,end;c,1,9;c,20,10 | w:3:6: the window ends at 10, before it starts at 20
    chrom,start,end;c,1,9;c,NA,10 | w:3:3: found 'NA' where a position
    chrom,start,end;c,1,9;c,1.5,10 | w:3:3: found '1.5'
    chrom,start,end;c,1,9;c,1 | w:3:1: this row has 2 columns
    chrom,from,end;c,1,9 | w:1:1: found no column start
    c,1,9;c,10,20 | w:1:1: found no heading
    chrom,start,end;c,0,9;c,9,20 | as in a BED file
    """)
  void aTableOfWindowsIsReadOrRefusedWithThePlace(String table, String says) throws IOException {
    Run run =
        Run.quoted(
            "census --each --windows " + file("w", table.replace(';', '\n')), "(a,b);(a,b);");
    assertThat(run.out() + run.err()).contains(says);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a1 A;a2 A;b B;c C",
        "Probe Herkunft;a1 A;a2 A;b B;c C",
        "A a1,a2;B b;C c",
        "A: a1, a2;B : b;C:c",
        "A a1,a2;B b,x;C c,y",
        "id,species,sample,population;1,S,a1,A;2,S,a2,A;3,S,b,B;4,S,c,C",
        "b B;a1 A;a2 A;c C",
        "A a1;A a2;B b;C c"
      })
  void eachFormOfSampleSheetGivesTheSameGroups(String sheet) throws IOException {
    assertThat(
            Run.quoted(
                    "census --each --groups " + file("g", sheet.replace(';', '\n')),
                    "((a1,a2),c);\nt: ((a1,b),(a2,c));")
                .lines())
        .containsExactly("t\t1\t((A,B),C);", "t\t1\t((A,C),B);");
  }

  @Test
  void aGroupInTwoFormsOfUnicodeIsOne() throws IOException {
    String sheet = "a1 é\na2 " + Normalizer.normalize("é", Normalizer.Form.NFD) + "\nb B\nc C\n";
    assertThat(Run.quoted("census --groups " + file("g", sheet), "(((a1,a2),b),c);").lines())
        .containsExactly("1.000000\t1.000000\t1.000000\t((B,é),C);");
  }

  @Test
  void whatWouldMisleadGetsANote() {
    assertThat(Run.of("census --each", "=1+1: (a,b);").err()).contains("a spreadsheet would run");
    assertThat(Run.of("census --format svg --to ola", "(a,b);").err())
        .contains("--to changes only");
    assertThat(Run.quoted("census --each 'g1: (a,b);'", "").lines())
        .containsExactly("g1\t1\t(a,b);");
  }

  @Test
  void theLibraryCountsAsTheCommandDoes() throws IOException {
    Path trees =
        Files.writeString(folder.resolve("t"), "((a,b)90,c,d);\n((a,c)50,b,d);\n((a,b)99,c,d);\n");
    Path windows = Files.writeString(folder.resolve("w"), WINDOWS);
    Census<Topology> census =
        Census.ofTopologies(Rooting.UNROOTED).minSupport(75).outgroup("d").weights();
    assertThat(census.read(trees, windows, note -> {}).rows())
        .map(row -> row.count() + "\t" + row.share() + "\t" + row.cumulative() + "\t" + row.item())
        .containsExactly(
            "400.000000\t0.800000\t0.800000\t(((a,b),c),d);",
            "100.000000\t0.200000\t1.000000\t((a,b,c),d);")
        .isEqualTo(
            Run.quoted(
                    "census --min-support 75 --outgroup d --weights --windows '"
                        + windows
                        + "' --input '"
                        + trees
                        + "'",
                    "")
                .lines());
  }

  @Test
  void aShareNeverLooksLikeAllOrNoneUnlessItIs() {
    assertThat(
            Stream.of("0.9999", "1", "0.0004", "0", "0.12345")
                .map(BigDecimal::new)
                .map(Shares::percent))
        .containsExactly("99.99%", "100.0%", "0.04%", "0.0%", "12.3%");
  }
}
