package org.dyck.input.reader;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.tree.newick.Collapse;
import org.dyck.tree.newick.Loss;

/**
 * Says what was collapsed in all the trees of a run, and what suggests that something else was
 * meant.
 */
final class LossNotes {
  private LossNotes() {}

  /**
   * Returns the notes, or refuses a key that no node has had.
   *
   * @param place where the first tree stands
   */
  static List<Message> of(Loss loss, String place) {
    List<Message> notes = new ArrayList<>();
    String key = loss.asked.key();
    Message hint =
        loss.likelyKey.isEmpty()
            ? Message.of("")
            : Message.of(
                "; the comments seem to have supports, which ",
                Common.SUPPORT.is(loss.likelyKey),
                " reads");
    if (!key.isEmpty() && !loss.hasKey && loss.edges > 0) {
      throw Problem.at(
          0,
          place
              + ": no inner node of this tree or a later one has "
              + (key.equals(Collapse.COMMENT)
                  ? "a number as its comment"
                  : "the key " + Quote.excerpt(key, 0)),
          hint);
    } else if (loss.supported > 0) {
      addSupports(loss, notes);
    } else if (!Double.isNaN(loss.asked.leastSupport())) {
      notes.add(
          Message.of(
              "note: no inner edge has a support"
                  + (key.isEmpty() ? " as its node's label" : "")
                  + ", so none was collapsed",
              hint));
    }
    if (loss.asked.takesLengths()) {
      notes.add(
          Message.of(
              loss.measured == 0
                  ? "note: no inner edge has a length, so none was too short"
                  : collapsed(loss.tooShort, loss.measured) + " with a length"));
    }
    return notes;
  }

  private static void addSupports(Loss loss, List<Message> notes) {
    double least = loss.asked.leastSupport();
    String scale = "";
    if (loss.greatestSupport <= 1 && least > 1) {
      scale = "; no support is above 1, so they look like fractions, such as 0.95";
    } else if (loss.greatestSupport > 1 && least > 0 && least <= 1) {
      scale = "; some supports are above 1, so they look like percentages, such as 95";
    }
    notes.add(Message.of(collapsed(loss.weak, loss.supported) + " with a support" + scale));
    if (!loss.longLabel.isEmpty()) {
      notes.add(
          Message.of(
              "note: of a label such as "
                  + Quote.excerpt(loss.longLabel, 0)
                  + " the last number was taken; ",
              Common.SUPPORT,
              " picks another by its place, as concordance factors need"));
    }
    long bare = loss.edges - loss.supported;
    if (bare > 0 && !loss.asked.takesLengths()) {
      notes.add(
          Message.of(
              "note: kept " + Quote.plural(bare, "inner edge") + " with no support; ",
              Common.MIN_LENGTH,
              " collapses those between equal sequences"));
    }
  }

  private static String collapsed(long some, long all) {
    return "note: collapsed " + Quote.count(some) + " of " + Quote.plural(all, "inner edge");
  }
}
