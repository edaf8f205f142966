package org.dyck.input.dialect;

import java.util.List;
import java.util.Objects;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.notation.Letters;
import org.dyck.series.Series;
import org.dyck.series.family.WalkPlan;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.word.DyckWord;

/** The families whose words are written in their own letters, and are no trees. */
public class LetterDialect extends Dialect<String> {
  private static final List<Statistic> OF_PATHS =
      List.of(
          Statistic.SIZE,
          Statistic.HEIGHT,
          Statistic.END_HEIGHT,
          Statistic.HEIGHT_SUM,
          Statistic.PEAKS,
          Statistic.VALLEYS,
          Statistic.DOUBLE_RISES,
          Statistic.RETURNS,
          Statistic.INITIAL_RISES);

  /** Takes also the notations that may be named. */
  public LetterDialect(Series<String> series, Selection selection, String... notations) {
    super(series, selection);
    allowOnly(notations);
    selection.refuse(selection.has(Common.LABELS), Common.LABELS);
  }

  @Override
  public ItemSyntax syntax() {
    return new ItemSyntax(ItemSyntax.Kind.WORDS, series.alphabet());
  }

  @Override
  String parse(Item item) {
    return Letters.parse(item.text(), series);
  }

  @Override
  public String write(String word) {
    return word;
  }

  @Override
  public final List<String> usualStatistics() {
    WalkPlan<String> plan = recipe.plan();
    return OF_PATHS.stream()
        .limit(plan != null && plan.hasHeights() ? OF_PATHS.size() : 1)
        .map(Statistic::toString)
        .toList();
  }

  @Override
  public final Measure<String> measure(String name) {
    Measure<DyckWord> asked = Choice.among(statistics(), name);
    if (asked instanceof Statistic statistic && usualStatistics().contains(name)) {
      return statistic.on(series);
    }
    throw Problem.usage(
        "the statistic " + name + " is not supported with ",
        selection.chosen(),
        "; allowed: " + String.join(", ", usualStatistics()) + ", and any ",
        Common.MARK);
  }

  @Override
  public boolean hasTrees() {
    return false;
  }

  @Override
  public DyckWord shape(String word) {
    throw Problem.usage("the words of ", selection.chosen(), " are no trees");
  }

  /** Someone may have listed all the opening brackets first. */
  @Override
  List<Message> ownDoubts(List<String> statistics) {
    String usual = "()[]{}<>";
    int[] letters = Objects.toString(selection.get(Common.BRACKETS), "").codePoints().toArray();
    for (int i = 0; i < letters.length; i += 2) {
      int opener = usual.indexOf(letters[i]);
      int closer = usual.indexOf(letters[i + 1]);
      if (opener >= 0 && closer >= 0 && opener / 2 != closer / 2) {
        return List.of(
            Message.of(
                Common.BRACKETS,
                " is read pair by pair, so "
                    + Quote.letter(letters[i + 1])
                    + " closes "
                    + Quote.letter(letters[i])
                    + "; for the usual pairs, write ",
                Common.BRACKETS.is("()[]")));
      }
    }
    return List.of();
  }
}
