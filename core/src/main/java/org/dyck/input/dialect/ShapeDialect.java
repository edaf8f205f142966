package org.dyck.input.dialect;

import org.dyck.input.option.Common;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.notation.Notation;
import org.dyck.series.Families;
import org.dyck.series.family.tree.Shapes;
import org.dyck.tree.nodes.ChildCounts;
import org.dyck.tree.nodes.SortedShape;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/** Shapes, read in any order of children and any {@link Notation}, and written as Newick. */
public final class ShapeDialect extends UnorderedDialect<DyckWord> {
  private final Shapes.Kind kind;
  private final DyckNotations notations;

  public ShapeDialect(Shapes.Kind kind, Selection selection) {
    super(
        switch (kind) {
          case BINARY -> Families.binaryShapes(selection.rooting());
          case BRANCHING -> Families.shapes(selection.rooting());
          case ANY -> Families.unorderedTrees(selection.rooting());
        },
        kind == Shapes.Kind.BINARY,
        kind.isByLeaves(),
        selection);
    this.kind = kind;
    notations = new DyckNotations(selection, false, Notation.NEWICK);
    selection.refuse(notations.from == Notation.PARTITION, Common.FROM.is(Notation.PARTITION));
    Problem.refuse(
        DyckNotations.isOfBinaryTrees(notations.to) && (kind != Shapes.Kind.BINARY || unrooted),
        Common.TO.is(notations.to),
        " needs rooted trees of ",
        Common.FAMILY.is("binary-shape"));
  }

  @Override
  public ItemSyntax syntax() {
    return notations.syntax();
  }

  @Override
  DyckWord parse(Item item) {
    boolean binary = DyckNotations.isOfBinaryTrees(notations.from);
    DyckWord word = item.isTree() ? tree(item, false).word() : notations.read(item.text(), -1);
    if (binary) {
      word = DyckNotations.ordered(item.isTree() ? item.tree(2, false).word() : word);
    }
    try {
      check(word, item);
    } catch (MalformedWordException | Problem e) {
      if (item.isTree()) {
        throw inText(tree(item, true), e);
      }
      throw notations.isLetterwise(item.text(), word.length())
          ? e
          : Problem.at(0, Problem.of(e).message());
    }
    return new SortedShape(word, kind.isByLeaves(), unrooted).word();
  }

  @Override
  int sizeOf(DyckWord word) {
    return kind.isByLeaves() ? ChildCounts.of(word).leaves() : word.size() + 1;
  }

  @Override
  public String write(DyckWord word) {
    return notations.write(
        DyckNotations.isOfBinaryTrees(notations.to)
            ? Notation.BINARY_NEWICK.parse(plain(word))
            : word);
  }

  @Override
  public String plain(DyckWord word) {
    return Notation.NEWICK.format(word);
  }

  @Override
  public DyckWord shape(DyckWord word) {
    return word;
  }
}
