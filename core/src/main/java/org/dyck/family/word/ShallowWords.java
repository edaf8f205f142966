package org.dyck.family.word;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.function.Function;
import org.dyck.arithmetic.Divisor;
import org.dyck.arithmetic.Products;
import org.dyck.arithmetic.Radix;
import org.dyck.family.Growth;
import org.dyck.family.Spelling;
import org.dyck.ranking.SignedWalks;
import org.dyck.text.Require;
import org.dyck.work.Job;
import org.dyck.work.Progress;

/**
 * Balanced words over b kinds of bracket that are nested at most H deep. Where H &lt; size, the
 * counts have no short ratios. Under a high ceiling they are a sum of {@link Reflections} that have
 * some. Under a low one the words are scanned letter by letter over a {@link Strip}.
 *
 * <p>In that scan, with k opening brackets left, each path stands for b^k words. The powers are
 * never multiplied in: ranking gathers them by Horner's rule, and unranking brings down one base-b
 * digit of the rank at each opening bracket.
 *
 * @param <W> the type of a word
 */
public final class ShallowWords<W> extends BracketWords<W> {
  private static final int MAX_SIZE = 50_000;

  private final int depth;
  private final BigInteger base;

  /** Takes the letters and H. */
  public ShallowWords(Spelling<W> spelling, int depth) {
    super(spelling);
    this.depth = Require.within("depth", depth, 1, Integer.MAX_VALUE);
    this.base = BigInteger.valueOf(kinds);
  }

  @Override
  public int maxSize() {
    return MAX_SIZE;
  }

  @Override
  public int maxDepth() {
    return depth;
  }

  @Override
  public BigInteger count(int size) {
    return size <= depth
        ? super.count(size)
        : Products.multiply(
            Strip.suits(depth, size)
                ? new Strip(depth, size).opening()
                : Reflections.count(depth, size),
            colourings(size));
  }

  @Override
  public BigInteger countBefore(int size, BigInteger count) {
    if (size <= depth) {
      return super.countBefore(size, count);
    }
    return Strip.suits(depth, size)
        ? Strip.sumBefore(depth, size, kinds)
        : Reflections.sumBefore(depth, size, kinds);
  }

  /**
   * By the eigenvalues of the strip, with θ = jπ/(H + 2), the paths of size n number the sum over j
   * from 1 to H + 1 of 2/(H + 2)·sin²θ·(2 cos θ)^2n. Each term is summed over n as a geometric
   * series.
   */
  @Override
  public int estimateSize(BigInteger index) {
    int free = super.estimateSize(index);
    if (free < depth || free > MAX_SIZE) {
      return free;
    } else if (depth == 1 && kinds == 1) {
      return index.min(BigInteger.valueOf(MAX_SIZE + 1)).intValue();
    }
    double logTop = Math.log(growth(1));
    return Growth.search(
        index,
        MAX_SIZE,
        n -> {
          double sum = 0;
          for (int j = 1; 2 * j < depth + 2; j++) {
            double rho = growth(j);
            double first = Math.exp(-n * logTop);
            double last = Math.exp(n * (Math.log(rho) - logTop));
            double terms = Math.abs(rho - 1) < 1e-9 ? n * first : rho * (last - first) / (rho - 1);
            sum += Math.pow(Math.sin(j * Math.PI / (depth + 2)), 2) * terms;
          }
          return n * logTop + Math.log(4 * sum / (depth + 2));
        });
  }

  private double growth(int j) {
    return kinds * Math.pow(2 * Math.cos(j * Math.PI / (depth + 2)), 2);
  }

  @Override
  public BigInteger rank(W word, int size, BigInteger count) {
    if (size <= depth) {
      return super.rank(word, size, count);
    } else if (!Strip.suits(depth, size)) {
      return walks(size).rank(narrow(spelling.places(word)));
    }
    Scanner scan = new Scanner(size);
    return scan.run(
        job -> {
          // The rank is skipped·b^(k − 1) while k opening brackets are left.
          BigInteger skipped = ZERO;
          for (int letter : spelling.places(word)) {
            if (scan.opens > 0) {
              skipped = skipped.add(scan.skipped(letter));
              scan.append(letter, job);
              skipped = letter % 2 == 0 && scan.opens > 0 ? skipped.multiply(base) : skipped;
            }
          }
          return skipped;
        });
  }

  @Override
  public W unrank(int size, BigInteger rank, BigInteger count) {
    if (size <= depth) {
      return super.unrank(size, rank, count);
    } else if (!Strip.suits(depth, size)) {
      return spell(walks(size).unrank(start(size), rank));
    }
    BigInteger[] parts = Divisor.divide(rank, colourings(size - 1));
    int[] digits = kinds == 1 ? new int[size] : Radix.digits(parts[1], size - 1, place -> kinds);
    Scanner scan = new Scanner(size);
    return scan.run(
        job -> {
          int[] places = new int[2 * size];
          BigInteger rest = parts[0];
          for (int i = 0; i < places.length; i++) {
            int letter = scan.at.firstAllowed(2 * kinds - 1, -1, 2 * kinds);
            if (scan.opens == 0) {
              scan.at.append(letter);
            } else {
              while (rest.compareTo(scan.skipped(letter)) < 0) {
                letter = scan.at.firstAllowed(letter - 1, -1, 2 * kinds);
              }
              BigInteger after = rest.subtract(scan.skipped(letter));
              scan.append(letter, job);
              boolean digit = letter % 2 == 0 && scan.opens > 0 && kinds > 1;
              rest =
                  digit
                      ? after.multiply(base).add(BigInteger.valueOf(digits[scan.opens - 1]))
                      : after;
            }
            places[i] = letter;
          }
          return spelling.spell(places);
        });
  }

  private SignedWalks walks(int size) {
    return Progress.part(0, 0, () -> Reflections.walks(start(size), depth, size, kinds));
  }

  /** A place in a word, with the paths that go on from it. */
  private final class Scanner {
    final BracketCursor at;
    int opens;
    private final int size;
    private final Strip paths;
    private BigInteger all;
    private BigInteger opening;
    private int left;

    Scanner(int size) {
      this.size = size;
      at = start(size);
      opens = size;
      left = 2 * size;
      paths = Progress.part(0, 0.3, () -> new Strip(depth, size));
      opening = paths.opening();
      all = opening;
    }

    <T> T run(Function<Job, T> work) {
      return Progress.part(0.3, 1, () -> Job.run(2L * size * size, work));
    }

    /** Returns the words that a letter skips, over b^(k − 1). */
    BigInteger skipped(int letter) {
      BigInteger skipped = opening.multiply(BigInteger.valueOf(BracketCursor.opensBefore(letter)));
      return at.closesBefore(letter) ? skipped.add(all.subtract(opening).multiply(base)) : skipped;
    }

    void append(int letter, Job job) {
      job.advance(left--);
      boolean open = letter % 2 == 0;
      all = open ? opening : all.subtract(opening);
      opens -= open ? 1 : 0;
      at.append(letter);
      if (opens > 0) {
        paths.append(open);
        opening = paths.opening();
      }
    }
  }
}
