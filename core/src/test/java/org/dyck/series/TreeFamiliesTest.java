package org.dyck.series;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dyck.Oracle.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dyck.Graphs;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Selection;
import org.dyck.notation.Notation;
import org.dyck.structure.Balance;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Other programs' numbers, pinned seeds, and the extremes of the families of trees. */
class TreeFamiliesTest {
  private static DyckWord shape(String newick) {
    return Notation.NEWICK.parse(newick);
  }

  private static String caterpillar(int leaves, IntFunction<String> names) {
    return "(".repeat(leaves - 1)
        + names.apply(0)
        + IntStream.range(1, leaves)
            .mapToObj(i -> "," + names.apply(i) + ")")
            .collect(Collectors.joining())
        + ";";
  }

  /**
   * From the tests of TreeTools, the output of tskit, and a separate program on the definitions.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binary-shape | rooted | ((((t5,t12),(t11,(t4,t10))),(t7,t1)),((t3,(t2,t6)),(t9,t8))); | 427
          binary-shape | rooted | ((((t8,t15),t3),(t9,t11)),(((((((t10,(t7,t2)),(t18,t5)),t12),(t6,t4)),t17),(t1,t19)),((t16,t14),t13))); | 107150
          binary-topology | rooted | ((((t5,t12),(t11,(t4,t10))),(t7,t1)),((t3,(t2,t6)),(t9,t8))); | 3246296281
          binary-topology | rooted | ((((t8,t15),t3),(t9,t11)),(((((((t10,(t7,t2)),(t18,t5)),t12),(t6,t4)),t17),(t1,t19)),((t16,t14),t13))); | 881854501070855360
          binary-topology | unrooted | (0,(4,((1,5),(2,3)))); | 10
          binary-topology | unrooted | (0,(2,(3,(4,(1,5))))); | 0
          binary-topology | unrooted | ((((t5,t12),(t11,(t4,t10))),(t7,t1)),((t3,(t2,t6)),(t9,t8))); | 136149623
          binary-topology | unrooted | ((((t8,t15),t3),(t9,t11)),(((((((t10,(t7,t2)),(t18,t5)),t12),(t6,t4)),t17),(t1,t19)),((t16,t14),t13))); | 3284362436620485810
          shape | rooted | ((t1,(t10,(t9,t11),t8),(t2,t6,(t4,t3,t12)),t5),t7); | 7788
          shape | rooted | ((t15,t9,t12,((t8,t7),t3,t11,t2)),((t17,t1,(t18,(t13,t4,t5)),t16),t14,(t10,t6,t19))); | 74501642
          topology | rooted | ((t1,(t10,(t9,t11),t8),(t2,t6,(t4,t3,t12)),t5),t7); | 186363993722
          topology | rooted | ((t15,t9,t12,((t8,t7),t3,t11,t2)),((t17,t1,(t18,(t13,t4,t5)),t16),t14,(t10,t6,t19))); | 18518485047700111271956
          topology | unrooted | ((t1,(t10,(t9,t11),t8),(t2,t6,(t4,t3,t12)),t5),t7); | 6886637751
          topology | unrooted | ((t15,t9,t12,((t8,t7),t3,t11,t2)),((t17,t1,(t18,(t13,t4,t5)),t16),t14,(t10,t6,t19))); | 408797851975571732028
          unordered | rooted | ((((t1,(t10,(t9,t11),t8),(t2,t6,(t4,t3,t12)),t5),t7))); | 11524163
          unordered | rooted | ((t1,(t10,(t9,t11),t8),(t2,t6,(t4,t3,t12)),t5),t7); | 419094
          unordered | rooted | ((((t15,t9,t12,((t8,t7),t3,t11,t2)),((t17,t1,(t18,(t13,t4,t5)),t16),t14,(t10,t6,t19))))); | 337095620596
          unordered | rooted | ((t15,t9,t12,((t8,t7),t3,t11,t2)),((t17,t1,(t18,(t13,t4,t5)),t16),t14,(t10,t6,t19))); | 27675839268
          """)
  void ranksAreThoseOfOtherPrograms(String family, String rooting, String newick, BigInteger rank) {
    assertThat(
            rank(
                Catalogue.STANDARD.dialect(
                    Selection.NONE.with(Common.FAMILY, family).withText(Common.ROOTING, rooting)),
                newick))
        .isEqualTo(rank);
  }

  private static <W> BigInteger rank(Dialect<W> dialect, String newick) {
    W tree = dialect.read(newick, note -> {});
    return dialect.series.rangeOf(tree).rank(tree);
  }

  /** Output of treebalance 1.2.0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (,((,(,)),)); | 1 | 14 | 6 | 1 | 10
          ((,(,(,))),(((,),(,)),)); | 42 | 31 | 7 | 3 | 28
          ((,((,),(,((,),)))),(((,),(,(,))),)); | 943 | 55 | 17 | 4 | 77
          ((((((,(,)),),),(,(,))),(,)),((,),(,((,),(,))))); | 23245 | 78 | 24 | 6 | 138
          (((((,),),(,(,))),(,(,))),(,((((,),),(,(((,(,)),),))),(,)))); | 652847 | 110 | 40 | 6 | 260
          (((,((,),)),(((,),(,(,))),((,(,((,),))),((,),(,))))),(((,),(,(,))),(,))); | 17116774 | 130 | 42 | 9 | 370
          ((((,(((,),),)),((,),)),((,(,)),((,),))),((((,(,(,))),((,),)),((,),)),(((,),(,)),))); | 596227391 | 150 | 32 | 9 | 373
          """)
  void balanceIsThatOfTreebalance(
      String newick, BigInteger furnas, long sackin, long colless, long cherries, long cophenetic) {
    DyckWord tree = shape(newick);
    assertThat(Families.binaryShapes(Rooting.ROOTED).rangeOf(tree).relativeIndex(tree))
        .isEqualTo(furnas);
    assertThat(Arrays.stream(Balance.values()).limit(4).map(balance -> balance.of(tree)))
        .containsExactly(sackin, colless, cherries, cophenetic);
  }

  /** Users store seeds, and the ranks of unrooted shapes. These must never change. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          binary-topology | rooted | ((((1,2),((4,((((5,((7,9),14)),10),8),11)),(6,13))),12),3); | 6402521564726
          binary-topology | unrooted | (1,(((2,3),((5,((((6,(8,10)),11),9),12)),(7,14))),13),4); | 77838700226
          topology | rooted | (((1,(((2,4,9),5,(10,12),13),8)),((6,7),11)),3,14); | 159472906176770
          topology | unrooted | (1,(((((2,9),14),3),7),(4,10),(5,6,8),12,13),11); | 4983528318024
          binary-shape | rooted | (((,),(,)),((,(,(,))),(,(,((,),(,)))))); | 1820
          binary-shape | unrooted | (,((,),((,),(,))),((,(,)),((,),(,)))); | 113
          shape | rooted | ((,),(,,(,,((,),(,(,((,),(,)))))))); | 148520
          shape | unrooted | (,(,,,(,(,))),(,(,,(,,,)))); | 9282
          unordered | rooted | (((,(,),(,(,,()))))); | 29121
          unordered | unrooted | (,,((,)),((,,,()))); | 2320
          """)
  void seedsAndTheirRanksArePinned(String family, String rooting, String newick, BigInteger rank) {
    Dialect<?> dialect =
        Catalogue.STANDARD.dialect(
            Selection.NONE.with(Common.FAMILY, family).withText(Common.ROOTING, rooting));
    assertThat(first(dialect)).isEqualTo(newick);
    assertThat(rank(dialect, newick)).isEqualTo(rank);
  }

  private static <W> String first(Dialect<W> dialect) {
    return dialect.write(dialect.series.range(14).sample(1).findFirst().orElseThrow());
  }

  @Test
  void binaryShapesAreCountedAsByPlainConvolution() {
    List<BigInteger> counts = new ArrayList<>(List.of(ZERO, ONE));
    for (int n = 2; n <= 700; n++) {
      BigInteger twice = n % 2 == 0 ? counts.get(n / 2) : ZERO;
      for (int i = 1; i < n; i++) {
        twice = twice.add(counts.get(i).multiply(counts.get(n - i)));
      }
      counts.add(twice.shiftRight(1));
      assertThat(Families.binaryShapes(Rooting.ROOTED).range(n).count()).isEqualTo(counts.get(n));
    }
  }

  /** Forests f are the Euler transform of shapes a, and f(m) = 2·a(m) from m = 2 on. */
  @Test
  void shapesAreCountedAsByTheEulerTransform() {
    List<BigInteger> a = new ArrayList<>(List.of(ZERO, ONE));
    for (int m = 2; m < 200; m++) {
      BigInteger sum = ZERO;
      for (int d = 1; d < m; d++) {
        for (int k = d; k <= m; k += d) {
          sum =
              sum.add(
                  big(d)
                      .multiply(a.get(d))
                      .multiply(k == m ? ONE : a.get(m - k).shiftLeft(m - k > 1 ? 1 : 0)));
        }
      }
      a.add(sum.divide(big(m)));
      assertThat(Families.shapes(Rooting.ROOTED).range(m).count()).isEqualTo(a.get(m));
    }
  }

  /** By the Euler transform, m·a(m + 1) = Σ a(m + 1 − k)·Σ d·a(d), over the divisors d of k. */
  @Test
  void unorderedTreesAreCountedAsByEulerAndOtter() {
    List<BigInteger> a = new ArrayList<>(List.of(ZERO, ONE));
    for (int m = 1; m < 260; m++) {
      BigInteger sum = ZERO;
      for (int d = 1; d <= m; d++) {
        for (int k = d; k <= m; k += d) {
          sum = sum.add(big(d).multiply(a.get(d)).multiply(a.get(m + 1 - k)));
        }
      }
      a.add(sum.divide(big(m)));
      int n = m + 1;
      BigInteger pairs = n % 2 == 0 ? a.get(n / 2).negate() : ZERO;
      for (int i = 1; i < n; i++) {
        pairs = pairs.add(a.get(i).multiply(a.get(n - i)));
      }
      assertThat(Families.unorderedTrees(Rooting.ROOTED).range(n).count()).isEqualTo(a.get(n));
      assertThat(Families.unorderedTrees(Rooting.UNROOTED).range(n).count())
          .isEqualTo(a.get(n).subtract(pairs.shiftRight(1)));
    }
  }

  @ParameterizedTest
  @EnumSource(Rooting.class)
  void manyEqualSubtreesWithHugeRanksRoundTrip(Rooting rooting) {
    Random random = new Random(8);
    for (Series<DyckWord> series :
        List.of(Families.shapes(rooting), Families.unorderedTrees(rooting))) {
      for (int copies : new int[] {2, 3, 5}) {
        String part = Notation.NEWICK.format(series.range(48).random(random)).replace(";", "");
        String other = Notation.NEWICK.format(series.range(48).random(random)).replace(";", "");
        for (String last : List.of(part, other)) {
          String newick = "(" + (part + ",").repeat(copies - 1) + last + ");";
          Range<DyckWord> range = series.rangeOf(shape(newick));
          BigInteger rank = range.rank(shape(newick));
          assertThat(
                  range.rank(
                      shape(new Graphs(newick).shuffled(rooting == Rooting.UNROOTED, random))))
              .isEqualTo(rank);
          assertThat(range.unrank(rank)).isEqualTo(series.parse(shape(newick).toString()));
        }
      }
    }
  }

  @Test
  void binaryTreesHaveOneRankInBothFamiliesOfTopologies() {
    for (int size : new int[] {40, 256, 257, 300}) {
      Topology tree =
          Families.binaryTopologies(Rooting.ROOTED).range(size).random(new Random(size));
      assertThat(Families.topologies(Rooting.ROOTED).range(size).rank(tree))
          .isEqualTo(Families.binaryTopologies(Rooting.ROOTED).range(size).rank(tree));
      assertThat(Topology.ofOla(tree.ola())).isEqualTo(tree);
    }
  }

  /** Each leaf splits the edge above the root, which is the greatest digit in every place. */
  @Test
  void aCaterpillarOfAMillionLeavesRoundTrips() {
    String newick = caterpillar(1_000_000, i -> Integer.toString(i + 1));
    Topology tree = Topology.parse(newick, Rooting.ROOTED);
    Range<Topology> range = Families.binaryTopologies(Rooting.ROOTED).rangeOf(tree);
    BigInteger rank = range.rank(tree);
    assertThat(rank.add(ONE).equals(range.count())).isTrue();
    assertThat(range.unrank(rank).toString().equals(newick)).isTrue();
  }

  @Test
  void aCaterpillarIsTheFirstBinaryShape() {
    DyckWord tree = shape(caterpillar(1_500, i -> ""));
    assertThat(Families.binaryShapes(Rooting.ROOTED).rangeOf(tree).rank(tree)).isZero();
  }

  @Test
  void topologiesAreEqualExactlyIfTheyAreTheSameTree() {
    Topology tree = Topology.parse("((t10:1,'a b'),((t2)));", Rooting.ROOTED);
    Topology same = Topology.parse("(t2,(a_b,t10)x);", Rooting.ROOTED);
    assertThat(tree).isEqualTo(same).hasSameHashCodeAs(same).hasToString("((a_b,t10),t2);");
    assertThat(tree)
        .isNotEqualTo(Topology.parse("((t2,a_b),t10);", Rooting.ROOTED))
        .isNotEqualTo(Topology.parse("((a_b,t10),t3);", Rooting.ROOTED));
    assertThat(Topology.parse("(t10,t2,t02,'t(1)',T3);", Rooting.UNROOTED))
        .hasToString("(T3,'t(1)',t02,t2,t10);");
    assertThat(Topology.parse("(alice,((bob,carol),dave));", Rooting.ROOTED).ola())
        .containsExactly(0, 1, -2);
    assertThatThrownBy(() -> Topology.parse("(a,(b,a));", Rooting.ROOTED))
        .hasMessageStartingWith("position 7: the name 'a' is repeated");
  }

  @Test
  void taxaGiveTheOrderAndTheNames() {
    Series<Topology> series = Families.topologies(Rooting.ROOTED, List.of("c", "b", "a"));
    assertThat(series.range(3).stream().map(Topology::toString))
        .containsExactly("((a,c),b);", "((a,b),c);", "(a,(b,c));", "(a,b,c);");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> series.parse("(a,d);"))
        .withMessageContaining("'d'");
  }
}
