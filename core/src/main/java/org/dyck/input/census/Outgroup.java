package org.dyck.input.census;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dyck.base.text.Nearest;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Unicode;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.LeafNames;
import org.dyck.input.reader.Restriction;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.nodes.NamedTree;
import org.dyck.tree.nodes.Taxa;
import org.jspecify.annotations.Nullable;

/**
 * Roots unrooted topologies on one leaf. No two of them get the same rooted one. Safe to share
 * between threads.
 */
final class Outgroup {
  /**
   * Groups give the same few topologies for tree after tree. Eight groups have fewer than these.
   */
  private static final int MOST_KEPT = 50_000;

  final String name;

  /** Writes and draws the rooted topologies. */
  final Dialect<?> dialect;

  private final boolean ofGroups;
  private final Map<Object, Topology> rooted = new ConcurrentHashMap<>();

  /** Refuses a name that cannot be among the leaves. */
  Outgroup(String name, Dialect<?> dialect, @Nullable Groups groups) {
    ofGroups = groups != null;
    this.name = ofGroups ? Unicode.composed(name.strip()) : name.strip();
    this.dialect = dialect;
    List<String> only = dialect.selection.get(Common.ONLY);
    Taxa known = groups != null ? groups.names : null;
    if (known == null && only != null) {
      known = Taxa.inOrder(only);
    }
    if (known != null && known.placeOf(this.name) < 0) {
      throw Problem.usage(
          CensusOptions.OUTGROUP,
          ": " + Quote.excerpt(name, 0) + " is not among ",
          ofGroups ? "the groups" : Message.of("the names of ", Common.ONLY),
          Nearest.offer(name, known.names()));
    }
  }

  /** Returns a tree's ways by the rooted topologies, or throws {@link Restriction.Lack}. */
  Map<Object, BigInteger> root(Map<Object, BigInteger> ways) {
    Map<Object, BigInteger> byRooted = new HashMap<>();
    ways.forEach((topology, some) -> byRooted.put(root((Topology) topology), some));
    return byRooted;
  }

  private Topology root(Topology unrooted) {
    Topology known = rooted.get(unrooted);
    if (known != null) {
      return known;
    }
    NamedTree tree = NamedTree.of(unrooted.shape(), unrooted.leaves(), true, null);
    int taxon = tree.taxa().placeOf(name);
    if (taxon < 0) {
      throw new Restriction.Lack(List.of(name), unrooted.leaves(), LeafNames.NONE);
    }
    tree = tree.rootedOn(taxon);
    Topology topology = Topology.of(tree.shape(), tree.leaves(), Rooting.ROOTED);
    if (ofGroups && rooted.size() < MOST_KEPT) {
      rooted.put(unrooted, topology);
    }
    return topology;
  }
}
