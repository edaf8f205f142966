package org.dyck.series;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.family.Backwards;
import org.dyck.family.Numbering;
import org.dyck.family.tree.BinaryTopologies;
import org.dyck.family.tree.MultifurcatingTopologies;
import org.dyck.family.tree.Shapes;
import org.dyck.family.word.BracketWords;
import org.dyck.family.word.DyckSpelling;
import org.dyck.family.word.FullTrees;
import org.dyck.family.word.MotzkinWords;
import org.dyck.family.word.NaturalNumbers;
import org.dyck.family.word.PeakWords;
import org.dyck.family.word.ShallowWords;
import org.dyck.nodes.Taxa;
import org.dyck.rule.TextWords;
import org.dyck.rule.automaton.Rules;
import org.dyck.rule.syntax.Grammar;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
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
    return of(new NaturalNumbers());
  }

  /**
   * Returns the Motzkin words: balanced brackets with zeros anywhere, where {@code 0} &lt; {@code
   * (} &lt; {@code )}.
   */
  public static Series<String> motzkin() {
    return of(new MotzkinWords(false));
  }

  /** Returns the word {@code 0} and the Motzkin words with no leading zero. */
  public static Series<String> truncatedMotzkin() {
    return of(new MotzkinWords(true));
  }

  /**
   * Returns the balanced words over several kinds of bracket.
   *
   * @param pairs each opening letter followed by its closing one, such as {@code ()[]}; this is
   *     also their alphabetical order
   * @throws IllegalArgumentException unless there are 1 to 64 pairs with no letter repeated
   */
  public static Series<String> brackets(String pairs) {
    return of(new BracketWords<>(BracketWords.pairs(pairs)));
  }

  /**
   * Returns the words of {@link #brackets(String)} that are nested at most {@code maxDepth} deep.
   * Up to 50,000 pairs, in time proportional to n²·min(depth, n/depth).
   *
   * @throws IllegalArgumentException if the depth is below 1, or the pairs are malformed
   */
  public static Series<String> brackets(String pairs, int maxDepth) {
    return of(new ShallowWords<>(BracketWords.pairs(pairs), maxDepth));
  }

  /**
   * Returns the Dyck words that are nested at most {@code maxDepth} deep, in either order, with the
   * limit and the cost of {@link #brackets(String, int)}.
   *
   * @throws IllegalArgumentException if the depth is below 1
   */
  public static Series<DyckWord> maxDepth(int maxDepth, Order order) {
    return of(inOrder(new ShallowWords<>(new DyckSpelling(), maxDepth), order));
  }

  /**
   * Returns the words of {@link #maxDepth} as strings.
   *
   * @throws IllegalArgumentException if the depth is below 1
   */
  public static Series<String> boundedDepth(int maxDepth, Order order) {
    return of(inOrder(new ShallowWords<>(BracketWords.pairs("()"), maxDepth), order));
  }

  /**
   * Returns the full trees whose inner nodes have {@code arity} children. In preorder, {@code (} is
   * an inner node and {@code )} a leaf, with the last leaf left out. The size is the number of
   * inner nodes, and arity 2 gives the Dyck words.
   *
   * @throws IllegalArgumentException unless the arity is from 2 to 1,000
   */
  public static Series<String> arity(int arity) {
    return of(new FullTrees(arity));
  }

  /**
   * Returns the Dyck words with exactly so many of {@code ()}, which are the ordered trees with
   * that many leaves, in open-first order.
   *
   * @throws IllegalArgumentException unless the number is from 1 to 2,000,000
   */
  public static Series<DyckWord> peaks(int peaks) {
    return of(new PeakWords(peaks));
  }

  /**
   * Returns the strings that a regular expression matches in whole, by their number of code points
   * and then by code point. Each is counted once, in however many ways it matches.
   *
   * <p>The syntax and the meaning are those of {@link java.util.regex.Pattern}. The letters are
   * printable ASCII, and those that the expression names outside a negated class. Words have up to
   * 10,000 letters, and the automaton, which is built on first use, up to 100,000 states.
   *
   * @throws MalformedWordException with the position of a fault, or of something that is not
   *     supported, such as a back-reference or a lookbehind
   */
  public static Series<String> regex(String expression) {
    return of(new TextWords(null, Rules.NONE.matching(expression)));
  }

  /**
   * Returns the strings of the first rule of a grammar in ABNF, in the order of {@link #regex}. If
   * a rule embeds itself, words have up to 2,000 letters, and the grammar may be ambiguous: then
   * counts and ranks throw {@link IllegalArgumentException}, while parsing, listing and drawing
   * still work. See also {@link Series#caveat}.
   *
   * @param abnf the text of the grammar, by RFC 5234 and RFC 7405
   * @throws MalformedWordException with the line and the column of a fault
   */
  public static Series<String> grammar(String abnf) {
    return of(new TextWords(new Grammar(abnf, null), Rules.NONE));
  }

  /**
   * Returns {@link #grammar(String)} for the rule of a name.
   *
   * @throws IllegalArgumentException if the grammar has no such rule
   */
  public static Series<String> grammar(String abnf, String rule) {
    return of(new TextWords(new Grammar(abnf, requireNonNull(rule)), Rules.NONE));
  }

  /**
   * Returns the binary trees with up to 1,000,000 named leaves, in quasi-linear time. The size is
   * the number of leaves. A rank is by the natural order of a tree's names, and a tree that comes
   * from a number has the names 1 to n. Unrooted, the rank is TreeTools' {@code TreeNumber}.
   */
  public static Series<Topology> binaryTopologies(Rooting rooting) {
    return of(new BinaryTopologies(rooting, null));
  }

  /**
   * Returns {@link #binaryTopologies(Rooting)} with the taxa in a given order. A tree may have only
   * these names, and one that comes from a number has the first of them.
   *
   * @throws IllegalArgumentException if a name is empty or repeated
   */
  public static Series<Topology> binaryTopologies(Rooting rooting, List<String> taxa) {
    return of(new BinaryTopologies(rooting, Taxa.inOrder(taxa)));
  }

  /**
   * Returns the trees with up to 5,000 named leaves and any forks, in O(n³ log n) time. The binary
   * ones come first, with the ranks that {@link #binaryTopologies(Rooting)} gives them.
   */
  public static Series<Topology> topologies(Rooting rooting) {
    return of(new MultifurcatingTopologies(rooting, null));
  }

  /**
   * Returns {@link #topologies(Rooting)} with the taxa in a given order, as {@link
   * #binaryTopologies(Rooting, List)} has them.
   *
   * @throws IllegalArgumentException if a name is empty or repeated
   */
  public static Series<Topology> topologies(Rooting rooting, List<String> taxa) {
    return of(new MultifurcatingTopologies(rooting, Taxa.inOrder(taxa)));
  }

  /**
   * Returns the binary trees with up to 10,000 leaves, no names and no order of children. Rooted,
   * they are in Furnas's order. A shape is the word of an ordered tree: any order of children is
   * read, nodes with one child are passed through, and the canonical order is given back.
   */
  public static Series<DyckWord> binaryShapes(Rooting rooting) {
    return of(new Shapes(Shapes.Kind.BINARY, rooting));
  }

  /**
   * Returns the shapes with up to 2,000 leaves and any forks, held as {@link #binaryShapes} are.
   * Rooted, they have tskit's shape ranks. The tables for the largest size take 400 MB.
   */
  public static Series<DyckWord> shapes(Rooting rooting) {
    return of(new Shapes(Shapes.Kind.BRANCHING, rooting));
  }

  /**
   * Returns the trees with up to 2,000 nodes and no order of children. Unlike in {@link #shapes}, a
   * node may have one child, and the size is the number of nodes.
   */
  public static Series<DyckWord> unorderedTrees(Rooting rooting) {
    return of(new Shapes(Shapes.Kind.ANY, rooting));
  }

  static <W> Numbering<W> inOrder(Numbering<W> openFirst, Order order) {
    return requireNonNull(order) == Order.OPEN_FIRST ? openFirst : new Backwards<>(openFirst);
  }

  private static <W> Series<W> of(Numbering<W> numbering) {
    return new Series<>(numbering, null);
  }
}
