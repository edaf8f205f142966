package org.dyck.cases;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.dyck.base.work.Job;
import org.dyck.limit.LimitException;
import org.dyck.series.family.SplitMix;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.syntax.Term;
import org.dyck.series.rule.words.Lettering;

/**
 * Short strings that together use every part of a rule that a string can use. The parts that need
 * the longest strings go first, since those use many others on the way.
 */
final class Cover {
  /** A string may be so many letters longer than it need be, to use more parts. */
  private static final int SPARE = 4;

  /** The tries at random for a part whose shortest string fails, and for all parts together. */
  private static final int TRIES = 60;

  private static final int ALL_TRIES = 30_000;

  /** The most parts for which an automaton is built. */
  private static final int MOST_SEARCHED = 400;

  private static final int LISTED = 200;

  /** A string, with the part that it was made for. */
  record Entry(Derivation derivation, BitSet parts, String purpose) {}

  /** The shortest first. */
  final List<Entry> entries = new ArrayList<>();

  final BitSet used = new BitSet();

  /** The parts that no string is known to be able to use. */
  final BitSet impossible = new BitSet();

  private final Subject subject;
  private final Generator generator;
  private final RandomGenerator random = new SplitMix(0);
  private final Map<String, Entry> byText = new LinkedHashMap<>();
  private int tries;
  private int searched;

  Cover(Subject subject) {
    this.subject = subject;
    generator = new Generator(subject.blueprint(), random);
    List<Blueprint.Part> parts = subject.blueprint().parts;
    List<Integer> order = new ArrayList<>(IntStream.range(0, parts.size()).boxed().toList());
    order.sort(Comparator.comparingLong(part -> -parts.get(part).shortest()));
    for (int part : order) {
      Job.checkInterrupt();
      if (parts.get(part).shortest() > subject.longest()) {
        impossible.set(part);
      } else if (!used.get(part) && !derive(parts.get(part))) {
        search(part);
      }
    }
    if (byText.isEmpty() || used.cardinality() + impossible.cardinality() < parts.size()) {
      addListed();
    }
    keepNeeded();
  }

  private boolean derive(Blueprint.Part part) {
    int lacking = (int) Math.max(0, subject.shortest() - part.shortest());
    int room = (int) (subject.longest() - part.shortest());
    for (int i = 0; i < TRIES && (i < 2 || tries++ < ALL_TRIES); i++) {
      Derivation derivation =
          i < 2
              ? generator.derive(part, i == 0 ? Math.min(room, SPARE) : 0, Generator.Manner.FRUGAL)
              : generator.derive(
                  part,
                  Math.min(room, lacking + i / 4),
                  lacking > 0 || i % 2 == 0 ? Generator.Manner.LAVISH : Generator.Manner.VARIED);
      if (subject.accepts(derivation)) {
        add(derivation, derivation.parts(), part.toString());
        return true;
      }
    }
    return false;
  }

  /**
   * For an expression, the strings that use a part are a rule of their own, so an automaton settles
   * it.
   */
  private void search(int number) {
    Blueprint.Part part = subject.blueprint().parts.get(number);
    if (subject.recipe().grammar() != null || ++searched > MOST_SEARCHED) {
      return;
    }
    try {
      Term using = Blueprint.using(part);
      Recipe<String> plain =
          subject.printable(part.element().kind == Element.Kind.LETTER ? part.option() : ' ');
      String word = plain == null ? null : subject.firstOf(plain.like(using));
      if (word == null) {
        word = subject.firstOf(subject.recipe().like(using));
      }
      if (word == null) {
        impossible.set(number);
      } else {
        Derivation derivation = analysed(word);
        BitSet parts = derivation.parts();
        parts.set(number);
        add(derivation, parts, part.toString());
      }
    } catch (LimitException e) {
      searched = MOST_SEARCHED;
    }
  }

  /**
   * Where the rule is narrowed so far that derived strings fail, its own first words may use some
   * parts.
   */
  private void addListed() {
    Iterator<String> words = subject.wordsOf(subject.recipe());
    for (int i = 0; i < LISTED && words.hasNext(); i++) {
      Derivation derivation = analysed(words.next());
      BitSet fresh = derivation.parts();
      fresh.andNot(used);
      if (byText.isEmpty() || !fresh.isEmpty()) {
        add(
            derivation,
            derivation.parts(),
            fresh.isEmpty()
                ? "the whole rule"
                : subject.blueprint().parts.get(fresh.nextSetBit(0)).toString());
      }
    }
  }

  private Derivation analysed(String word) {
    Derivation derivation = Analysis.of(subject.blueprint(), word);
    return derivation != null
        ? derivation
        : new Derivation(Lettering.TEXT.letters(word), List.of());
  }

  /** A string of an ambiguous rule may be derived twice, and then uses the parts of both. */
  private void add(Derivation derivation, BitSet parts, String purpose) {
    byText
        .computeIfAbsent(derivation.text(), unseen -> new Entry(derivation, new BitSet(), purpose))
        .parts
        .or(parts);
    used.or(parts);
    parts.stream().forEach(part -> generator.uses[part]++);
  }

  private void keepNeeded() {
    entries.addAll(byText.values());
    entries.sort(
        Comparator.comparingInt((Entry entry) -> entry.derivation.letters().length)
            .thenComparing(entry -> entry.derivation.text()));
    int[] users = new int[generator.uses.length];
    entries.forEach(entry -> entry.parts.stream().forEach(part -> users[part]++));
    for (int i = entries.size() - 1; i >= 0 && entries.size() > 1; i--) {
      if (entries.get(i).parts.stream().allMatch(part -> users[part] > 1)) {
        entries.remove(i).parts.stream().forEach(part -> users[part]--);
      }
    }
  }

  /**
   * Returns at most so many of the strings, in their order. Each is picked for using most of the
   * parts that are left.
   */
  List<Entry> best(long count) {
    if (count >= entries.size()) {
      return entries;
    }
    BitSet chosen = new BitSet();
    BitSet covered = new BitSet();
    for (int round = 0; round < count; round++) {
      int best = chosen.nextClearBit(0);
      long most = 0;
      for (int i = best; i < entries.size(); i = chosen.nextClearBit(i + 1)) {
        long gain = entries.get(i).parts.stream().filter(part -> !covered.get(part)).count();
        if (gain > most) {
          best = i;
          most = gain;
        }
      }
      chosen.set(best);
      covered.or(entries.get(best).parts);
    }
    return chosen.stream().mapToObj(entries::get).toList();
  }
}
