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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"rooted", "unrooted"})
  void weakEdgesCollapseAsInDendropy(String rooting) throws Exception {
    dyck.need("DendroPy", PYTHON + "$python -c 'import dendropy'");
    // Every other tree has a comment, which takes it off the short cut for plain trees.
    String python =
        """
    import dendropy, random, sys
    random.seed(37)
    with open("raw.nwk", "w") as raw, open("cut.nwk", "w") as cut:
        for i in range(400):
            parts = list("abcdefghi")
            while len(parts) > 1:
                random.shuffle(parts)
                k = min(len(parts), random.choice([2, 2, 2, 3]))
                support = random.choice(["", "74", "75", "74.9", str(random.randrange(101))])
                parts = parts[k:] + ["(" + ",".join(parts[:k]) + ")" + support]
            print("[x]" * (i % 2) + parts[0] + ";", file=raw)
            tree = dendropy.Tree.get(data=parts[0] + ";", schema="newick", rooting="force-rooted")
            weak = [n for n in tree.internal_nodes(True) if n.label and float(n.label) < 75]
            top = tree.seed_node.child_nodes()
            if sys.argv[1] == "unrooted" and len(top) == 2 and set(top) & set(weak):
                weak += [n for n in top if n.is_internal() and n not in weak]
            for node in weak:
                node.edge.collapse()
            cut.write(tree.as_string("newick", suppress_rooting=True))
    """;
    String script =
        PYTHON
            + "$python - "
            + rooting
            + " <<'.'\n"
            + python
            + ".\n"
            + "printf '%s\\n' 'a A' 'b A' 'c B' 'd B' 'e C' 'f D' 'g D' 'h E' >groups; for more in '' '--only a,b,c,d,e' '--groups groups'; do"
            + " dyck census --"
            + rooting
            + " $more --input cut.nwk >theirs 2>/dev/null;"
            + " dyck census --"
            + rooting
            + " $more --min-support 75 --input raw.nwk 2>/dev/null | cmp - theirs && [ $(wc -l <theirs) -gt 20 ] && echo same; done";
    assertThat(dyck.run(script)).isEqualTo(new Installation.Result(0, "same\nsame\nsame\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rooted", "unrooted"})
  void shortEdgesAndSupportsInCommentsCollapseAsInDendropy(String rooting) throws Exception {
    dyck.need("DendroPy", PYTHON + "$python -c 'import dendropy'");
    // Half the trees have no comment, and so take the short cut for plain trees.
    String python =
"""
import dendropy, random, sys
random.seed(47)
with open("raw.nwk", "w") as raw, open("cut.nwk", "w") as cut:
    for i in range(400):
        parts = [leaf + ":0.1" for leaf in "abcdefgh"]
        while len(parts) > 1:
            random.shuffle(parts)
            k = min(len(parts), random.choice([2, 2, 2, 3]))
            comment = "[&rate=1,posterior=%s]" % random.choice([0.4, 0.5, 1]) * (i % 2 * (len(parts) > 3))
            parts = parts[k:] + ["(" + ",".join(parts[:k]) + ")" + comment + ":" + random.choice(["0.0", "0.25", "2.5e-1", "0.5", "1.5"])]
        print(parts[0] + ";", file=raw)
        tree = dendropy.Tree.get(data=parts[0] + ";", schema="newick", rooting="force-rooted")
        weak = {n for n in tree.internal_nodes(True) if float(n.annotations.get_value("posterior", 1)) < 0.5}
        top = tree.seed_node.child_nodes()
        if sys.argv[1] == "unrooted" and len(top) == 2:
            top[0].edge.length = top[1].edge.length = top[0].edge.length + top[1].edge.length
            weak |= set(top) if set(top) & weak else set()
        for node in [n for n in tree.internal_nodes(True) if n in weak or n.edge.length < 0.5]:
            node.edge.collapse()
        cut.write(tree.as_string("newick", suppress_rooting=True, suppress_edge_lengths=True))
""";
    String census = "dyck census --" + rooting + " 2>/dev/null";
    String script =
        PYTHON
            + "$python - "
            + rooting
            + " <<'.'\n"
            + python
            + ".\n"
            + census
            + " --input cut.nwk >theirs; "
            + census
            + " --min-length 0.5 --support posterior --min-support 0.5 --input raw.nwk | cmp - theirs && [ $(wc -l <theirs) -gt 99 ]";
    assertThat(dyck.run(script)).isEqualTo(new Installation.Result(0, "", ""));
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
    --avoid UUU @
    --avoid UUDD --forbid '<0>UD' @
    --family motzkin --forbid '<odd>H' @
    --arity 3 @
    --steps U=1,D=-1,H=0:2 --forbid 'UH+D' @
    --steps U=1,D=-1,H=0 --end any --forbid UU @
    --regex '(a|bb)*c?' @
    --family motzkin @ UHD
    --family dyck @ <odd>UD
    """)
  void pariReadsEachEquationAndFindsTheSame(String family, String mark) throws Exception {
    dyck.need("PARI/GP", "command -v gp");
    String marked = mark == null ? family : family + " --mark '" + mark + "'";
    String terms =
        mark == null
            ? "count -n 0..150 " + family + " | awk '{ printf \"+%s*x^%s\", $2, $1 }'"
            : "tally -n 0..40 " + marked + " | awk '{ printf \"+%s*q^%s*x^%s\", $3, $2, $1 }'";
    // In PARI the series is in y, and its relation in x.
    String same =
        mark != null
            ? "1"
            : "my(R = seralgdep(subst(S, x, y), poldegree(E, A), poldegree(E, x))); type(simplify(R / substvec(E, [A, x], [x, y]))) != \"t_RFRAC\" && R != 0";
    String script =
        "dyck formula "
            + marked
            + " >formula 2>/dev/null; { echo \"E = $(sed -n 's/ = 0$//; s/^equation *//p' formula);\";"
            + " echo \"S = $(dyck "
            + terms
            + ") + O(x^"
            + (mark == null ? 151 : 41)
            + ");\";"
            + " echo \"T = $(sed -n 's/^solved *A = //p' formula | grep . || echo S);\";"
            + " echo 'print(subst(E, A, S) == 0, T + O(x^10) == S + O(x^10))'; echo '{"
            + same
            + "}'; } | gp -q -f -s 100000000";
    assertThat(dyck.run(script)).isEqualTo(new Installation.Result(0, "11\n1\n", ""));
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
