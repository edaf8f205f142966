package org.dyck.input.census;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.dyck.base.text.Nearest;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Restriction;
import org.dyck.input.reader.table.GroupsFile;
import org.jspecify.annotations.Nullable;

/** The trees that a census has left out, because they lack a name or a group. */
final class LeftOut {
  /** A nearest name is sought among so many. */
  private static final int NAMES_KEPT = 10_000;

  long trees;
  private final Map<String, Long> missing = new LinkedHashMap<>();
  private final Set<String> leaves = new LinkedHashSet<>();

  void add(Restriction.Lack lack) {
    trees++;
    lack.missing.forEach(name -> missing.merge(name, 1L, Long::sum));
    if (leaves.size() < NAMES_KEPT) {
      leaves.addAll(lack.leaves);
    }
  }

  private Map.Entry<String, Long> mostOften() {
    return Collections.max(missing.entrySet(), Map.Entry.comparingByValue());
  }

  /** Returns their part of the summary. */
  String describe(boolean ofGroups) {
    return trees == 0
        ? ""
        : Quote.count(trees)
            + " left out for a missing "
            + (ofGroups ? "group" : "name")
            + " (most often "
            + Quote.excerpt(mostOften().getKey(), 0)
            + ", in "
            + Quote.count(mostOften().getValue())
            + "), ";
  }

  /** Refuses a name or a group that none of the trees has, if no others were counted. */
  void requireEachSomewhere(@Nullable Groups groups, Parameter<?> asker) {
    if (trees == 0 || mostOften().getValue() < trees) {
      return;
    }
    String name = mostOften().getKey();
    if (groups == null) {
      throw Problem.at(
          0,
          asker,
          ": no tree has the leaf " + Quote.excerpt(name, 0) + Nearest.offer(name, leaves));
    }
    GroupsFile.Member first = groups.firstOf(groups.names.placeOf(name));
    throw Groups.fault(
        first,
        "no tree has a leaf of the group "
            + Quote.excerpt(name, 0)
            + ", such as "
            + Quote.excerpt(first.leaf(), 0)
            + Nearest.offer(first.leaf(), leaves));
  }
}
