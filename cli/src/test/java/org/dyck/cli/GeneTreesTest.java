package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options {@code --only}, {@code --groups}, {@code --weights} and {@code --each}. */
class GeneTreesTest {
  private static final String GROUPS = "a1 A~a2 A~b B~c C";
  private static final String TREES = "((a1,b),(a2,c));\n(((a1,a2),b),c);\n";
  @TempDir Path folder;

  private Run census(String groups, String options, String trees) throws IOException {
    Path file = Files.writeString(folder.resolve("g"), groups.replace("~", "\n"));
    return Run.of(
        trees.getBytes(UTF_8),
        Stream.concat(
                Stream.of("census", "--groups", file.toString()),
                Stream.of(options.split(" ")).filter(option -> !option.isEmpty()))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        GROUPS,
        "\uFEFFa1\tA\r~a2\tA\r~\r~b\tB\r~c\tC\r~",
        "# the groups~a1,A~a2, A # two~'b',B,~c;C~c;C",
        "Field trip~,~Species,site,Sample ID,remarks~A,x,a1~A,,a2,ill~B,y,b~C,y,c",
        "sample,population~a1,A~a2,A~b,B~c,C",
        "\"\",\"x\",\"y\"~\"1\",\"a1\",\"A\"~\"2\",\"a2\",\"A\"~\"3\",\"b\",\"B\"~\"4\",\"c\",\"C\"",
        "\"a1\" \"A\"~\"a2 A\"~b   \"B\"~\"c\",C"
      })
  void theGroupsAreReadLikeAnyTable(String groups) throws IOException {
    assertThat(census(groups, "", TREES).lines())
        .containsExactly(
            "1.500000\t0.750000\t0.750000\t((A,B),C);", "0.500000\t0.250000\t1.000000\t((A,C),B);");
  }

  @Test
  void eachTreeHasItsRowsUnderItsName() throws IOException {
    assertThat(census(GROUPS + "~d D", "--each --only A,B,C", TREES).lines())
        .containsExactly(
            "<stdin>:1\t1\t((A,B),C);", "<stdin>:1\t1\t((A,C),B);", "<stdin>:2\t2\t((A,B),C);");
    String nexus = "#NEXUS\nbegin trees; translate 1 a, 2 b, 3 c; tree 'gene 7' = ((1,3),2); end;";
    assertThat(Run.of("census --each --only a,b --json", nexus).lines())
        .containsExactly("{\"name\":\"gene 7\",\"ways\":\"1\",\"word\":\"(a,b);\"}");
  }

  @Test
  void whatIsLeftOutOrIgnoredIsTold() throws IOException {
    assertThat(Run.of("census --only a,b,c", "((a,b),c);(a,b);(a,d);").err())
        .contains(
            "3 items read, 0 skipped, 2 left out for a missing name (most often 'c', in 2), 1 distinct");
    assertThat(census(GROUPS + "~c2 C", "", TREES + "((a1,z),b);").err())
        .contains(
            "1 left out for a missing group (most often 'C', in 1)",
            "g:5: note: no tree has the leaf 'c2'",
            "in no group are ignored, such as 'z'");
    assertThat(Run.of("census", "[&W 2](a,b);").err()).contains("unless you give --weights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      a1 A~b B~c C~a1 B @            @ g:4: the leaf 'a1' is in two groups
      a1 A~b B          @            @ g:2: 2 groups can have only one rooted topology
      a1 A~b B~c C      @ --unrooted @ g:3: 3 groups can have only one unrooted topology
      a1 A~b~c C        @            @ g:2: found 'b' where a leaf and its group are needed
      tip,origin,sex~a1,A,P  @       @ g:1: found 'tip,origin,sex' where a leaf and its group
      a1 A~b B~cc C     @            @ g:3: no tree has a leaf of the group 'C', such as 'cc'; the nearest is 'c'
      a1 A~b B~c Cat    @ --only A,B,Cot @ there is no group 'Cot'; the nearest is 'Cat'
      a1 A~b B~c C      @ --family shape @ --groups is not supported with --family shape
      """)
  void badGroupsGetOneLineWithThePlace(String groups, String options, String message)
      throws IOException {
    Run run = census(groups, Objects.toString(options, ""), "((a1,b),c);");
    assertThat(run.err().lines().filter(line -> !line.contains("note:")))
        .singleElement()
        .asString()
        .contains(message);
    assertThat(run.status()).isPositive();
  }

  @Test
  void aFigureMarksTheEdgesThatTheFirstTreeLacks() throws IOException {
    String trees = "(((a,b),c),(d,e));(((a,b),c),(d,e));((a,(b,c)),(d,e));((a,b),(c,(d,e)));";
    String mark = "stroke-width=\"4.5\"";
    // The legend has one mark too. Unrooted, the last tree is the first.
    assertThat(Run.of("census --format svg", trees).lines())
        .filteredOn(line -> line.contains(mark))
        .hasSize(3);
    assertThat(Run.of("census --format svg --unrooted", trees).lines())
        .filteredOn(line -> line.contains(mark))
        .hasSize(2);
    assertThat(census(GROUPS, "--format svg", TREES).out())
        .contains(
            "tree 1: 75.0%  ((A,B),C);",
            "width=\"360\" height=\"30\"", "width=\"360\" height=\"60\"");
  }

  @Test
  void tooManyGroupsAreRefusedAtTheirLine() throws IOException {
    String groups =
        IntStream.range(0, 70).mapToObj(i -> "t" + i + " G" + i).collect(Collectors.joining("~"));
    assertThat(census(groups, "", TREES).err())
        .contains("g:65: this group is past the limit of 64; pick some with --only")
        .hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      convert --only d,a,c                            @ ((a,b),(c,(e,d))); @ (a,(c,d));
      rank --only a,b,c,d --unrooted                  @ ((a,b),e,(c,d));   @ 1
      convert --only a,c,d --family shape             @ (a,(b,b),(c,d));   @ (,(,));
      convert --only a,c,d --family dyck --to newick  @ ((c,(e,d)),(a,b)); @ ((,),);
      convert --only a,b,c --arity 2                  @ (a,x,(b,c));       @ ()()
      """)
  void anyCommandTakesSomeTaxa(String commandLine, String tree, String answer) {
    assertThat(Run.of(commandLine, tree).lines()).containsExactly(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      convert --only a,cow   @ (a,cows);          @ <stdin>:1:1: this tree has no leaf 'cow'; the nearest is 'cows'
      census --only a,cow    @ (a,b);(a,cows);    @ --only: no tree has the leaf 'cow'; the nearest is 'cows'
      census --only a,b      @ (a,(b,a));         @ <stdin>:1:7: the name 'a' is repeated
      census --only a,,b     @ (a,b);             @ --only: a name is empty
      census --weights       @ (a,b);[&W -1](a,b); @ <stdin>:1:7: found the weight '-1'
      census --weights       @ [&W heavy](a,b);   @ found the weight 'heavy'
      census --weights       @ [&W 1/0](a,b);     @ found the weight '1/0'
      census --weights       @ [&W 0](a,b);       @ every tree has the weight 0
      """)
  void badNamesAndWeightsGetOneLine(String commandLine, String trees, String message) {
    Run run = Run.of(commandLine, trees);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.status()).isPositive();
  }
}
