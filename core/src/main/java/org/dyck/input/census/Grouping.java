package org.dyck.input.census;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Unicode;
import org.dyck.input.dialect.UnorderedDialect;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.LabelPlaces;
import org.dyck.input.reader.Restriction;
import org.dyck.input.reader.table.GroupsFile;
import org.dyck.tree.Rooting;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.tree.newick.PlainNewick;
import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/** Reads trees as the ways of their groups' topologies. Any thread may call {@link #count}. */
final class Grouping {
  final Groups groups;

  /** The leaves of the table that some tree has had. */
  private final BitSet found = new BitSet();

  /** Each of these has the topologies that it has met, so that the next tree need not make them. */
  private final Deque<Weighting> idle = new ArrayDeque<>();

  private volatile @Nullable LabelPlaces latest;

  Grouping(Groups groups) {
    this.groups = groups;
  }

  /** Returns a grouping with more leaves, and refuses a new group. */
  synchronized Grouping with(List<GroupsFile.Member> more, @Nullable List<String> picked) {
    List<GroupsFile.Member> all = new ArrayList<>();
    IntStream.range(0, groups.leaves.size()).mapToObj(groups::member).forEach(all::add);
    for (GroupsFile.Member member : more) {
      if (picked == null && groups.names.placeOf(Unicode.composed(member.group())) < 0) {
        throw Groups.fault(
            member,
            "the group "
                + Quote.excerpt(member.group(), 0)
                + " is not among those of the first file");
      }
      all.add(member);
    }
    Grouping wider = new Grouping(new Groups(all, picked, note -> {}));
    wider.found.or(found);
    return wider;
  }

  /** Returns the ways of each topology, or throws {@link Restriction.Lack}. */
  Map<Object, BigInteger> count(Item item, UnorderedDialect<?> dialect) {
    dialect.collapse(item);
    PlainNewick plain = dialect.asPlain(item);
    if (plain != null) {
      return count(item, plain.word(), plain.labels, dialect.selection.rooting());
    }
    ParsedTree tree = dialect.asWritten(item);
    return count(item, tree.word(), tree.names(), dialect.selection.rooting());
  }

  private Map<Object, BigInteger> count(
      Item item, DyckWord tree, List<String> labels, Rooting rooting) {
    LabelPlaces places = LabelPlaces.of(latest, item, groups.leaves);
    latest = places;
    BitSet own = new BitSet();
    int[] groupOfLeaf = places.find(labels, own, item::positionOfLeaf);
    BitSet absent = new BitSet();
    absent.set(0, groups.names.size());
    for (int leaf = 0; leaf < groupOfLeaf.length; leaf++) {
      if (groupOfLeaf[leaf] >= 0) {
        groupOfLeaf[leaf] = groups.of(groupOfLeaf[leaf]);
        absent.clear(groupOfLeaf[leaf] < 0 ? groups.names.size() : groupOfLeaf[leaf]);
      } else if (item.notes().stream().noneMatch(note -> note.topic().equals(Grouping.class))) {
        String name = String.valueOf(item.translation().of(labels.get(leaf)));
        item.note(
            Grouping.class,
            "leaves that are in no group are ignored, such as " + Quote.excerpt(name, 0));
      }
    }
    Weighting used;
    synchronized (this) {
      found.or(own);
      used = absent.isEmpty() ? idle.poll() : null;
    }
    if (!absent.isEmpty()) {
      throw new Restriction.Lack(
          IntStream.range(0, groups.names.size())
              .filter(absent::get)
              .mapToObj(groups.names::name)
              .toList(),
          labels,
          item.translation());
    }
    if (used != null) {
      try {
        return count(used, tree, groupOfLeaf);
      } catch (Problem e) {
        // Earlier trees have filled its table, and whether a tree is refused may not depend on
        // them.
      }
    }
    return count(new Weighting(groups.names, rooting), tree, groupOfLeaf);
  }

  private Map<Object, BigInteger> count(Weighting weighting, DyckWord tree, int[] groupOfLeaf) {
    Map<Object, BigInteger> counts = weighting.count(tree, groupOfLeaf);
    synchronized (this) {
      idle.push(weighting);
    }
    return counts;
  }

  /** Returns a note on the leaves of the groups that no tree has had, if there are any. */
  synchronized List<Message> unusedLeaves() {
    int[] unused =
        IntStream.range(0, groups.leaves.size())
            .filter(leaf -> groups.of(leaf) >= 0 && !found.get(leaf))
            .toArray();
    if (unused.length == 0) {
      return List.of();
    }
    GroupsFile.Member first = groups.member(unused[0]);
    return List.of(
        Message.of(
            (first.place().isEmpty() ? "" : first.place() + ": ")
                + "note: no tree has the leaf "
                + Quote.excerpt(first.leaf(), 0)
                + (unused.length == 1
                    ? ""
                    : ", nor " + Quote.count(unused.length - 1L) + " more of the groups' leaves")));
  }
}
