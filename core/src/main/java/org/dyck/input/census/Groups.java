package org.dyck.input.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dyck.base.text.Characters;
import org.dyck.base.text.Nearest;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Unicode;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.TopologyDialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.table.GroupsFile;
import org.dyck.tree.Rooting;
import org.dyck.tree.nodes.Taxa;
import org.jspecify.annotations.Nullable;

/** Which leaves belong to which group. Immutable. */
final class Groups {
  /** A set of groups is a long. */
  private static final int MAX_GROUPS = Long.SIZE;

  /** The groups that are weighed, in their natural order. */
  final Taxa names;

  final Taxa leaves;
  private final List<GroupsFile.Member> members = new ArrayList<>();
  private final int[] groupOfLeaf;

  /** Takes the rows of a table, and the groups to pick from it, or null for all. */
  Groups(List<GroupsFile.Member> rows, @Nullable List<String> asked, Consumer<Message> notes) {
    List<String> picked = asked == null ? null : asked.stream().map(Unicode::composed).toList();
    Map<String, GroupsFile.Member> seen = new HashMap<>();
    for (GroupsFile.Member written : rows) {
      // An accent may be a letter of its own or a part of one, and looks the same.
      GroupsFile.Member row =
          new GroupsFile.Member(written.leaf(), Unicode.composed(written.group()), written.place());
      GroupsFile.Member earlier = seen.putIfAbsent(row.leaf().replace('_', ' '), row);
      if (earlier == null) {
        members.add(row);
      } else if (!earlier.group().replace('_', ' ').equals(row.group().replace('_', ' '))) {
        throw fault(
            row,
            "the leaf "
                + Quote.excerpt(row.leaf(), 0)
                + " is in two groups; "
                + earlier.place()
                + " puts it in "
                + Quote.excerpt(earlier.group(), 0));
      }
      if (Characters.breaksRow(row.group())) {
        throw fault(row, "a group's name may hold no tab, line break or other control letter");
      }
    }
    Taxa all = Taxa.sorted(members.stream().map(GroupsFile.Member::group).distinct().toList());
    for (String group : picked == null ? List.<String>of() : picked) {
      Problem.refuse(
          all.placeOf(group) < 0,
          Common.ONLY,
          ": there is no group " + Quote.excerpt(group, 0) + Nearest.offer(group, all.names()));
    }
    names = picked == null ? all : all.among(picked);
    leaves = Taxa.inOrder(members.stream().map(GroupsFile.Member::leaf).toList());
    groupOfLeaf = members.stream().mapToInt(member -> names.placeOf(member.group())).toArray();
    if (names.size() > MAX_GROUPS) {
      throw fault(
          firstOf(
              Arrays.stream(groupOfLeaf)
                  .filter(group -> group >= 0)
                  .distinct()
                  .toArray()[MAX_GROUPS]),
          "this group is past the limit of " + MAX_GROUPS + "; pick some with ",
          Common.ONLY);
    }
    noteCases(notes);
    requireEnough(Rooting.ROOTED);
  }

  private void noteCases(Consumer<Message> notes) {
    Map<String, String> byLowerCase = new HashMap<>();
    for (int group = 0; group < names.size(); group++) {
      String name = names.name(group);
      String other = byLowerCase.put(name.replace('_', ' ').toLowerCase(Locale.ROOT), name);
      if (other != null) {
        String place = firstOf(group).place();
        notes.accept(
            Message.of(
                (place.isEmpty() ? "" : place + ": ")
                    + "note: "
                    + Quote.excerpt(other, 0)
                    + " and "
                    + Quote.excerpt(name, 0)
                    + " differ only in case, and are two groups"));
        return;
      }
    }
  }

  /** Refuses a family or options that cannot have the topologies of these groups. */
  void requireFit(Dialect<?> dialect) {
    Selection asked = dialect.selection;
    asked.refuse(!(dialect instanceof TopologyDialect), CensusOptions.GROUPS);
    Problem.refuse(
        asked.has(Common.SIZE) || Common.OLA.equals(asked.get(Common.FROM)),
        CensusOptions.GROUPS,
        " goes with neither ",
        Common.SIZE,
        " nor ",
        Common.FROM.is(Common.OLA));
    Problem.refuse(
        asked.has(Common.TAXA)
            && Taxa.inOrder(asked.value(Common.TAXA)).among(names.names()).size() < names.size(),
        "with ",
        CensusOptions.GROUPS,
        ", ",
        Common.TAXA,
        " must name all the groups");
    requireEnough(asked.rooting());
  }

  /** Refuses so few groups that they have only one topology. */
  void requireEnough(Rooting rooting) {
    if (names.size() < (rooting == Rooting.ROOTED ? 3 : 4)) {
      throw fault(
          members.get(members.size() - 1),
          Quote.plural(names.size(), "group")
              + " can have only one "
              + rooting
              + " topology; rooted trees need 3 or more, and unrooted ones 4");
    }
  }

  /** Returns a leaf's group, or -1 if that is not picked. */
  int of(int leaf) {
    return groupOfLeaf[leaf];
  }

  GroupsFile.Member member(int leaf) {
    return members.get(leaf);
  }

  GroupsFile.Member firstOf(int group) {
    return members.get(
        IntStream.range(0, groupOfLeaf.length)
            .filter(leaf -> groupOfLeaf[leaf] == group)
            .findFirst()
            .orElseThrow());
  }

  static Problem fault(GroupsFile.Member row, Object... reason) {
    return Problem.at(0, row.place().isEmpty() ? "" : row.place() + ": ", Message.of(reason));
  }
}
