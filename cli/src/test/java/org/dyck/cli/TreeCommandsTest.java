package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeCommandsTest {
  private static final String RUN =
      """
      #NEXUS
      begin trees;
        translate 1 ant, 2 bee, 3 cat, 4 dog;
        tree a = [&U] (1,4,(2,3));
        tree b = [&U] (1:0.1,2:0.2,(3,4):1e-3);
        tree c = [&U] [&W 0.5] ((1,3),(2,4));
        tree d = [&U] ((4,2),3,1);
      end;
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list -n 3 --family topology | ((1,3),2); / (1,(2,3)); / ((1,2),3); / (1,2,3);
          list -n 4 --family topology --unrooted | (1,(2,4),3); / (1,2,(3,4)); / (1,(2,3),4); / (1,2,3,4);
          list -n 4 --family unordered | (,,); / (,()); / ((,)); / ((()));
          list -n 2 --arity 3 --to full-newick --labels | ((1,2,3),4,5); / (1,(2,3,4),5); / (1,2,(3,4,5));
          list -n 4 --family binary-shape --to binary-tree | [null,[null,[null,null]]] / [[null,null],[null,null]]
          word --arity 3 1 2 3 4 | ()) / (()))) / ()())) / ())())
          word --peaks 2 1 2 3 4 | ()() / (()()) / (())() / ()(())
          rank --arity 3 (a,(b,c,d),e); | 1
          rank --arity 2 --from full-newick (a,(b,c)); | 1
          index --family binary-shape ((((,),),(,)),(((,),),(,))); | 192
          convert --family binary-topology --to ola (alice,((bob,carol),dave)); | [0,1,-2]
          convert --family topology --from ola [0,1,-2] | (1,((2,3),4));
          next --family binary-topology ((a,c),b); | (a,(b,c));
          rank --family shape --json ((a,b),c); | {"word":"(,(,));","size":3,"rank":"1"}
          stats --by colless,cherries --json ((a,b),c); | {"word":"(()())()","colless":1,"cherries":1}
          stats --by colless --from binary-newick --json ((a,b),c); | {"word":"(())","colless":1}
          tally -n 4 --family binary-shape --by colless --polynomial | q^3 + 1
          tally -n 3 --arity 2 --by colless --polynomial | 4*q^3 + 1
          """)
  void answers(String commandLine, String expected) {
    assertThat(Run.of(commandLine)).isEqualTo(new Run(0, expected.replace(" / ", "\n") + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 | rank --family binary-topology ((a,b,c),d); | 1:7: this child is one too many
          1 | rank --family binary-shape (d,(a,b,c)); | 1:9: this child is one too many
          1 | rank --family binary-topology (a,b,(c,d)); | give --unrooted
          0 | rank --family topology (a,b,(c,d)); | unless you give --unrooted
          1 | rank --family shape [&U](a,b); | give --unrooted, or --rooted
          1 | rank --family topology (a,(b,a)); | 1:7: the name 'a' is repeated
          1 | rank --family topology (a,(,b)); | 1:5: this leaf has no name
          0 | rank --family shape ((a),b); (((a)),b); | one child is passed through
          0 | rank --family topology (a,b); (a,c); (a,d); | :2: note: the set of leaf names changes
          1 | stats --by colless (a,(b,c,d)); | 1:9: this is a third child
          1 | tally -n 5 --by colless --family shape | not binary
          1 | census --burnin 2 (a,b); (a,b); | leaves none of its 2 items
          1 | count -n 5001 --family topology | 0 to 5,000
          1 | convert --family topology --from ola [0,2] | entry 2 is 2, but must be from -1 to 1
          1 | convert --family topology --to ola (a,b,c,d); | rooted binary
          2 | census --burnin 101% (a,b); | percentage up to 100
          2 | count -n 3 --unrooted | --unrooted is not supported with --family dyck
          2 | count -n 3 --family shape --rooted --unrooted | not both
          2 | count -n 3 --arity 3 --peaks 2 | not supported
          2 | count -n 3 --family arity | needs --arity
          2 | list -n 3 --family shape --prefix ( | not supported
          """)
  void eachDoubtGetsOneLine(int status, String commandLine, String message) {
    Run run = Run.of(commandLine);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aCensusFollowsTheMarkAndSkipsTheStartOfEachFile(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("run.t"), RUN).toString();
    Run run =
        Run.of(RUN.getBytes(UTF_8), "census", "--burnin", "49%", "--input", file, "--input", "-");
    assertThat(run.lines())
        .containsExactly(
            "4\t0.666667\t0.666667\t(ant,(bee,dog),cat);",
            "2\t0.333333\t1.000000\t(ant,bee,(cat,dog));");
    assertThat(run.err())
        .contains(
            "weights",
            "8 items read, 2 skipped, 2 distinct; family topology, unrooted, as the mark")
        .hasLineCount(2);
    assertThat(Run.of("census --rooted", RUN).lines())
        .hasSize(4)
        .first()
        .asString()
        .endsWith("(ant,(bee,cat),dog);");
    assertThat(Run.of("census", RUN.replace("d = [&U]", "d = [&R]")).err())
        .contains(":7:", "marked [&R]");
    assertThat(Run.of("census --json", "()\nUD\n(())\n").lines().get(0))
        .isEqualTo("{\"count\":\"2\",\"share\":0.666667,\"cumulative\":0.666667,\"word\":\"()\"}");
  }

  @Test
  void aCensusHasNoLimitOfSize() {
    String star = "(" + ",".repeat(3_000) + ");";
    assertThat(Run.of("census --family shape", star + star).lines())
        .containsExactly("2\t1.000000\t1.000000\t" + star);
    assertThat(Run.of("rank --family shape", star).err()).contains("1 to 2,000");
  }

  @Test
  void taxaGiveTheOrderAndTheNames(@TempDir Path folder) throws IOException {
    String taxa =
        Files.writeString(
                folder.resolve("taxa.txt"), "\uFEFFzebra\r\n\"wild ass\"\r\n\r\nhorse\r\n")
            .toString();
    Function<String, Run> run =
        line ->
            Run.of(
                new byte[0],
                Stream.concat(
                        Stream.of(line.split(" ")),
                        Stream.of("--family", "topology", "--taxa", taxa))
                    .toArray(String[]::new));
    assertThat(run.apply("unrank 0").lines()).containsExactly("((zebra,horse),wild_ass);");
    assertThat(run.apply("rank (wild_ass,(horse,zebra));").lines()).containsExactly("0");
    assertThat(run.apply("rank (zebra,(horse,mule));").err())
        .contains("1:15: the name 'mule' is not among");
    assertThat(run.apply("rank (zebra,horse);").err()).contains("only 2 of the 3 taxa");
    assertThat(run.apply("count -n 4").err()).contains("for these taxa");
  }

  @Test
  void namesInPicturesStayText() {
    String tree = "('<b>&',('\\input{x}',c));";
    assertThat(Run.of("draw --family topology --format svg " + tree).out())
        .contains(">&lt;b&gt;&amp;</text>");
    assertThat(Run.of("draw --family topology --format tikz " + tree).out())
        .contains("{\\char92}input{\\char123}x");
  }
}
