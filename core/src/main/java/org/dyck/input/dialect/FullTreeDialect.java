package org.dyck.input.dialect;

import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.notation.Letters;
import org.dyck.notation.Newick;
import org.dyck.notation.Notation;
import org.dyck.series.Families;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.word.DyckWord;

/** Full trees of an arity from 3 up, as words or as Newick. */
public final class FullTreeDialect extends Dialect<String> {
  private final int arity;
  private final boolean writesTrees;

  public FullTreeDialect(int arity, Selection selection) {
    super(Families.arity(arity), selection);
    this.arity = arity;
    allowOnly(Notation.PARENS.toString(), Common.FULL_NEWICK);
    writesTrees = Common.FULL_NEWICK.equals(selection.get(Common.TO));
    Problem.refuse(
        selection.has(Common.LABELS) && !writesTrees,
        Common.LABELS,
        " needs ",
        Common.TO.is(Common.FULL_NEWICK));
  }

  @Override
  public ItemSyntax syntax() {
    return Common.FULL_NEWICK.equals(selection.get(Common.FROM))
        ? ItemSyntax.TREES
        : new ItemSyntax(
            !selection.has(Common.FROM) ? ItemSyntax.Kind.WORDS_OR_TREES : ItemSyntax.Kind.WORDS,
            "()");
  }

  @Override
  String parse(Item item) {
    return item.isTree() ? item.tree(arity, false).letters() : Letters.parse(item.text(), series);
  }

  @Override
  public String write(String word) {
    return writesTrees ? Newick.formatFull(word, arity, selection.has(Common.LABELS)) : word;
  }

  @Override
  public DyckWord shape(String word) {
    return Notation.NEWICK.parse(Newick.formatFull(word, arity, false));
  }

  @Override
  public Measure<String> measure(String name) {
    return Choice.among(statistics(), name) instanceof Statistic statistic
        ? statistic.on(series)
        : super.measure(name);
  }
}
