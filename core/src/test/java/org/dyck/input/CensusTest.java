package org.dyck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Some taxa, groups and weights, held against trying every choice of leaves. */
class CensusTest {
  @TempDir Path folder;

  /** A leaf with its name, or a node with children. */
  private record Plain(String name, List<Plain> children) {
    static Plain random(List<String> leaves, int mostChildren, Random random) {
      List<Plain> forest =
          new ArrayList<>(leaves.stream().map(name -> new Plain(name, List.of())).toList());
      while (forest.size() > 1) {
        Collections.shuffle(forest, random);
        int wanted = random.nextInt(12) == 0 ? 1 : random.nextInt(2, mostChildren + 1);
        List<Plain> taken = forest.subList(0, Math.min(forest.size(), wanted));
        Plain node = new Plain("", List.copyOf(taken));
        taken.clear();
        forest.add(node);
      }
      return forest.get(0);
    }

    /** Writes only the leaves that have a new name. Nodes with one child stay. */
    String newick(UnaryOperator<String> rename) {
      if (children.isEmpty()) {
        return rename.apply(name);
      }
      String inner =
          children.stream()
              .map(child -> child.newick(rename))
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(","));
      return inner.isEmpty() ? "" : "(" + inner + ")";
    }

    Topology restricted(Map<String, String> names, Rooting rooting) {
      return Topology.parse(newick(name -> names.getOrDefault(name, "")) + ";", rooting);
    }
  }

  private <W> Census<W> read(Census<W> census, String trees) throws IOException {
    return census.read(Files.writeString(folder.resolve("trees"), trees), note -> {});
  }

  @ParameterizedTest
  @EnumSource(Rooting.class)
  void groupsAgreeWithEveryChoiceOfLeaves(Rooting rooting) throws IOException {
    Random random = new Random(27);
    for (int round = 0; round < 120; round++) {
      Map<String, String> groups = new TreeMap<>();
      List<Map<String, String>> choices = List.of(Map.of());
      for (int group = random.nextInt(4, 8); group > 0; group--) {
        List<Map<String, String>> longer = new ArrayList<>();
        for (int leaf = random.nextInt(3); leaf >= 0; leaf--) {
          groups.put(group + "x" + leaf, "G" + group);
          for (Map<String, String> choice : choices) {
            longer.add(new HashMap<>(choice));
            longer.get(longer.size() - 1).put(group + "x" + leaf, "G" + group);
          }
        }
        choices = longer;
      }
      List<String> leaves = Stream.concat(groups.keySet().stream(), Stream.of("p", "q")).toList();
      StringBuilder text = new StringBuilder();
      Map<List<Object>, Long> expected = new HashMap<>();
      Map<Topology, Long> sums = new HashMap<>();
      for (int line = 1; line <= 3; line++) {
        Plain tree = Plain.random(leaves, 2 + round % 4, random);
        text.append("t" + line + ": " + tree.newick(name -> name) + ";\n");
        for (Map<String, String> choice : choices) {
          expected.merge(List.of("t" + line, tree.restricted(choice, rooting)), 1L, Long::sum);
          sums.merge(tree.restricted(choice, rooting), 1L, Long::sum);
        }
      }
      Map<List<Object>, Long> found = new HashMap<>();
      Census<Topology> census =
          Census.ofTopologies(rooting)
              .groups(groups)
              .each(
                  part ->
                      assertThat(
                              found.put(
                                  List.of(part.tree(), part.item()), part.ways().longValueExact()))
                          .isNull());
      BigDecimal all = BigDecimal.valueOf(choices.size());
      assertThat(read(census, text.toString()).rows())
          .hasSize(sums.size())
          .allSatisfy(
              row ->
                  assertThat(row.count())
                      .isEqualTo(
                          BigDecimal.valueOf(sums.get(row.item()))
                              .divide(all, 6, RoundingMode.HALF_UP)));
      assertThat(found).as(text.toString()).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(Rooting.class)
  void someTaxaAgreeWithLeavingTheOthersOut(Rooting rooting) throws IOException {
    Random random = new Random(28);
    List<String> leaves = List.of("a", "b", "c", "d", "e", "f", "g", "h", "i");
    for (int size = 1; size <= leaves.size(); size++) {
      Map<String, String> kept =
          leaves.stream().limit(size).collect(Collectors.toMap(name -> name, name -> name));
      List<Plain> trees =
          IntStream.range(0, 300).mapToObj(i -> Plain.random(leaves, 2 + i % 3, random)).toList();
      List<Topology> found = new ArrayList<>();
      read(
          Census.ofTopologies(rooting)
              .only(leaves.subList(0, size))
              .each(part -> found.add(part.item())),
          trees.stream()
              .map(tree -> tree.newick(name -> name + ":1.5") + ";\n")
              .collect(Collectors.joining()));
      assertThat(found)
          .isEqualTo(trees.stream().map(tree -> tree.restricted(kept, rooting)).toList());
    }
  }

  @Test
  void waysOutgrowALongAndDepthDoesNoHarm() throws IOException {
    Map<String, String> groups = new HashMap<>();
    StringBuilder tree = new StringBuilder("(".repeat(64 * 1_000 - 1));
    for (int leaf = 0; leaf < 64 * 1_000; leaf++) {
      groups.put("t" + leaf, "G" + leaf / 1_000);
      tree.append(leaf == 0 ? "t0" : ",t" + leaf + ")");
    }
    List<BigInteger> ways = new ArrayList<>();
    read(
        Census.ofTopologies(Rooting.ROOTED).groups(groups).each(part -> ways.add(part.ways())),
        tree + ";");
    assertThat(ways).containsExactly(BigInteger.valueOf(1_000).pow(64));
    assertThat(
            read(
                    Census.ofTopologies(Rooting.ROOTED).only(List.of("t63999", "t0", "t7")),
                    tree + ";")
                .rows()
                .get(0)
                .item())
        .hasToString("((t0,t7),t63999);");
  }

  @Test
  void eightGroupsWorkAndTooManyMixedOnesAreRefused() throws IOException {
    List<String> leaves = IntStream.range(0, 120).mapToObj(i -> "t" + i).toList();
    String tree = Plain.random(leaves, 3, new Random(1)).newick(name -> name) + ";";
    IntFunction<Census<Topology>> census =
        count ->
            Census.ofTopologies(Rooting.UNROOTED)
                .groups(
                    leaves.stream()
                        .limit(count * 6L)
                        .collect(
                            Collectors.toMap(
                                name -> name, name -> "G" + leaves.indexOf(name) % count)));
    long[] ways = {0};
    read(census.apply(8).each(part -> ways[0] += part.ways().longValueExact()), tree);
    assertThat(ways[0]).isEqualTo(1_679_616);
    assertThatThrownBy(() -> read(census.apply(20), tree))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("eight groups always work");
  }

  @Test
  void equalSumsTieExactlyAndGoByFirstAppearance() throws IOException {
    String trees =
        "[&W 0.1]((b,c),a);\n((a,b),c)[0.3];\n[&W 1/5]((b,c),a);\n"
            + "[&W 1/30]((a,c),b);\n".repeat(9)
            + "(a,b,c);";
    assertThat(
            read(Census.ofTopologies(Rooting.ROOTED).weights(), trees).rows().stream()
                .map(row -> row.count() + " " + row.item()))
        .containsExactly(
            "1.000000 (a,b,c);",
            "0.300000 (a,(b,c));",
            "0.300000 ((a,b),c);",
            "0.300000 ((a,c),b);");
  }
}
