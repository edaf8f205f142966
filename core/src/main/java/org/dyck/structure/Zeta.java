package org.dyck.structure;

import java.util.BitSet;
import org.dyck.tree.nodes.FlatTree;
import org.dyck.word.DyckWord;

/** Haglund's zeta map, in linear time: each node's number of children in unary, level by level. */
final class Zeta {
  private Zeta() {}

  static DyckWord of(DyckWord word) {
    int[] first = FlatTree.of(word).first;
    BitSet openings = new BitSet();
    for (int v = 0; v <= word.size(); v++) {
      openings.set(first[v] - 1 + v, first[v + 1] - 1 + v);
    }
    return DyckWord.of(openings);
  }

  static DyckWord inverse(DyckWord code) {
    int[] degrees = new int[code.size() + 1];
    for (int i = 0, node = 0; i < code.length(); i++) {
      if (code.isOpen(i)) {
        degrees[node]++;
      } else {
        node++;
      }
    }
    return DyckWord.of(new FlatTree(degrees).openings());
  }
}
