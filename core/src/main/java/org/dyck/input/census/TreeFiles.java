package org.dyck.input.census;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
    Item item = first(tree -> !Collections.disjoint(leaves(tree), names));
    return item == null ? Set.of() : leaves(item);
  }

  /** Returns the first item that passes a test, or null. The files can be read again. */
  @Nullable Item first(Predicate<Item> test) {
    for (ItemFile file : files) {
      file.keep();
      Optional<Item> found = file.read(in -> search(file, in, test));
      if (found.isPresent()) {
        return found.get();
      }
    }
    for (int i = 0; i < texts.size(); i++) {
      Item item = Items.single(Items.ARGUMENTS, i + 1, texts.get(i), ItemSyntax.TREES);
      if (test.test(item)) {
        return item;
      }
    }
    return null;
  }

  private Optional<Item> search(ItemFile file, InputStream in, Predicate<Item> test) {
    ItemReader reader =
        new ItemReader(file.name(), in, ItemSyntax.TREES, column, note -> {}, () -> {});
    reader.limit(file.maxBytes());
    Item item = reader.next();
    while (item != null && !test.test(item)) {
      item = reader.next();
    }
    return Optional.ofNullable(item);
  }

  private static Set<String> leaves(Item item) {
    return names(item).stream().map(name -> name.replace('_', ' ')).collect(Collectors.toSet());
  }

  /**
   * Returns the names of the leaves from the left. A bad item has none, and is refused in its turn.
   */
  static List<String> names(Item item) {
    try {
      PlainNewick plain = item.plainTree();
      List<String> names =
          new ArrayList<>(
              plain != null ? plain.labels : item.tree(ParsedTree.ORDERED, true).names());
      names.replaceAll(label -> Objects.toString(item.translation().of(label), label));
      return names;
    } catch (IllegalArgumentException e) {
      return List.of();
    }
  }
}
