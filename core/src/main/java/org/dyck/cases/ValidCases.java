package org.dyck.cases;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Numbering;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.words.Lettering;
import org.jspecify.annotations.Nullable;

/**
 * All the valid strings of a rule, each once and the most telling first: those of its {@link
 * Cover}, then random ones that favour rare parts. Where those keep failing or repeating, uniform
 * samples follow, and last the rule's words in their order, so that none is missed.
 */
final class ValidCases {
  /** A source is left once so many of its strings in a row were of no use. */
  private static final int PATIENCE = 300;

  private static final int MOST_SPARE = 80;
  private static final int SAMPLED_LENGTHS = 24;

  private final Subject subject;
  private final RandomGenerator random;
  private final Generator generator;
  private final Set<String> seen = new HashSet<>();
  private final Iterator<Cover.Entry> covering;
  private final int[] targets;

  /** Those of them that lead into a rule that can stand within itself. */
  private final int[] nesting;

  private long made;
  private final Map<Blueprint.Part, String> names = new HashMap<>();
  private boolean derives = true;
  private boolean samples = true;
  private @Nullable Numbering<String> sampled;
  private int[] sizes = {};
  private @Nullable Iterator<String> listed;

  ValidCases(Subject subject, Cover cover, long count, RandomGenerator random) {
    this.subject = subject;
    this.random = random;
    generator = new Generator(subject.blueprint(), random);
    covering = cover.best(count).iterator();
    targets = cover.used.stream().toArray();
    nesting =
        Arrays.stream(targets)
            .filter(part -> subject.blueprint().parts.get(part).nests())
            .toArray();
  }

  /** Returns the next string, or null when there are no more. Its parts are not filled in. */
  Cover.@Nullable Entry next() {
    if (covering.hasNext()) {
      Cover.Entry entry = covering.next();
      seen.add(entry.derivation().text());
      generator.count(entry.derivation());
      return entry;
    }
    Cover.Entry entry = derives ? derived() : null;
    derives = entry != null;
    if (entry != null) {
      return entry;
    }
    String word = samples ? sample() : null;
    samples = word != null;
    if (word == null) {
      word = listed();
    }
    return word == null
        ? null
        : new Cover.Entry(
            new Derivation(Lettering.TEXT.letters(word), List.of()),
            new BitSet(),
            "the whole rule");
  }

  private Cover.@Nullable Entry derived() {
    // Letters have most of the parts, so two strings in three are made to nest.
    boolean nests = nesting.length > 0 && made++ % 3 > 0;
    for (int i = 0; i < PATIENCE; i++) {
      Blueprint.Part part =
          targets.length == 0
              ? null
              : subject
                  .blueprint()
                  .parts
                  .get(rareTarget(nests && i < PATIENCE / 2 ? nesting : targets));
      long needed = part == null ? subject.blueprint().root.shortest : part.shortest();
      int lacking = (int) Math.max(0, subject.shortest() - needed);
      double share = random.nextDouble();
      int spare =
          (int)
              Math.min(
                  subject.longest() - needed,
                  lacking + 4 + (long) (share * share * (MOST_SPARE + i)));
      Derivation derivation =
          generator.derive(
              part,
              spare,
              lacking > 0 || i > PATIENCE / 10 ? Generator.Manner.LAVISH : Generator.Manner.VARIED);
      if (!seen.contains(derivation.text()) && subject.accepts(derivation)) {
        seen.add(derivation.text());
        generator.count(derivation);
        return new Cover.Entry(
            derivation,
            new BitSet(),
            part == null ? "the whole rule" : names.computeIfAbsent(part, Object::toString));
      }
    }
    return null;
  }

  /**
   * Returns the less used of two parts. A range's ends count as used more, as there are so many of
   * them.
   */
  private int rareTarget(int[] among) {
    int first = among[(int) (random.nextDouble() * among.length)];
    int second = among[(int) (random.nextDouble() * among.length)];
    return staleness(first) <= staleness(second) ? first : second;
  }

  private long staleness(int part) {
    return (generator.uses[part] + 1L)
        * (subject.blueprint().parts.get(part).element().kind == Element.Kind.LETTER ? 8 : 1);
  }

  private @Nullable String sample() {
    try {
      if (sampled == null) {
        Recipe<String> plain = subject.printable(' ');
        Recipe<String> rule =
            plain != null && subject.firstOf(plain) != null ? plain : subject.recipe();
        String first = requireNonNull(subject.firstOf(rule));
        int least = first.codePointCount(0, first.length());
        sampled = rule.numbering();
        sizes = sampled.sizesWithWords(least, Math.min(subject.longest(), least + SAMPLED_LENGTHS));
      }
      for (int i = 0; i < PATIENCE; i++) {
        String word =
            sampled.random(sizes[(int) (random.nextDouble() * sizes.length)], random, () -> "");
        if (seen.add(word)) {
          return word;
        }
      }
    } catch (LimitException e) {
      // A very ambiguous grammar cannot be sampled evenly, but it can still be listed.
    }
    return null;
  }

  private @Nullable String listed() {
    if (listed == null) {
      listed = subject.wordsOf(subject.recipe());
    }
    while (listed.hasNext()) {
      String word = listed.next();
      if (!seen.contains(word)) {
        return word;
      }
    }
    return null;
  }
}
