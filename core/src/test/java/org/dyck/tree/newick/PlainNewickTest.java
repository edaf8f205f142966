package org.dyck.tree.newick;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.dyck.tree.nodes.ChildCounts;
import org.junit.jupiter.api.Test;

class PlainNewickTest {
  /** Whatever the short cut takes, the parser reads in the same way, with nothing to remark on. */
  @Test
  void agreesWithTheParserOnDamagedTrees() {
    Random random = new Random(24);
    List<String> trees =
        List.of(
            "[&U] ((a:1.5,b_2:2.0e-3)0.9:1.0,c,(1,2,3));",
            "(a:0.0,(b,c)x);",
            "[&R]((1,2),(3,4)):0.1;");
    String noise = "(),:;.e-1a []'#é😀";
    int taken = 0;
    for (int round = 0; round < 100_000; round++) {
      StringBuilder text = new StringBuilder(trees.get(round % trees.size()));
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            random.nextBoolean() ? "" : "" + noise.charAt(random.nextInt(noise.length())));
      }
      PlainNewick plain = PlainNewick.of(text.toString(), null);
      if (plain != null) {
        taken++;
        ParsedTree tree =
            NewickParser.parse(text.toString(), new ParsedTree(ParsedTree.ORDERED, true), false);
        assertThat(
                List.of(
                    plain.word(),
                    plain.labels,
                    plain.mark == 'U',
                    plain.mark == 'R',
                    Set.of(),
                    "",
                    -1))
            .isEqualTo(
                List.of(
                    tree.word(),
                    tree.names(),
                    tree.isMarkedUnrooted(),
                    tree.isMarkedRooted(),
                    tree.doubts(),
                    tree.weight(),
                    ChildCounts.of(tree.word()).single()));
        assertThat(plain.looksRooted() && (tree.rootDegree() != 2 || tree.hangsFromLeaf()))
            .isFalse();
      }
    }
    assertThat(taken).isBetween(30_000, 60_000);
  }
}
