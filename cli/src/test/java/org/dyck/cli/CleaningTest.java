package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dyck.input.Census;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The census takes supports, lengths and names as programs write them. */
class CleaningTest {
  private static final String GENES =
      "((a_1,b_1),(c_1,d_1),a_2);\n((a_1,c_2),(b_1,d_1));\n((a_3,d_1),(b_2,c_1));\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --support comment --min-support 95 | (a,b,(c,d):0.1[92]);                           | (a,b,c,d);
      --support prob --min-support 0.9   | (a,b,(c,d)[&prob_stddev=0,prob=9.5e-01]:1[&x=1]); | (a,b,(c,d));
      --support B --min-support 90       | (a,b,(c,d):1[&&NHX:D=N:B=80]);                 | (a,b,c,d);
      --support pp1 --min-support 0.9    | (a,b,(c,d)'[q1=0.9;pp1=0.5]':1);               | (a,b,c,d);
      --support 2 --min-support 60       | (a,b,(c,d)100/55/99);                          | (a,b,c,d);
      --min-length 0.3                   | ((a,b):0.1,(c,d):0.2);                         | (a,b,(c,d));
      --min-length 0.3                   | (a,b,((c,d):0.2):0.2);                         | (a,b,(c,d));
      --min-length 0.5                   | (a,b,((c,d):0.2):0.2);                         | (a,b,c,d);
      --min-length 1                     | (a,b,(c,d));                                   | (a,b,(c,d));
      """)
  void anEdgeGoesOrStays(String options, String tree, String left) {
    assertThat(Run.of("census --unrooted " + options, tree).lines())
        .singleElement()
        .asString()
        .endsWith("\t" + left);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --support pp --min-support 1 | (a,b,(c,d)[&prob=1]);   | <stdin>:1: no inner node .* 'pp'.*--support prob
      --min-length 1               | (a,b,(c,d):nan);        | <stdin>:1:12: found 'nan'
      --group-by (.)_              | (a_1,b_1,(c_1,d));      | <stdin>:1:15: .* the name 'd'
      --group-by ._                | (a,b);                  | round brackets
      --support 1                  | (a,b);                  | needs --min-support
      """)
  void aFaultHasItsPlaceAndCause(String options, String tree, String says) {
    Run run = Run.of("census --unrooted " + options, tree);
    assertThat(run.status()).isPositive();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsPattern(says);
  }

  @Test
  void anExpressionGivesTheTableOfItsFileOfGroups() throws IOException {
    Path groups =
        Files.writeString(
            folder.resolve("groups"), "a 3 a_1 a_2 a_3\nb 2 b_1 b_2\nc 2 c_1 c_2\nd 1 d_1\n");
    Path windows =
        Files.writeString(
            folder.resolve("windows"), "chrom,start,end\ns,1,\"1,000\"\ns,1001,1500\nt,1,9\n");
    for (String more :
        List.of(
            "--unrooted", "--outgroup d", "--rooted --each", "--weights --windows " + windows)) {
      assertThat(Run.of("census --group-by ^([^_]+)_ " + more, GENES).lines())
          .hasSizeGreaterThan(2)
          .isEqualTo(Run.of("census --groups " + groups + " " + more, GENES).lines());
    }
    Census<Topology> census = Census.ofTopologies(Rooting.UNROOTED).groupBy("^([^_]+)_");
    for (String tree : GENES.split("\n")) {
      census.read(Files.writeString(folder.resolve("tree"), tree), note -> {});
    }
    assertThat(
            census.rows().stream()
                .map(
                    row ->
                        row.count()
                            + "\t"
                            + row.share()
                            + "\t"
                            + row.cumulative()
                            + "\t"
                            + row.item()))
        .isEqualTo(Run.of("census --unrooted --groups " + groups, GENES).lines());
  }

  @Test
  void namesThatAreNotUtf8StayApartAndAMarkIsCitedAsItStands() {
    Run run =
        Run.of(
            "(aé,aè,(b,c));".getBytes(java.nio.charset.StandardCharsets.ISO_8859_1),
            "census",
            "--unrooted");
    assertThat(run.out()).contains("aé", "aè");
    assertThat(run.err()).contains("not UTF-8");
    assertThat(Run.of("census", "#NEXUS\nbegin trees;\nutree t = (a,b,(c,d));\nend;").err())
        .contains("UTREE")
        .doesNotContain("[&U]");
  }

  @Test
  void thePlotOfAGenomeNamesEveryChromosome() throws IOException {
    StringBuilder table = new StringBuilder("scaffold\tstart\tend\n");
    for (int chromosome = 1; chromosome <= 24; chromosome++) {
      table.append("chr" + chromosome + "\t1\t" + (30 - chromosome) * 1_000_000 + "\n");
    }
    Path windows = Files.writeString(folder.resolve("windows"), table);
    String plot =
        Run.of(
                "census --unrooted --group-by (.) --format svg --windows " + windows,
                "((a,b),(c,d));\n".repeat(24))
            .out();
    assertThat(plot).contains("24 scaffolds whose names start with chr");
    for (int chromosome = 1; chromosome <= 24; chromosome++) {
      assertThat(plot).contains(">" + chromosome + "<");
    }
  }
}
