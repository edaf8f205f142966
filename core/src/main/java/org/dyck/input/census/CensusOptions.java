package org.dyck.input.census;

import java.util.List;
import java.util.function.Consumer;
import org.dyck.input.option.Common;
import org.dyck.input.option.Document;
import org.dyck.input.option.Message;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.input.reader.table.GroupsFile;
import org.jspecify.annotations.Nullable;

/**
 * What a census takes besides a family and its notations.
 *
 * @param groups the leaves of each group, or null
 * @param sums false if the trees are only listed
 * @param outgroup the leaf or group on which each topology is rooted, or null
 */
public record CensusOptions(
    BurnIn burnIn,
    @Nullable List<GroupsFile.Member> groups,
    boolean weighs,
    boolean sums,
    @Nullable String outgroup) {
  public static final Parameter<String> BURN_IN =
      Parameter.of(
              "burnin",
              Type.text("N"),
              "Burn-in",
              "Leave out the first N items, or N%, of each file.")
          .orElse("0");
  public static final Parameter<Document> GROUPS =
      Parameter.of(
          "groups",
          new Type<Document>(Type.Form.FILE_OF_TEXT, "FILE", List.of()),
          "Groups",
          "Weigh the topologies of groups. Each line has a leaf and its group.");
  public static final Parameter<String> GROUP_BY =
      Parameter.of(
          "group-by",
          Type.text("REGEX"),
          "Group by",
          "Take each leaf's group from its name, as the first capture: '^([^_]+)_'.");

  public static final Parameter<String> OUTGROUP =
      Parameter.of(
          "outgroup",
          Type.text("NAME"),
          "Outgroup",
          "Count unrooted topologies, and root each on this leaf or group.");
  public static final Parameter<String> WINDOWS =
      Parameter.of(
          "windows",
          Type.text("FILE"),
          "Windows",
          "A table with each tree's scaffold, start and end.");
  public static final Parameter<Boolean> EACH =
      Parameter.flag("each", "Each", "Print each tree's name, ways and topologies, and no sums.");

  /** All of these. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(BURN_IN, GROUPS, GROUP_BY, OUTGROUP, WINDOWS, Common.WEIGHTS, EACH);

  /** Reads the options of a census of some trees. */
  public static CensusOptions of(Selection selection, TreeFiles trees, Consumer<Message> notes) {
    BurnIn burnIn = BurnIn.parse(selection.value(BURN_IN));
    boolean weighs = Boolean.TRUE.equals(selection.get(Common.WEIGHTS));
    if (weighs && selection.has(EACH)) {
      notes.accept(
          Message.of(
              "note: the rows of ",
              EACH,
              " have ways, which ",
              Common.WEIGHTS,
              " does not change"));
    }
    Document groups = selection.get(GROUPS);
    List<GroupsFile.Member> members = null;
    if (groups != null) {
      Problem.refuse(selection.has(GROUP_BY), GROUPS, " does not go with ", GROUP_BY);
      members = GroupsFile.read(groups, trees, notes);
    } else if (selection.has(GROUP_BY)) {
      members = new GroupPattern(selection.value(GROUP_BY)).members(trees);
    }
    return new CensusOptions(
        burnIn, members, weighs, !selection.has(EACH), selection.get(OUTGROUP));
  }
}
