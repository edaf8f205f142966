package org.dyck.benchmarks;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.dyck.base.arithmetic.Binomials;
import org.dyck.base.arithmetic.Decimal;
import org.dyck.base.arithmetic.Divisor;
import org.dyck.base.arithmetic.Products;
import org.dyck.base.arithmetic.Wide;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Range;
import org.dyck.series.ranking.Run;
import org.dyck.tree.Rooting;
import org.dyck.word.DyckWord;

/** Work whose time a cutoff decides. Each takes a size, and prepares what it needs beforehand. */
public final class Workloads implements BiFunction<String, Integer, Supplier<?>> {
  private final Random random = new Random(1);

  @Override
  public Supplier<?> apply(String work, Integer size) {
    return switch (work) {
      case "rank" -> rank(dyck(size));
      case "unrank" -> unrank(dyck(size));
      case "count" -> () -> dyck(size).count();
      case "first index" -> () -> dyck(size).firstIndex();
      case "rank of a topology" -> rank(Families.binaryTopologies(Rooting.ROOTED).range(size));
      case "unrank of a topology" -> unrank(Families.binaryTopologies(Rooting.ROOTED).range(size));
      case "rank under a depth" -> rank(Families.maxDepth(size, Order.OPEN_FIRST).range(3000));
      case "rank under depth 9" -> rank(Families.maxDepth(9, Order.OPEN_FIRST).range(size));
      case "unrank under depth 9" -> unrank(Families.maxDepth(9, Order.OPEN_FIRST).range(size));
      case "sample of a grammar" -> {
        Range<String> range = Families.grammar("s = t *('+' t)\nt = 'x' / '(' s ')'").range(size);
        yield () -> range.random(random);
      }
      case "rank of a Motzkin word" -> rank(Families.motzkin().range(size));
      case "unrank of a Motzkin word" -> unrank(Families.motzkin().range(size));
      case "rank of arity 3" -> rank(Families.arity(3).range(size));
      case "unrank of arity 3" -> unrank(Families.arity(3).range(size));
      case "first index of arity 3" -> () -> Families.arity(3).range(size).firstIndex();
      case "ranks of 50 pairs" -> {
        List<String> words = Families.brackets("()").range(50).sample(1).limit(size).toList();
        yield () -> words.stream().map(Families.brackets("()").range(50)::rank).toList();
      }
      case "binomial" -> () -> Binomials.choose(1000, size);
      default -> arithmetic(work, new BigInteger(size, random), new BigInteger(size, random));
    };
  }

  private static Supplier<?> arithmetic(String work, BigInteger x, BigInteger y) {
    return switch (work) {
      case "product" -> () -> Products.multiply(x, y);
      case "join" -> {
        Run first = new Run(Wide.of(x), Wide.of(y), Wide.of(x));
        Run second = new Run(Wide.of(y), Wide.of(x), Wide.of(y));
        yield () -> first.then(second);
      }
      case "sum of products" ->
          () -> Products.sums(new Wide[] {Wide.of(x), Wide.of(y), Wide.of(y), Wide.of(x)});
      case "quotient" -> {
        BigInteger dividend = x.multiply(y);
        yield () -> Divisor.divide(dividend, y);
      }
      case "decimal text" -> () -> Decimal.parse(Decimal.format(x));
      default -> throw new IllegalArgumentException(work);
    };
  }

  private static Range<DyckWord> dyck(int size) {
    return DyckSeries.of(Order.OPEN_FIRST).range(size);
  }

  private <W> Supplier<?> rank(Range<W> range) {
    List<W> words = words(range);
    return () -> range.rank(words.get(random.nextInt(words.size())));
  }

  private <W> Supplier<?> unrank(Range<W> range) {
    List<BigInteger> ranks = words(range).stream().map(range::rank).toList();
    return () -> range.unrank(ranks.get(random.nextInt(ranks.size())));
  }

  /** Returns so many words that no branch predictor learns them, and fewer where they are long. */
  private static <W> List<W> words(Range<W> range) {
    return range.sample(1).limit(Math.max(1, Math.min(200, 100_000 / range.size()))).toList();
  }
}
