package org.dyck.series;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dyck.Oracle.big;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.Graphs;
import org.dyck.Oracle;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.FamilyRow;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Selection;
import org.dyck.notation.Notation;
import org.dyck.tree.Rooting;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every family of unordered trees in the catalogue must do, held against brute force. */
class TreeContractTest {
  record Case(FamilyRow row, Rooting rooting) {
    @SuppressWarnings("unchecked")
    Dialect<Object> dialect() {
      return (Dialect<Object>)
          Catalogue.STANDARD.dialect(
              Selection.NONE
                  .with(Common.FAMILY, row.toString())
                  .withText(Common.ROOTING, rooting.toString()));
    }

    boolean unrooted() {
      return rooting == Rooting.UNROOTED;
    }

    boolean named() {
      return row.parameters.contains(Common.TAXA);
    }

    String form(String newick) {
      return new Graphs(newick).form(unrooted(), !row.name.equals("unordered"));
    }

    /** The oracle: every tree of a size, some of them many times. */
    Stream<String> trees(int size) {
      Supplier<Stream<String>> binary =
          () -> Oracle.words(size - 1).stream().map(Notation.BINARY_NEWICK::format);
      List<String> names = IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList();
      return switch (row.name) {
        case "binary-topology" -> Graphs.on(names, 2).stream().map(tree -> tree + ";");
        case "topology" -> Graphs.on(names, size).stream().map(tree -> tree + ";");
        case "binary-shape" -> binary.get();
        case "shape" -> branching(size).stream().map(tree -> tree + ";");
        case "unordered" -> Oracle.words(size - 1).stream().map(Notation.NEWICK::format);
        default -> throw new AssertionError(row + " has no oracle");
      };
    }
  }

  /** The ordered trees with so many leaves and no only child: a first child, and the rest. */
  private static List<String> branching(int leaves) {
    List<String> trees = new ArrayList<>(leaves == 1 ? List.of("") : List.of());
    for (int first = 1; first < leaves; first++) {
      for (String left : branching(first)) {
        for (String right : branching(leaves - first)) {
          trees.add("(" + left + "," + right + ")");
          if (!right.isEmpty()) {
            trees.add("(" + left + "," + right.substring(1));
          }
        }
      }
    }
    return trees;
  }

  static Stream<Case> cases() {
    return Catalogue.STANDARD.rows().stream()
        .filter(row -> row.parameters.contains(Common.ROOTING))
        .flatMap(row -> Arrays.stream(Rooting.values()).map(rooting -> new Case(row, rooting)));
  }

  private static Object read(Dialect<Object> dialect, String newick) {
    return dialect.read(newick, note -> {});
  }

  @ParameterizedTest
  @MethodSource("cases")
  void numbersEverySmallTree(Case family) {
    Dialect<Object> dialect = family.dialect();
    Series<Object> series = dialect.series;
    assertThat(series.range(0).stream().toList()).isEmpty();
    Object previous = null;
    long index = 0;
    for (int size = 1; size <= (family.named() ? 6 : 8); size++) {
      Range<Object> range = series.range(size);
      List<Object> listed = range.stream().toList();
      Map<String, Object> byForm =
          listed.stream()
              .collect(Collectors.toMap(tree -> family.form(dialect.write(tree)), tree -> tree));
      Set<String> forms = new HashSet<>();
      family
          .trees(size)
          .forEach(
              newick -> {
                forms.add(family.form(newick));
                assertThat(read(dialect, newick))
                    .as(newick)
                    .isEqualTo(byForm.get(family.form(newick)));
              });
      assertThat(range.count()).isEqualTo(big(forms.size())).isEqualTo(big(listed.size()));
      assertThat(range.stream().parallel().toList()).isEqualTo(listed);
      for (int rank = 0; rank < listed.size(); rank++) {
        Object tree = listed.get(rank);
        assertThat(range.rank(tree)).isEqualTo(big(rank));
        assertThat(series.index(tree)).isEqualTo(big(++index));
        assertThat(series.word(big(index))).isEqualTo(tree);
        if (previous != null) {
          assertThat(series.next(previous)).isEqualTo(tree);
          assertThat(series.prev(tree)).isEqualTo(previous);
        }
        previous = tree;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void ranksIgnoreHowATreeIsWritten(Case family) {
    Dialect<Object> dialect = family.dialect();
    Random random = new Random(5);
    for (int size : new int[] {9, 10, 31, 64, 65, 130, 255, 258}) {
      Range<Object> range = dialect.series.range(size);
      BigInteger count = range.count();
      List<BigInteger> ranks =
          new ArrayList<>(
              List.of(ZERO, ONE, count.subtract(ONE), count.subtract(TWO), count.shiftRight(1)));
      for (int i = 0; i < 6; i++) {
        // The last ranks of an even size are those with two centroids.
        BigInteger rank = new BigInteger(count.bitLength(), random).mod(count);
        ranks.add(i % 2 == 0 ? rank : count.subtract(ONE).subtract(rank.shiftRight(3 * i)));
      }
      for (BigInteger rank : ranks) {
        Object tree = range.unrank(rank);
        String newick = new Graphs(dialect.write(tree)).shuffled(family.unrooted(), random);
        assertThat(range.rank(read(dialect, newick))).as(newick).isEqualTo(rank);
        BigInteger index = dialect.series.index(tree);
        assertThat(dialect.series.word(index)).isEqualTo(tree);
        assertThat(dialect.series.word(index.add(ONE))).isEqualTo(dialect.series.next(tree));
        assertThat(dialect.numbering.estimateSize(index))
            .isBetween(size - 1, size > 100 ? size : size + 2);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void listingsAgreeWithUnranking(Case family) {
    Dialect<Object> dialect = family.dialect();
    for (int size : new int[] {13, 14, 30, 64, 66}) {
      Range<Object> range = dialect.series.range(size);
      for (int shard : new int[] {1, 2, 5, 7}) {
        Ranks part = range.ranks().shard(shard, 7);
        Ranks ranks = part.from(part.end().subtract(big(size < 40 ? 300 : 20)));
        List<Object> trees =
            Stream.iterate(ranks.start(), ONE::add)
                .limit(ranks.count().longValue())
                .map(range::unrank)
                .toList();
        assertThat(range.stream(ranks).toList()).isEqualTo(trees);
        StringBuilder text = new StringBuilder();
        boolean written =
            dialect.numbering.writeLines(
                trees.get(0), size, trees.size(), true, lines -> text.append(UTF_8.decode(lines)));
        assertThat(written).isEqualTo(size <= 64 || family.named());
        assertThat(text.toString().lines())
            .isEqualTo(written ? trees.stream().map(dialect::write).toList() : List.of());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void drawsUniformly(Case family) {
    SeriesContractTest.assertUniform(
        family
            .dialect()
            .series
            .range(family.named() ? 5 : family.row.name.equals("binary-shape") ? 12 : 8));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void refusesPastItsLimitAtOnce(Case family) {
    Series<Object> series = family.dialect().series;
    // Any work would notice the interrupt, so these refusals come before it.
    Thread.currentThread().interrupt();
    try {
      assertThatIllegalArgumentException().isThrownBy(() -> series.word(ONE.shiftLeft(39_000_000)));
      assertThatThrownBy(() -> series.range(series.maxSize()).unrank(ONE.shiftLeft(999)))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThatIllegalArgumentException().isThrownBy(() -> series.range(series.maxSize() + 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> series.word(ONE.shiftLeft(39_000_000)))
        .withMessageContaining("limit");
    assertThatIllegalArgumentException().isThrownBy(() -> series.range(0).random(new Random(1)));
  }
}
