package org.dyck.dialect;

import org.dyck.catalogue.UsageException;
import org.dyck.notation.Letters;
import org.dyck.notation.Newick;
import org.dyck.notation.Notation;
import org.dyck.option.Selection;
import org.dyck.reader.Item;
import org.dyck.reader.ItemSyntax;
import org.dyck.series.Families;
import org.dyck.word.DyckWord;

/** Full trees of an arity from 3 up, as words or as Newick. */
public final class FullTreeDialect extends Dialect<String> {
  private final int arity;
  private final boolean writesTrees;

  public FullTreeDialect(int arity, Selection selection) {
    super(Families.arity(arity), selection);
    this.arity = arity;
    selection.allowOnly(Notation.PARENS.toString(), FULL_NEWICK);
    writesTrees = FULL_NEWICK.equals(selection.to);
    UsageException.refuse(selection.labels && !writesTrees, "--labels needs --to full-newick");
  }

  @Override
  public ItemSyntax syntax() {
    return FULL_NEWICK.equals(selection.from)
        ? ItemSyntax.TREES
        : new ItemSyntax(
            selection.from == null ? ItemSyntax.Kind.WORDS_OR_TREES : ItemSyntax.Kind.WORDS, "()");
  }

  @Override
  String parse(Item item) {
    return item.isTree() ? item.tree(arity, false).letters() : Letters.parse(item.text(), series);
  }

  @Override
  public String write(String word) {
    return writesTrees ? Newick.formatFull(word, arity, selection.labels) : word;
  }

  @Override
  public DyckWord shape(String word) {
    return Notation.NEWICK.parse(Newick.formatFull(word, arity, false));
  }
}
