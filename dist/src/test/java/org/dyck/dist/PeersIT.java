package org.dyck.dist;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.series.Families;
import org.dyck.series.Series;
import org.dyck.structure.Trees;
import org.dyck.tree.Rooting;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Other programs read what dyck writes, and list the same trees. */
@EnabledOnOs(OS.LINUX)
class PeersIT {
  private static final String WRITE =
      "printf '%s\\n' 'Homo sapiens' \"O'Brien\" 'a(1)' t2 t10 x,y >taxa;"
          + " dyck list --family topology --unrooted --taxa taxa >all.nwk; ";

  /** The system's own Python has its packages, and another may come before it on the PATH. */
  private static final String PYTHON =
      "python=$(for p in $(type -ap python3); do $p -c 'import dendropy' 2>/dev/null && echo $p && break; done); ";

  private static Installation dyck;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    dyck = new Installation(folder);
  }

  @Test
  void dendropyReadsEachTopologyAsAnotherTree() throws Exception {
    dyck.need("DendroPy", PYTHON + "$python -c 'import dendropy'");
    String python =
        """
        import dendropy
        trees = dendropy.TreeList.get(path="all.nwk", schema="newick", rooting="force-unrooted")
        print(len({frozenset(b.split_bitmask for b in t.encode_bipartitions()) for t in trees}))
        print(*sorted(trees.taxon_namespace.labels()), sep="|")
        trees.write(path="back.nex", schema="nexus", translate_tree_taxa=True)
        """;
    String script =
        PYTHON
            + WRITE
            + "$python <<'.'\n"
            + python
            + ".\ndyck convert --family topology --unrooted --taxa taxa --input back.nex | cmp - all.nwk";
    assertThat(dyck.run(script))
        .isEqualTo(new Installation.Result(0, "236\nHomo sapiens|O'Brien|a(1)|t10|t2|x,y\n", ""));
  }

  @Test
  void apeReadsEachTopologyAsAnotherTree() throws Exception {
    dyck.need("R with ape", "Rscript -e 'library(ape)'");
    String script =
        "dyck list -n 5 --family binary-topology >all.nwk;"
            + " Rscript -e 'trees <- ape::read.tree(\"all.nwk\"); writeLines(paste(length(unique(trees)))); ape::write.nexus(trees, file = \"back.nex\")';"
            + " dyck convert --family binary-topology --input back.nex | cmp - all.nwk";
    assertThat(dyck.run(script)).isEqualTo(new Installation.Result(0, "105\n", ""));
  }

  @Test
  void unrootedTreesAreThoseThatNautyLists() throws Exception {
    dyck.need("nauty", "command -v nauty-gentreeg");
    Map<Integer, List<BigInteger>> ranks = new TreeMap<>();
    Series<DyckWord> series = Families.unorderedTrees(Rooting.UNROOTED);
    for (String line :
        dyck.run("for n in $(seq 14); do nauty-gentreeg -q -p $n; done").out().lines().toList()) {
      int[] parents = Arrays.stream(line.strip().split(" +")).mapToInt(Integer::parseInt).toArray();
      DyckWord tree =
          Trees.word(
              1,
              node ->
                  IntStream.rangeClosed(1, parents.length)
                      .filter(child -> parents[child - 1] == node)
                      .boxed()
                      .toList());
      ranks
          .computeIfAbsent(parents.length, size -> new ArrayList<>())
          .add(series.range(parents.length).rank(tree));
    }
    assertThat(ranks).hasSize(14);
    ranks.forEach(
        (size, found) ->
            assertThat(found.stream().sorted().toList())
                .isEqualTo(
                    Stream.iterate(ZERO, ONE::add)
                        .limit(series.range(size).count().longValue())
                        .toList()));
  }
}
