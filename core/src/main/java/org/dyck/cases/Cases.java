package org.dyck.cases;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.series.Series;
import org.dyck.series.family.SplitMix;
import org.dyck.series.inside.Recipes;
import org.dyck.series.rule.Recipe;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Test strings for a parser, from the expression or the grammar that it should follow. Each is
 * checked against the whole rule, with any narrowing. No counts are needed, so the grammar may be
 * ambiguous. Immutable.
 *
 * <pre>{@code
 * Cases.of(Families.regex("[1-9][0-9]?|x")).valid().toList()  // [1, x, 10, 99]
 * }</pre>
 *
 * <p>A rule's parts are each alternative; each repetition at its least count, at one more, and at
 * its greatest if that is at most 100; and each range of letters at both ends. A seed repeats its
 * strings within a release, but a later release may choose better ones.
 *
 * @since 1.2
 */
public final class Cases {
  /** Stands for as many strings as the parts need. */
  private static final long COVERING = -1;

  /** A valid string, and the part of the rule that it is for. */
  public record Case(String word, String part) {}

  /**
   * A string that the rule rejects.
   *
   * @param near a valid string that is one inserted, dropped or changed letter, or one swap of
   *     neighbours, away
   * @param part what was done to which part of the rule
   * @param position where the string goes wrong, as in {@link MalformedWordException}
   */
  public record NearMiss(String word, String near, String part, int position, String reason) {}

  private final Subject subject;
  private final long count;
  private final long seed;
  private volatile @Nullable Cover cover;

  private Cases(Subject subject, long count, long seed, @Nullable Cover cover) {
    this.subject = subject;
    this.count = count;
    this.seed = seed;
    this.cover = cover;
  }

  /**
   * Returns the cases of a series from {@code Families.regex} or {@code Families.grammar}.
   *
   * @throws IllegalArgumentException for any other series
   */
  public static Cases of(Series<String> series) {
    Recipe<String> recipe = Recipes.of(series);
    if (!recipe.isText()) {
      throw new IllegalArgumentException(
          "cases come from the parts of an expression or a grammar, and this series has neither");
    }
    return new Cases(
        new Subject(recipe, new Blueprint(recipe), 0, series.maxSize()), COVERING, 0, null);
  }

  /**
   * Keeps the strings within some numbers of letters.
   *
   * @throws IllegalArgumentException unless 0 ≤ shortest ≤ longest ≤ {@link Series#maxSize}
   */
  public Cases lengths(int shortest, int longest) {
    Require.within(
        "the least length",
        shortest,
        0,
        Require.limit("size", longest, 0, subject.recipe().numbering().maxSize()));
    return new Cases(
        new Subject(subject.recipe(), subject.blueprint(), shortest, longest), count, seed, null);
  }

  /**
   * Asks for so many different strings, or all if there are fewer, in place of just those that the
   * parts need.
   */
  public Cases count(long strings) {
    if (strings < 0) {
      throw new IllegalArgumentException("the number of cases cannot be " + strings);
    }
    return new Cases(subject, strings, seed, cover);
  }

  /** Sets the seed of the random strings that a {@link #count} may need. The default is 0. */
  public Cases seed(long value) {
    return new Cases(subject, count, value, cover);
  }

  /**
   * Streams short valid strings that together use every part, the shortest first. With a count,
   * random ones follow, which favour rare parts, combine them and nest.
   *
   * @throws IllegalArgumentException if the rule has no string of these lengths
   */
  public Stream<String> valid() {
    return validCases().map(Case::word);
  }

  /** Streams those strings with their parts. */
  public Stream<Case> validCases() {
    long wanted = count == COVERING ? cover().entries.size() : count;
    ValidCases source = new ValidCases(subject, cover(), wanted, new SplitMix(seed));
    return stream(source::next, wanted)
        .map(entry -> new Case(entry.derivation().text(), entry.purpose()));
  }

  /**
   * Streams strings that the rule rejects, each one edit away from a valid one, spread over the
   * parts. The first have a line feed, a blank or NUL at an end, or a digit or a letter of another
   * script, unless {@link Series#over} has ruled those letters out. A rule that takes any string
   * has none.
   *
   * @throws IllegalArgumentException if the rule has no string of these lengths
   */
  public Stream<String> invalid() {
    return nearMisses().map(NearMiss::word);
  }

  /** Streams those strings with what is wrong with them. */
  public Stream<NearMiss> nearMisses() {
    NearMisses source = NearMisses.of(subject, cover(), new SplitMix(seed));
    List<NearMiss> aimed = source.aimed;
    long all = count == COVERING ? Math.max(1, source.early.size() + aimed.size()) : count;
    long wanted = Math.max(0, all - source.early.size());
    long taken = Math.min(wanted, aimed.size());
    // Fewer than all are taken evenly, so that they are still spread over the rule.
    Stream<NearMiss> spread =
        LongStream.range(0, taken).mapToObj(i -> aimed.get((int) (i * aimed.size() / taken)));
    return Stream.concat(
        source.early.stream().limit(all),
        Stream.concat(spread, stream(source::another, wanted - taken)));
  }

  /** Returns the number of parts that the valid strings use. */
  public int partsUsed() {
    return partsOfStrings().cardinality();
  }

  /** Names the parts that they do not use, but for those that no string can. */
  public List<String> partsMissed() {
    BitSet used = partsOfStrings();
    List<Blueprint.Part> parts = subject.blueprint().parts;
    return IntStream.range(0, parts.size())
        .filter(part -> !used.get(part) && !cover().impossible.get(part))
        .mapToObj(part -> parts.get(part).toString())
        .toList();
  }

  /**
   * Names the parts that only strings of other {@link #lengths} can use.
   *
   * @since 1.3
   */
  public List<String> partsOfOtherLengths() {
    int longest = subject.recipe().numbering().maxSize();
    BitSet parts = (BitSet) cover().impossible.clone();
    if (!parts.isEmpty()) {
      parts.andNot(
          subject.shortest() == 0 && subject.longest() == longest
              ? cover().impossible
              : lengths(0, longest).cover().impossible);
    }
    return parts.stream().mapToObj(part -> subject.blueprint().parts.get(part).toString()).toList();
  }

  /**
   * Returns a short word of the series that still has a property, such as making a parser fail. It
   * deletes and replaces parts of the word until no single change helps. A near miss stays a near
   * miss. The memory does not grow with the strings that are tried.
   *
   * <pre>{@code
   * Cases.of(Families.regex("[a-z]+(,[a-z]+)*")).shrink("some,quiz,words", word -> word.contains("z,"))  // z,a
   * }</pre>
   *
   * @throws IllegalArgumentException if the word is neither in the series nor one edit away from
   *     it, or lacks the property
   */
  public String shrink(String word, Predicate<String> property) {
    MalformedWordException fault = subject.fault(word);
    if (!property.test(word)) {
      throw new IllegalArgumentException(
          Quote.excerpt(word, 0) + " does not have the property, so there is nothing to shrink");
    }
    String shrunk =
        fault == null
            ? new Shrinker(subject, word, property).shrunk()
            : MissShrinker.shrunk(subject, word, property);
    if (shrunk == null) {
      throw requireNonNull(fault);
    }
    return shrunk;
  }

  private BitSet partsOfStrings() {
    BitSet used = new BitSet();
    cover()
        .best(count == COVERING ? Long.MAX_VALUE : count)
        .forEach(entry -> used.or(entry.parts()));
    return used;
  }

  private Cover cover() {
    Cover known = cover;
    if (known == null) {
      known = new Cover(subject);
      cover = known;
    }
    if (known.entries.isEmpty()) {
      throw new IllegalArgumentException(
          subject
              .recipe()
              .numbering()
              .noWords(subject.shortest(), subject.longest(), " to make cases of"));
    }
    return known;
  }

  private static <T> Stream<T> stream(Supplier<@Nullable T> source, long most) {
    Iterator<T> items =
        new Iterator<>() {
          private long left = most;
          private @Nullable T ready;

          @Override
          public boolean hasNext() {
            if (ready == null && left > 0) {
              ready = source.get();
              left = ready == null ? 0 : left - 1;
            }
            return ready != null;
          }

          @Override
          public T next() {
            T item = hasNext() ? ready : null;
            ready = null;
            return Optional.ofNullable(item).orElseThrow();
          }
        };
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
  }
}
