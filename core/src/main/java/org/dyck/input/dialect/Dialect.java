package org.dyck.input.dialect;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dyck.base.text.Require;
import org.dyck.base.work.Progress;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.Item;
import org.dyck.input.reader.ItemSyntax;
import org.dyck.input.reader.Items;
import org.dyck.input.reader.Restriction;
import org.dyck.limit.LimitException;
import org.dyck.series.DyckSeries;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.series.Ranks;
import org.dyck.series.Series;
import org.dyck.series.family.Numbering;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.syntax.Doubt;
import org.dyck.structure.Balance;
import org.dyck.structure.Counting;
import org.dyck.structure.Measure;
import org.dyck.structure.Statistic;
import org.dyck.tree.Rooting;
import org.dyck.tree.newick.Collapse;
import org.dyck.tree.newick.ParsedTree;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;
import org.dyck.word.literal.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * A series, with the way that a {@link Selection} says its words are read and written. Safe to
 * share between threads.
 *
 * @param <W> the type of a word
 */
public abstract class Dialect<W> {

  private static final int KEPT_MARKS = 64;

  public final Series<W> series;
  public final Recipe<W> recipe;
  public final Numbering<W> numbering;
  public final Selection selection;
  private final @Nullable Restriction only;
  private final @Nullable Collapse support;

  /** Spark asks for a pattern again in each row. */
  private final Map<String, Measure<W>> marks = new ConcurrentHashMap<>();

  /** Takes the family, which the selection may narrow. */
  protected Dialect(Series<W> family, Selection selection) {
    series = Narrowing.of(family, selection);
    recipe = Recipes.of(series);
    numbering = recipe.numbering();
    this.selection = selection;
    try {
      only = selection.has(Common.ONLY) ? new Restriction(selection.value(Common.ONLY)) : null;
    } catch (IllegalArgumentException e) {
      throw Problem.usage(Common.ONLY, ": " + e.getMessage());
    }
    Problem.refuse(
        selection.has(Common.SUPPORT) && !selection.has(Common.MIN_SUPPORT),
        Common.SUPPORT,
        " needs ",
        Common.MIN_SUPPORT);
    support = selection.has(collapser()) ? collapse() : null;
  }

  private Collapse collapse() {
    double[] least = read(Common.MIN_SUPPORT, Collapse::supports, new double[0]);
    Problem.refuse(
        selection.has(Common.SUPPORT) && least.length > 1,
        Common.SUPPORT,
        " picks one number, so ",
        Common.MIN_SUPPORT,
        " takes one");
    return new Collapse(
        least,
        read(Common.SUPPORT, Collapse::where, ""),
        read(Common.MIN_LENGTH, Collapse::length, Double.NaN),
        selection.rooting() == Rooting.UNROOTED);
  }

  private <T> T read(Parameter<String> option, Function<String, T> reader, T absent) {
    try {
      return selection.has(option) ? reader.apply(selection.value(option)) : absent;
    } catch (IllegalArgumentException e) {
      throw Problem.usage(option, ": " + e.getMessage());
    }
  }

  /** Returns the option that collapses edges, if any does. */
  final Parameter<String> collapser() {
    return selection.has(Common.MIN_SUPPORT) ? Common.MIN_SUPPORT : Common.MIN_LENGTH;
  }

  /** Returns all the statistics. */
  public static List<Measure<DyckWord>> statistics() {
    List<Measure<DyckWord>> all = new ArrayList<>(List.of(Statistic.values()));
    all.addAll(List.of(Balance.values()));
    return all;
  }

  /** Returns the names of the statistics that are shown if none are asked for. */
  public List<String> usualStatistics() {
    return Arrays.stream(Statistic.values())
        .takeWhile(statistic -> statistic != Statistic.END_HEIGHT)
        .map(Statistic::toString)
        .toList();
  }

  /** Returns what the readers must know about the items. */
  public abstract ItemSyntax syntax();

  /** Returns a word in the notation that was asked for. */
  public abstract String write(W word);

  /** Reads a word of the family. A tree may be past the limit of the numbering. */
  abstract W parse(Item item);

  /** Returns a word in the family's own notation. */
  public String plain(W word) {
    return word.toString();
  }

  /** Returns whether {@link Numbering#writeLines} gives just what {@link #write} would. */
  public boolean writesPlainLines() {
    return !selection.has(Common.TO) && !selection.has(Common.LABELS);
  }

  /** Returns whether short lines of brackets are Dyck words of any kind, taken as they stand. */
  public boolean readsPackedWords() {
    return false;
  }

  /** Returns whether each word is an ordered tree, or stands for one. */
  public boolean hasTrees() {
    return true;
  }

  /** Returns the Dyck word that statistics and pictures are of, if {@link #hasTrees}. */
  public abstract DyckWord shape(W word);

  /** Returns the names of the leaves of {@link #shape}, or none. */
  public List<String> leaves(W word) {
    return List.of();
  }

  /** Returns the family's letters for the start of a word as it was typed. */
  public String prefix(String typed) {
    return recipe.prefix(typed);
  }

  /** Refuses a size that the notation for writing does not take. */
  void requireWritable(int wordSize) {}

  int sizeOf(W word) {
    return numbering.sizeOf(word);
  }

  /** Moves a fault at a letter of an item's word to its place in the item's text. */
  public IllegalArgumentException inText(Item item, MalformedWordException fault) {
    return new IllegalArgumentException(fault.reason(), fault);
  }

  /** Returns the statistic that has a name. */
  public Measure<W> measure(String name) {
    requireTrees("a statistic");
    Measure<DyckWord> statistic = Choice.among(statistics(), name);
    return Measure.named(name, word -> statistic.of(shape(word)));
  }

  /**
   * Returns the occurrences of a pattern. Those in a tree whose children have no order are in its
   * {@link #shape}.
   */
  public final Measure<W> mark(String pattern) {
    if (marks.size() > KEPT_MARKS) {
      marks.clear();
    }
    return marks.computeIfAbsent(pattern, this::newMark);
  }

  private Measure<W> newMark(String pattern) {
    try {
      if (recipe.hasLetters()) {
        return Measure.occurrences(series, pattern);
      }
      requireTrees(Common.MARK);
      Measure<DyckWord> mark = Measure.occurrences(DyckSeries.of(Order.OPEN_FIRST), pattern);
      return Measure.named(pattern, word -> mark.of(shape(word)));
    } catch (MalformedWordException e) {
      throw Problem.inValue(Common.MARK, pattern, e);
    }
  }

  /** Returns the uses of a grammar's rule. */
  @SuppressWarnings("unchecked") // The words of a grammar are strings.
  public final Measure<W> uses(String rule) {
    selection.refuse(recipe.grammar() == null, Common.USES);
    requireCountable(Common.USES);
    try {
      return (Measure<W>) Measure.uses((Series<String>) series, rule);
    } catch (LimitException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw Problem.in(Common.USES.is(rule), 0, Common.USES, ": ", Problem.of(e).message());
    }
  }

  /** Returns what the pattern of a mark or a weight may also have been meant as. */
  public final List<Message> doubts(Parameter<String> parameter, String text) {
    String pattern =
        parameter.equals(Common.WEIGHT)
            ? text.substring(0, Math.max(0, text.lastIndexOf('=')))
            : text;
    Recipe<?> spelt = recipe.hasLetters() ? recipe : Recipes.of(DyckSeries.of(Order.OPEN_FIRST));
    try {
      return spelt.readPattern(pattern).doubts().stream().map(Narrowing::worded).toList();
    } catch (MalformedWordException e) {
      throw Problem.inValue(parameter, text, e);
    }
  }

  /** Returns the words with the stride and the weights that some options give them. */
  public final Counting<W> counting(Selection options) {
    Counting<W> counting = Counting.of(series);
    try {
      if (options.has(Common.STRIDE)) {
        counting = counting.stride(options.value(Common.STRIDE));
      }
    } catch (IllegalArgumentException e) {
      throw Problem.in(
          Common.STRIDE.is(options.value(Common.STRIDE)), 0, Common.STRIDE, ": " + e.getMessage());
    }
    for (String text : options.all(Common.WEIGHT)) {
      selection.refuse(!recipe.hasLetters(), Common.WEIGHT);
      int sign = text.lastIndexOf('=');
      try {
        if (sign < 0) {
          throw new MalformedWordException(
              "a weight is a pattern, = and a value, as in UD=h+1", text.length() + 1);
        }
        counting = counting.weight(text.substring(0, sign), text.substring(sign + 1));
      } catch (MalformedWordException e) {
        throw Problem.inValue(Common.WEIGHT, text, e);
      }
    }
    return counting;
  }

  /** Refuses something that needs ranks or counts, for an ambiguous grammar. */
  public final void requireCountable(Object what) {
    if (!numbering.isCountable()) {
      throw new Problem(
          Problem.Kind.INPUT,
          0,
          Message.of(what, " needs the words to be counted, but " + numbering.ambiguity()));
    }
  }

  /** Refuses something for a family whose words are no trees. */
  public final void requireTrees(Object what) {
    selection.refuse(!hasTrees(), what);
  }

  /** Reads an item, and refuses one of another size than was asked for. */
  public final W read(Item item) {
    collapse(item);
    if (only != null) {
      requireNewick(item, Common.ONLY);
      item.restrict(only);
    }
    W word = parse(item);
    noteWeight(item);
    int size = requiredSize();
    if (size >= 0 && sizeOf(word) != size) {
      throw new MalformedWordException(
          "found size " + sizeOf(word) + " where size " + size + " was given", 1);
    }
    return word;
  }

  /** Makes an item's tree lose its weak edges, if that was asked for. */
  public final void collapse(Item item) {
    if (support != null) {
      requireNewick(item, collapser());
      item.collapse(support);
    }
  }

  private void requireNewick(Item item, Parameter<?> asked) {
    requireTrees(asked);
    if (!item.isTree()) {
      // A fault that the reader has found says more.
      item.text();
      throw Problem.at(0, "this item is no tree with names, which ", asked, " needs");
    }
  }

  final void noteWeight(Item item) {
    ParsedTree tree = item.parsed();
    if (tree != null
        && !tree.weight().isEmpty()
        && Boolean.FALSE.equals(selection.get(Common.WEIGHTS))
        && !tree.weight().matches("1(\\.0*)?")) {
      item.note(
          Common.WEIGHTS,
          "the trees have weights, which are not used unless you give ",
          Common.WEIGHTS);
    }
  }

  /**
   * Returns what the options may also have been meant as, given the statistics that are asked for.
   */
  public final List<Message> doubts(List<String> statistics) {
    List<Message> doubts = new ArrayList<>(ownDoubts(statistics));
    for (Doubt doubt : recipe.doubts()) {
      doubts.add(Narrowing.worded(doubt));
    }
    return doubts;
  }

  /** Returns those of them that belong to this family. */
  List<Message> ownDoubts(List<String> statistics) {
    return List.of();
  }

  /** Refuses a listing up to a rank if the notation for writing does not take all its words. */
  public void requireListable(int wordSize, BigInteger end) {}

  /** Reads a text that holds one item. A fault's position is one in the text. */
  public final W read(String text, Consumer<Message> notes) {
    Item item = Items.single(Items.ARGUMENTS, 1, text, syntax());
    try {
      W word = read(item);
      item.notes().forEach(note -> notes.accept(note.message()));
      return word;
    } catch (IllegalArgumentException e) {
      Fault fault = item.locate(e);
      throw Problem.of(e).position() == 0 ? e : Problem.at(fault.column(), fault.reason());
    }
  }

  /** Returns the words of a size, if they can be written. */
  public final Range<W> range(Numeral asked) {
    return range(limited(asked.atLeast()));
  }

  /** The same for a size that is within the limit. */
  public final Range<W> range(int size) {
    Range<W> range = series.range(size);
    requireWritable(range.size());
    return range;
  }

  /**
   * Returns the ranks of the words that begin with some of the family's letters, which may be none.
   */
  public final Ranks withPrefix(Range<W> range, String letters) {
    try {
      return range.ranks(letters);
    } catch (MalformedWordException e) {
      return new Ranks(BigInteger.ZERO, BigInteger.ZERO);
    }
  }

  /** Returns the word at an index. One past a limit is refused before the index is computed. */
  public final W word(Numeral index) {
    BigInteger floor = index.atLeast();
    if (floor.bitLength() > Long.SIZE) {
      int estimate = numbering.estimateSize(floor);
      if (estimate > series.maxSize()) {
        return series.word(floor);
      }
      requireWritable(estimate);
    }
    BigInteger value = Progress.part(0, 0.15, index::value);
    return Progress.part(0.15, 1, () -> series.word(value));
  }

  /** Computes a place in a range, unless it is plainly past the end. */
  public final BigInteger place(String what, Numeral place, Range<W> range) {
    if (place.isLong() && numbering.estimateSize(place.atLeast()) > range.size()) {
      throw new IllegalArgumentException(
          what + " " + place + " is out of range; size " + range.size() + " has fewer words");
    }
    return Progress.part(0, 0.1, place::value);
  }

  /** Returns the size that every item must have, or -1. */
  public final int requiredSize() {
    return selection.has(Common.SIZE) ? limited(selection.value(Common.SIZE).atLeast()) : -1;
  }

  /** Refuses any map, and any notation but these. */
  final void allowOnly(String... notations) {
    selection.refuse(selection.has(Common.APPLY), Common.APPLY);
    for (String name : Arrays.asList(selection.get(Common.FROM), selection.get(Common.TO))) {
      if (name != null && !List.of(notations).contains(name)) {
        throw Problem.usage(
            "the notation " + name + " is not supported with ",
            selection.chosen(),
            notations.length == 0 ? "" : "; allowed: " + String.join(", ", notations));
      }
    }
  }

  final int limited(BigInteger asked) {
    boolean byTaxa =
        selection.has(Common.TAXA) && selection.value(Common.TAXA).size() == series.maxSize();
    return Require.limit(byTaxa ? "for these taxa, size" : "size", asked, 0, series.maxSize());
  }
}
