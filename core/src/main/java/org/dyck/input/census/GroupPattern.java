package org.dyck.input.census;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.table.GroupsFile;

/** Finds each leaf's group in its name, as the first capture of a regular expression. */
public final class GroupPattern {
  private final Pattern pattern;

  /** Refuses an expression that Java cannot read, or that captures nothing. */
  public GroupPattern(String expression) {
    try {
      pattern = Pattern.compile(expression);
    } catch (PatternSyntaxException e) {
      throw Problem.usage(
          CensusOptions.GROUP_BY,
          ": "
              + Quote.excerpt(expression, 0)
              + " cannot be read near position "
              + (Math.max(0, e.getIndex()) + 1)
              + ": "
              + e.getDescription());
    }
    Problem.refuse(
        pattern.matcher("").groupCount() == 0,
        CensusOptions.GROUP_BY,
        ": the expression needs round brackets around the group's name, as in ^([^_]+)_");
  }

  /** Reads all the trees once, and returns the table of groups that the expression stands for. */
  public List<GroupsFile.Member> members(TreeFiles trees) {
    Set<String> seen = new HashSet<>();
    List<GroupsFile.Member> members = new ArrayList<>();
    trees.first(
        item -> {
          List<String> names = TreeFiles.names(item);
          for (int leaf = 0; leaf < names.size(); leaf++) {
            if (!names.get(leaf).isEmpty() && seen.add(names.get(leaf))) {
              members.add(
                  new GroupsFile.Member(
                      names.get(leaf), groupOf(names.get(leaf), item, leaf), item.place()));
            }
          }
          return false;
        });
    if (members.isEmpty()) {
      throw Problem.at(0, "found no tree with names, which ", CensusOptions.GROUP_BY, " needs");
    }
    return members;
  }

  private String groupOf(String name, Item item, int leaf) {
    Matcher matcher = pattern.matcher(name);
    String group = matcher.find() ? matcher.group(1) : null;
    if (group == null || group.isEmpty()) {
      Problem problem =
          Problem.at(
              item.positionOfLeaf(leaf),
              Message.of(
                  "the expression of ",
                  CensusOptions.GROUP_BY,
                  " does not match a group in the name " + Quote.excerpt(name, 0)));
      throw new Fault.Fatal(item.locate(problem), Problem.Kind.INPUT);
    }
    return group;
  }
}
