package org.dyck.series;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.tree.BinaryTopologies;
import org.dyck.series.family.tree.MultifurcatingTopologies;
import org.dyck.series.family.tree.Shapes;
import org.dyck.series.family.word.BracketWords;
import org.dyck.series.family.word.FullTrees;
import org.dyck.series.family.word.MotzkinWords;
import org.dyck.series.family.word.NaturalNumbers;
import org.dyck.series.family.word.PeakWords;
import org.dyck.series.rule.Recipe;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.nodes.Taxa;
import org.dyck.word.DyckWord;
import org.dyck.word.MalformedWordException;

/**
 * The series that come with the library besides {@link DyckSeries}.
 *
 * <p>The families of words take up to 4,000,000 letters. Index, word, rank, unrank, count and
 * random take quasi-linear time and linear memory, on all cores, unless the depth is bounded. Next
 * and prev take linear time.
 */
public final class Families {
  private Families() {}

  /** Returns 1, 2, 3, … as decimal numerals, each its own index. */
  public static Series<String> natural() {
    return of("natural numbers", new NaturalNumbers());
  }

  /**
   * Returns the Motzkin words: balanced brackets with zeros anywhere, where {@code 0} &lt; {@code
   * (} &lt; {@code )}.
   */
  public static Series<String> motzkin() {
    return of("Motzkin words", new MotzkinWords(false));
  }

  /** Returns the word {@code 0} and the Motzkin words with no leading zero. */
  public static Series<String> truncatedMotzkin() {
    return of("truncated Motzkin words", new MotzkinWords(true));
  }

  /**
   * Returns the balanced words over several kinds of bracket.
   *
   * @param pairs each opening letter followed by its closing one, such as {@code ()[]}; this is
   *     also their alphabetical order
   * @throws IllegalArgumentException unless there are 1 to 64 pairs with no letter repeated
   */
  public static Series<String> brackets(String pairs) {
    return of("brackets " + pairs, new BracketWords<>(BracketWords.pairs(pairs)));
  }

  /**
   * Returns the words of {@link #brackets(String)} that are nested at most {@code maxDepth} deep.
   * Up to 50,000 pairs, in time proportional to n²·min(depth, n/depth).
   *
   * @throws IllegalArgumentException if the depth is below 1, or the pairs are malformed
   */
  public static Series<String> brackets(String pairs, int maxDepth) {
    return brackets(pairs).maxDepth(positive(maxDepth));
  }

  /**
   * Returns the Dyck words that are nested at most {@code maxDepth} deep, in either order, with the
   * limit and the cost of {@link #brackets(String, int)}.
   *
   * @throws IllegalArgumentException if the depth is below 1
   */
  public static Series<DyckWord> maxDepth(int maxDepth, Order order) {
    return DyckSeries.of(order).maxDepth(positive(maxDepth));
  }

  /**
   * Returns the words of {@link #maxDepth} as strings.
   *
   * @throws IllegalArgumentException if the depth is below 1
   */
  public static Series<String> boundedDepth(int maxDepth, Order order) {
    return of(inOrder(brackets("()", maxDepth).recipe, order));
  }

  /**
   * Returns the full trees whose inner nodes have {@code arity} children. In preorder, {@code (} is
   * an inner node and {@code )} a leaf, with the last leaf left out. The size is the number of
   * inner nodes, and arity 2 gives the Dyck words.
   *
   * @throws IllegalArgumentException unless the arity is from 2 to 1,000
   */
  public static Series<String> arity(int arity) {
    return of("full trees of arity " + arity, new FullTrees(arity));
  }

  /**
   * Returns the Dyck words with exactly so many of {@code ()}, which are the ordered trees with
   * that many leaves, in open-first order.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 2,000,000
   */
  public static Series<DyckWord> peaks(int peaks) {
    return peaks(peaks, Order.OPEN_FIRST);
  }

  /**
   * Returns {@link #peaks(int)} in either order.
   *
   * @since 1.2
   */
  public static Series<DyckWord> peaks(int peaks, Order order) {
    return of(
        inOrder(
            Recipe.of("Dyck words with " + Quote.plural(peaks, "peak"), new PeakWords(peaks)),
            order));
  }

  /**
   * Returns the strings that a regular expression matches in whole, by their number of code points
   * and then by code point. Each is counted once, in however many ways it matches.
   *
   * <p>The syntax and the meaning are those of {@link java.util.regex.Pattern}. The letters are
   * printable ASCII, and those that the expression names outside a negated class; {@link
   * Series#over} chooses others. Words have up to 10,000 letters, and the automaton, which is built
   * on first use, up to 100,000 states.
   *
   * <pre>{@code
   * Families.regex("[A-Z]{2}-\\d{4}").word(1)  // AA-0000
   * }</pre>
   *
   * @throws MalformedWordException with the position of a fault, or of something that is not
   *     supported, such as a back-reference
   */
  public static Series<String> regex(String expression) {
    return of(Recipe.strings().matching(expression));
  }

  /**
   * Returns the strings of the first rule of a grammar, in the order of {@link #regex}. If a rule
   * calls itself with letters on both sides, or is too large for one automaton, words have up to
   * 2,000 letters, and the grammar may be ambiguous: then counts and ranks throw {@link
   * IllegalArgumentException}, while parsing, listing and drawing still work. See also {@link
   * Series#caveat}.
   *
   * <pre>{@code
   * Families.grammar("sum = 'x' / '(' sum '+' sum ')'").range(9).count()  // 2
   * }</pre>
   *
   * @param abnf the text of the grammar: ABNF by RFC 5234 and RFC 7405, BNF, the W3C's EBNF, or
   *     GBNF; {@link Productions} can say which
   * @throws MalformedWordException with the line and the column of a fault
   */
  public static Series<String> grammar(String abnf) {
    return grammar(List.of(abnf));
  }

  /**
   * Returns {@link #grammar(String)} for the rule of a name.
   *
   * @throws IllegalArgumentException if the grammar has no such rule
   */
  public static Series<String> grammar(String abnf, String rule) {
    return grammar(List.of(abnf), rule);
  }

  /**
   * Returns {@link #grammar(String)} for a grammar in several texts. The first has the start rule.
   * A fault names its text, as in "text 2".
   *
   * <pre>{@code
   * Families.grammar(List.of("pair = digit digit", "digit = '0' / '1'")).range(2).count()  // 4
   * }</pre>
   *
   * @since 1.2
   */
  public static Series<String> grammar(List<String> texts) {
    return productions(texts).series();
  }

  /**
   * Returns {@link #grammar(List)} for the rule of a name.
   *
   * @since 1.2
   */
  public static Series<String> grammar(List<String> texts, String rule) {
    return productions(texts).start(rule).series();
  }

  private static Productions productions(List<String> texts) {
    Require.within("the number of texts", texts.size(), 1, Integer.MAX_VALUE);
    Productions all = Productions.of(texts.get(0));
    for (String text : texts.subList(1, texts.size())) {
      all = all.and(text);
    }
    return all;
  }

  /**
   * Returns the binary trees with up to 1,000,000 named leaves, in quasi-linear time. The size is
   * the number of leaves. A rank is by the natural order of a tree's names, and a tree that comes
   * from a number has the names 1 to n. Unrooted, the rank is TreeTools' {@code TreeNumber}.
   */
  public static Series<Topology> binaryTopologies(Rooting rooting) {
    return of(rooting + " binary topologies", new BinaryTopologies(rooting, null));
  }

  /**
   * Returns {@link #binaryTopologies(Rooting)} with the taxa in a given order. A tree may have only
   * these names, and one that comes from a number has the first of them.
   *
   * @throws IllegalArgumentException if a name is empty or repeated
   */
  public static Series<Topology> binaryTopologies(Rooting rooting, List<String> taxa) {
    return of(rooting + " binary topologies", new BinaryTopologies(rooting, Taxa.inOrder(taxa)));
  }

  /**
   * Returns the trees with up to 5,000 named leaves and any forks, in O(n³ log n) time. The binary
   * ones come first, with the ranks that {@link #binaryTopologies(Rooting)} gives them.
   */
  public static Series<Topology> topologies(Rooting rooting) {
    return of(rooting + " topologies", new MultifurcatingTopologies(rooting, null));
  }

  /**
   * Returns {@link #topologies(Rooting)} with the taxa in a given order, as {@link
   * #binaryTopologies(Rooting, List)} has them.
   *
   * @throws IllegalArgumentException if a name is empty or repeated
   */
  public static Series<Topology> topologies(Rooting rooting, List<String> taxa) {
    return of(rooting + " topologies", new MultifurcatingTopologies(rooting, Taxa.inOrder(taxa)));
  }

  /**
   * Returns the binary trees with up to 10,000 leaves, no names and no order of children. Rooted,
   * they are in Furnas's order. A shape is the word of an ordered tree: any order of children is
   * read, nodes with one child are passed through, and the canonical order is given back.
   */
  public static Series<DyckWord> binaryShapes(Rooting rooting) {
    return of(rooting + " binary shapes", new Shapes(Shapes.Kind.BINARY, rooting));
  }

  /**
   * Returns the shapes with up to 2,000 leaves and any forks, held as {@link #binaryShapes} are.
   * Rooted, they have tskit's shape ranks. The tables for the largest size take 400 MB.
   */
  public static Series<DyckWord> shapes(Rooting rooting) {
    return of(rooting + " shapes", new Shapes(Shapes.Kind.BRANCHING, rooting));
  }

  /**
   * Returns the trees with up to 2,000 nodes and no order of children. Unlike in {@link #shapes}, a
   * node may have one child, and the size is the number of nodes.
   */
  public static Series<DyckWord> unorderedTrees(Rooting rooting) {
    return of(rooting + " unordered trees", new Shapes(Shapes.Kind.ANY, rooting));
  }

  static <W> Recipe<W> inOrder(Recipe<W> openFirst, Order order) {
    return requireNonNull(order) == Order.OPEN_FIRST ? openFirst : openFirst.reversed();
  }

  private static int positive(int depth) {
    return Require.within("depth", depth, 1, Integer.MAX_VALUE);
  }

  private static <W> Series<W> of(String name, Numbering<W> numbering) {
    return of(Recipe.of(name, numbering));
  }

  private static <W> Series<W> of(Recipe<W> recipe) {
    return new Series<>(recipe, null);
  }
}
