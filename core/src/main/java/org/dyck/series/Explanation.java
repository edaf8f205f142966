package org.dyck.series;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.base.arithmetic.Decimal;
import org.dyck.base.text.Require;
import org.dyck.base.work.Job;
import org.dyck.series.family.word.BallotCursor;
import org.dyck.triangle.Node;
import org.dyck.triangle.SupportingTriangle;
import org.dyck.word.DyckWord;

/**
 * A word's index as a sum of jumps. Algorithm 4.1 of the paper adds them up to find the index, and
 * Algorithm 4.3 takes the same ones off to find the word. Made by {@link DyckSeries#explain};
 * immutable.
 */
public final class Explanation {
  /** The most pairs that can be explained: every jump holds a number as long as the index. */
  public static final int MAX_SIZE = 10_000;

  /**
   * A place where the word takes the later of two possible brackets, and so skips the words that
   * take the earlier one.
   *
   * @param node where the step not taken leads; its i is the bracket's position in the word
   * @param mirror that node's mirror in the supporting triangle
   * @param label the mirror's label, which is the number of words skipped
   */
  public record Jump(Node node, Node mirror, BigInteger label) {}

  private final DyckWord word;
  private final List<Jump> jumps;
  private final BigInteger relativeIndex;
  private final BigInteger index;

  Explanation(DyckSeries series, DyckWord word) {
    int size = Require.limit("size", word.size(), 1, MAX_SIZE);
    SupportingTriangle triangle = new SupportingTriangle(size);
    boolean openFirst = series.order() == Order.OPEN_FIRST;
    List<Jump> found = new ArrayList<>();
    BigInteger sum = BigInteger.ONE;
    BigInteger words = series.range(size).count();
    BallotCursor at = new BallotCursor(2, size);
    int height = 0;
    for (int i = 0; i < word.length(); i++) {
      Job.checkInterrupt();
      BigInteger opening = at.skipped(words, 1);
      at.append(word.isOpen(i) ? 0 : 1);
      BigInteger taken = word.isOpen(i) ? opening : words.subtract(opening);
      if (word.isOpen(i) != openFirst && !taken.equals(words)) {
        Node node = new Node(i + 1, height + (openFirst ? 1 : -1));
        Jump jump = new Jump(node, triangle.mirror(node), words.subtract(taken));
        found.add(jump);
        sum = sum.add(jump.label());
      }
      words = taken;
      height += word.isOpen(i) ? 1 : -1;
    }
    this.word = word;
    this.jumps = List.copyOf(found);
    this.relativeIndex = sum;
    this.index = sum.add(series.range(size).wordsBefore());
  }

  /** Returns the word that is explained. */
  public DyckWord word() {
    return word;
  }

  /** Returns the jumps from left to right. */
  public List<Jump> jumps() {
    return jumps;
  }

  /** Returns 1 plus the labels of the jumps. */
  public BigInteger relativeIndex() {
    return relativeIndex;
  }

  /** Returns the relative index plus the number of shorter words. */
  public BigInteger index() {
    return index;
  }

  /**
   * Streams the explanation as lines of text. Each jump comes with the working index after it, as
   * Algorithm 4.1 keeps it, and with the leap that is left, as Algorithm 4.3 does.
   */
  public Stream<String> lines() {
    String leap = Decimal.format(relativeIndex.subtract(BigInteger.ONE));
    Stream<String> head =
        Stream.of(
            "word            " + word,
            "size            " + word.size(),
            "index           "
                + Decimal.format(index)
                + " = "
                + Decimal.format(relativeIndex)
                + " + "
                + Decimal.format(index.subtract(relativeIndex))
                + " in shorter ranges",
            "relative index  "
                + Decimal.format(relativeIndex)
                + " = 1 + "
                + leap
                + " skipped by "
                + jumps.size()
                + (jumps.size() == 1 ? " jump" : " jumps"));
    List<BigInteger> working = new ArrayList<>(List.of(BigInteger.ONE));
    jumps.forEach(jump -> working.add(working.get(working.size() - 1).add(jump.label())));
    int widest = jumps.isEmpty() ? 0 : Decimal.format(jumps.get(0).label()).length();
    int placeWidth = jumps.stream().mapToInt(jump -> place(jump).length()).max().orElse(0);
    return Stream.concat(
        head,
        IntStream.range(0, jumps.size())
            .mapToObj(
                k -> {
                  String label = Decimal.format(jumps.get(k).label());
                  String place = place(jumps.get(k));
                  return "jump "
                      + " ".repeat(Math.max(0, widest - label.length()))
                      + label
                      + " at "
                      + place
                      + " ".repeat(placeWidth - place.length())
                      + "   working index "
                      + Decimal.format(working.get(k + 1))
                      + ", left "
                      + Decimal.format(relativeIndex.subtract(working.get(k + 1)));
                }));
  }

  private static String place(Jump jump) {
    return jump.node() + " ~ " + jump.mirror();
  }
}
