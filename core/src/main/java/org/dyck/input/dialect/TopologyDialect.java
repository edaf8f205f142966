package org.dyck.input.dialect;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.LabelPlaces;
import org.dyck.input.reader.LeafNames;
import org.dyck.notation.Notation;
import org.dyck.series.Families;
import org.dyck.series.Series;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.tree.newick.PlainNewick;
import org.dyck.tree.nodes.Attachments;
import org.dyck.tree.nodes.NamedTree;
import org.dyck.tree.nodes.Taxa;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.JsonScanner;
import org.jspecify.annotations.Nullable;

/** Trees with named leaves, as Newick or as vectors of ordered leaf attachment. */
public final class TopologyDialect extends UnorderedDialect<Topology> {
  private final @Nullable Taxa order;
  private final boolean readsOla;

  /** The last tree's taxa, which the next one probably shares. */
  private volatile @Nullable Taxa latest;

  private volatile @Nullable LabelPlaces labelPlaces;

  private TopologyDialect(Series<Topology> series, boolean binary, Selection selection) {
    super(series, binary, true, selection);
    allowOnly(Notation.NEWICK.toString(), Common.OLA);
    Problem.refuse(
        selection.has(Common.LABELS),
        Common.LABELS,
        " is not needed with ",
        selection.chosen(),
        ", whose leaves have names");
    readsOla = Common.OLA.equals(selection.get(Common.FROM));
    Problem.refuse(
        unrooted && (readsOla || Common.OLA.equals(selection.get(Common.TO))),
        "the notation ola is only for rooted trees");
    order = selection.has(Common.TAXA) ? Taxa.inOrder(selection.value(Common.TAXA)) : null;
    if (order != null && Boolean.FALSE.equals(selection.get(Common.JSON))) {
      for (String name : selection.value(Common.TAXA)) {
        if (Characters.breaksRow(name)) {
          throw Problem.usage(Common.TAXA, ": ", unwritable(name));
        }
      }
    }
  }

  /** Returns the dialect of the binary trees, or of all. */
  public static Dialect<Topology> of(boolean binary, Selection selection) {
    List<String> taxa = selection.get(Common.TAXA);
    Rooting rooting = selection.rooting();
    if (taxa == null) {
      return new TopologyDialect(
          binary ? Families.binaryTopologies(rooting) : Families.topologies(rooting),
          binary,
          selection);
    }
    return new TopologyDialect(
        binary ? Families.binaryTopologies(rooting, taxa) : Families.topologies(rooting, taxa),
        binary,
        selection);
  }

  @Override
  public ItemSyntax syntax() {
    return readsOla ? new ItemSyntax(ItemSyntax.Kind.LISTS, "[]-0123456789") : ItemSyntax.TREES;
  }

  @Override
  Topology parse(Item item) {
    NamedTree tree = readsOla ? vector(item.text()) : newick(item);
    item.relateTo(tree.taxa());
    if (order != null && tree.taxa().size() < order.size()) {
      item.note(
          Taxa.class,
          "this tree has only "
              + tree.taxa().size()
              + " of the "
              + order.size()
              + " taxa, and is numbered by those");
    }
    return Topology.of(tree.shape(), tree.leaves(), selection.rooting());
  }

  /**
   * Goes from the text straight to the taxa's numbers. Returns null unless the tree is plain and
   * has the taxa of the one before.
   */
  private @Nullable NamedTree likeTheLast(Item item) {
    Taxa taxa = latest;
    PlainNewick tree = taxa == null ? null : asPlain(item);
    if (taxa == null
        || tree == null
        || (tree.labels.size() != taxa.size() && !selection.has(Common.ONLY))) {
      return null;
    }
    LabelPlaces labels = LabelPlaces.of(labelPlaces, item, taxa);
    labelPlaces = labels;
    BitSet found = new BitSet(taxa.size());
    int[] places = labels.find(tree.labels, found, item::positionOfLeaf);
    return found.cardinality() < taxa.size()
        ? null
        : NamedTree.of(tree.parents(), places, taxa, unrooted);
  }

  private NamedTree newick(Item item) {
    NamedTree plain = likeTheLast(item);
    if (plain != null) {
      return plain;
    }
    ParsedTree parsed = asWritten(item);
    if (!parsed.namedSingle().isEmpty()) {
      item.note(
          TopologyDialect.class,
          "the node "
              + Quote.excerpt(parsed.namedSingle(), 0)
              + " has one child, so it is removed with its name; it may be a taxon, such as a sampled ancestor");
    }
    try {
      NamedTree tree =
          NamedTree.of(parsed.word(), names(parsed, item.translation()), unrooted, latest);
      latest = tree.taxa();
      return tree;
    } catch (MalformedWordException e) {
      throw inText(parsed, e);
    }
  }

  /** Puts names in the place of a NEXUS table's keys, and refuses one that the taxa lack. */
  private List<String> names(ParsedTree tree, LeafNames translation) {
    List<String> labels = tree.names();
    boolean inRows = Boolean.FALSE.equals(selection.get(Common.JSON));
    for (int leaf = 0; leaf < labels.size(); leaf++) {
      String label = labels.get(leaf);
      String name = translation.of(label);
      if (name == null) {
        throw Problem.at(tree.positionOfLeaf(leaf), LeafNames.unexplained(label));
      } else if (inRows && Characters.breaksRow(name)) {
        throw Problem.at(tree.positionOfLeaf(leaf), unwritable(name));
      } else if (order != null && !label.isEmpty() && order.placeOf(name) < 0) {
        throw Problem.at(
            tree.positionOfLeaf(leaf),
            "the name " + Quote.excerpt(name, 0) + " is not among those of ",
            Common.TAXA);
      }
      labels.set(leaf, name);
    }
    return labels;
  }

  private static Message unwritable(String name) {
    return Message.of(
        "the name "
            + Quote.excerpt(name, 0)
            + " holds a tab, a line break or another control letter, which only ",
        Common.JSON,
        " can write");
  }

  private NamedTree vector(String text) {
    JsonScanner json = new JsonScanner(text);
    List<Integer> vector = json.signedList();
    json.end();
    int leaves = vector.size() + 1;
    return Attachments.ofOla(
        vector,
        order == null
            ? Taxa.numbered(leaves)
            : order.first(Require.within("for these taxa, size", leaves, 1, order.size())));
  }

  @Override
  int sizeOf(Topology tree) {
    return tree.size();
  }

  @Override
  public String write(Topology tree) {
    return Common.OLA.equals(selection.get(Common.TO))
        ? Attachments.toOla(inOrder(tree)).toString().replace(" ", "")
        : plain(tree);
  }

  @Override
  public String plain(Topology tree) {
    return inOrder(tree).toString();
  }

  @Override
  public DyckWord shape(Topology tree) {
    return inOrder(tree).shape();
  }

  @Override
  public List<String> leaves(Topology tree) {
    return inOrder(tree).leaves();
  }

  private NamedTree inOrder(Topology tree) {
    NamedTree named = NamedTree.of(tree.shape(), tree.leaves(), unrooted, null);
    return order == null ? named : named.orderedBy(order.among(tree.leaves()));
  }

  /** The binary trees come first, and only they have a vector. */
  @Override
  public void requireListable(int leaves, BigInteger end) {
    Problem.refuse(
        !binary
            && Common.OLA.equals(selection.get(Common.TO))
            && end.min(series.range(leaves).count())
                    .compareTo(Families.binaryTopologies(Rooting.ROOTED).range(leaves).count())
                > 0,
        "the notation ola is only for binary trees; list those with ",
        Common.FAMILY.is("binary-topology"));
  }
}
