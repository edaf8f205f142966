package org.dyck.input.census;

import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemFile;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.feed.ItemReader;
import org.dyck.input.reader.table.GroupsFile;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.tree.newick.PlainNewick;
import org.jspecify.annotations.Nullable;

/**
 * What a census reads: files, or one column of each, and then texts that are one item each.
 *
 * @param windows the table with a row for each tree of all these, or null
 */
public record TreeFiles(
    List<? extends ItemFile> files,
    @Nullable String column,
    List<String> texts,
    @Nullable ItemFile windows)
    implements GroupsFile.Trees {
  @Override
  public Set<String> firstWith(Set<String> names) {
    for (ItemFile file : files) {
      file.keep();
      Set<String> found = file.read(in -> search(file, in, names));
      if (!found.isEmpty()) {
        return found;
      }
    }
    for (String text : texts) {
      Set<String> leaves = leaves(Items.single(Items.ARGUMENTS, 1, text, ItemSyntax.TREES));
      if (!Collections.disjoint(leaves, names)) {
        return leaves;
      }
    }
    return Set.of();
  }

  private Set<String> search(ItemFile file, InputStream in, Set<String> names) {
    ItemReader reader =
        new ItemReader(file.name(), in, ItemSyntax.TREES, column, note -> {}, () -> {});
    reader.limit(file.maxBytes());
    for (Item item = reader.next(); item != null; item = reader.next()) {
      Set<String> leaves = leaves(item);
      if (!Collections.disjoint(leaves, names)) {
        return leaves;
      }
    }
    return Set.of();
  }

  private static Set<String> leaves(Item item) {
    Set<String> leaves = new HashSet<>();
    try {
      PlainNewick plain = item.plainTree();
      for (String label :
          plain != null ? plain.labels : item.tree(ParsedTree.ORDERED, true).names()) {
        leaves.add(Objects.toString(item.translation().of(label), label).replace('_', ' '));
      }
    } catch (IllegalArgumentException e) {
      // A bad item has no leaves. It is refused in its turn.
    }
    return leaves;
  }
}
