package org.dyck.web;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dyck.input.dialect.Dialect;
import org.dyck.notation.Newick;
import org.dyck.notation.Notation;
import org.dyck.picture.Picture;
import org.dyck.series.DyckSeries;
import org.dyck.series.Explanation;
import org.dyck.series.family.WalkPlan;
import org.dyck.structure.Balance;
import org.dyck.structure.Statistic;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.nodes.ChildCounts;
import org.dyck.word.DyckWord;

/**
 * What the first view shows of one word besides its numbers: statistics, notations, pictures and
 * jumps.
 */
final class WordFacts {
  static final List<Notation> NOTATIONS =
      List.of(
          Notation.BINARY,
          Notation.STEPS,
          Notation.DECIMAL,
          Notation.CLOSINGS,
          Notation.NEWICK,
          Notation.BINARY_NEWICK,
          Notation.AREA_SEQUENCE,
          Notation.PERMUTATION_312,
          Notation.NONCROSSING_PARTITION,
          Notation.TRIANGULATION);

  private final Map<String, Object> answer = new HashMap<>();

  private WordFacts() {}

  /** Takes also how many jumps to ring, or nothing for all. */
  static <W> Map<String, Object> of(Dialect<W> dialect, W word, boolean isUnordered, String step) {
    WordFacts facts = new WordFacts();
    if (!dialect.hasTrees()) {
      facts.describePath(dialect, word);
    } else if (word instanceof DyckWord dyck && !isUnordered) {
      facts.describeWord(dyck);
      if (dialect.series instanceof DyckSeries series) {
        facts.explain(series, dyck, step);
      }
    } else {
      facts.describeTree(dialect, word, dialect.shape(word));
    }
    return facts.answer;
  }

  /** Returns whether the words have heights. */
  static boolean isPath(Dialect<?> dialect) {
    WalkPlan<?> plan = dialect.recipe.plan();
    return plan != null && plan.hasHeights();
  }

  private <W> void describePath(Dialect<W> dialect, W word) {
    if (!isPath(dialect)) {
      return;
    }
    answer.put(
        "statistics",
        dialect.usualStatistics().stream()
            .map(name -> List.of(name, dialect.measure(name).of(word)))
            .toList());
    answer.put("path", Picture.path(dialect.series, word).render(Picture.Format.SVG));
    if (word.toString().length() <= 2 * Picture.MAX_SIZE && word.toString().contains("(")) {
      answer.put("arcs", Picture.arcs(dialect.series, word).render(Picture.Format.SVG));
    }
  }

  private void describeWord(DyckWord word) {
    answer.put(
        "statistics",
        Arrays.stream(Statistic.values())
            .map(statistic -> List.of(statistic, statistic.of(word)))
            .toList());
    answer.put("path", Picture.path(word).render(Picture.Format.SVG));
    if (word.size() <= Picture.MAX_SIZE) {
      answer.put(
          "notations",
          NOTATIONS.stream().map(notation -> List.of(notation, notation.format(word))).toList());
      answer.put("tree", Picture.tree(word).render(Picture.Format.SVG));
      answer.put("arcs", Picture.arcs(word).render(Picture.Format.SVG));
    }
  }

  private <W> void describeTree(Dialect<W> dialect, W word, DyckWord shape) {
    ChildCounts degrees = ChildCounts.of(shape);
    boolean binary = degrees.single() < 0 && degrees.rootFork() < 0 && degrees.fork() < 0;
    List<List<?>> statistics = new ArrayList<>();
    statistics.add(List.of("leaves", degrees.leaves()));
    statistics.add(List.of(Statistic.HEIGHT, Statistic.HEIGHT.of(shape)));
    for (Balance balance : Balance.values()) {
      if (balance != Balance.TREE_HEIGHT && (binary || balance != Balance.COLLESS)) {
        statistics.add(List.of(balance, balance.of(shape)));
      }
    }
    answer.put("statistics", statistics);
    if (shape.size() <= Picture.MAX_SIZE) {
      List<String> names = dialect.leaves(word);
      answer.put(
          "tree",
          (names.isEmpty() ? Picture.tree(shape) : Picture.tree(shape, names))
              .render(Picture.Format.SVG));
      List<List<?>> notations = new ArrayList<>();
      notations.add(
          names.isEmpty()
              ? List.of("newick, numbered", Newick.labelled(shape))
              : List.of("newick, no names", Notation.NEWICK.format(shape)));
      if (word instanceof Topology tree && binary && tree.rooting() == Rooting.ROOTED) {
        notations.add(List.of("ola", tree.ola().toString().replace(" ", "")));
      }
      notations.add(List.of("word of the ordered tree", shape));
      answer.put("notations", notations);
    }
  }

  private void explain(DyckSeries series, DyckWord word, String step) {
    if (word.size() == 0 || word.size() > Picture.MAX_LABELLED_SIZE) {
      return;
    }
    Explanation explanation = series.explain(word);
    int all = explanation.jumps().size();

    int ringed = step.isEmpty() ? all : Math.min(all, Integer.parseInt(step));
    answer.put("step", ringed);
    answer.put(
        "jumps",
        explanation.jumps().stream()
            .map(jump -> List.of(jump.label(), jump.node().i(), jump.node(), jump.mirror()))
            .toList());
    answer.put(
        "working",
        explanation.jumps().stream()
            .limit(ringed)
            .map(Explanation.Jump::label)
            .reduce(BigInteger.ONE, BigInteger::add));
    answer.put("triangle", Picture.jumps(explanation, ringed).render(Picture.Format.SVG));
  }
}
