package org.dyck.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.dyck.base.text.Quote;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.words.Lettering;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * Strings that a rule rejects, each one edit away from a valid one. First comes one of each kind of
 * {@link Strangers}. Then each place in the rule gets the edits that aim at it. Then come edits at
 * random, and last all edits in their order.
 */
final class NearMisses {
  /** A source is left once so many of its edits in a row were of no use. */
  private static final int PATIENCE = 2_000;

  private static final int LAST_PATIENCE = 300_000;
  private static final int EDITS_A_STRING = 4;

  private static final Edit.Kind[] KINDS = Edit.Kind.values();

  /** One for each kind of {@link Strangers} that the rule rejects. */
  final List<Cases.NearMiss> early = new ArrayList<>();

  /** Those that aim at the places of the rule, the shortest first. */
  final List<Cases.NearMiss> aimed = new ArrayList<>();

  private final Subject subject;
  private final RandomGenerator random;
  private final Set<String> seen = new HashSet<>();
  private final ValidCases valid;
  private final LetterSet plain;

  private final List<Derivation> bases = new ArrayList<>();
  private boolean isRandom = true;
  private @Nullable Iterator<String> words;
  private Derivation word = new Derivation(new int[0], List.of());
  private long editsDone;
  private long edits;

  private NearMisses(Subject subject, Cover cover, RandomGenerator random) {
    this.subject = subject;
    this.random = random;
    valid = new ValidCases(subject, cover, Long.MAX_VALUE, random);
    LetterSet printable = subject.blueprint().alphabet.and(LetterSet.PRINTABLE);
    plain = printable.isEmpty() ? subject.blueprint().alphabet : printable;
  }

  static NearMisses of(Subject subject, Cover cover, RandomGenerator random) {
    NearMisses misses = new NearMisses(subject, cover, random);
    misses.addStrangers(cover);
    misses.addAimed(cover);
    return misses;
  }

  /** The first of each kind is early. After that, each class of letters gets its own. */
  private void addStrangers(Cover cover) {
    Set<Object> hit = new HashSet<>();
    for (Cover.Entry entry : cover.entries) {
      Derivation base = entry.derivation();
      for (Edit edit : Strangers.atEnds(base.letters().length)) {
        addOnce(base, edit, edit.aim(), hit, early);
      }
      for (int i = base.pieces().size() - 1; i >= 0; i--) {
        Element element = base.pieces().get(i).element();
        for (Edit edit : Strangers.inPlaceOf(element.letters, base.pieces().get(i).from())) {
          List<Object> place = List.of(element, edit.aim());
          if (addOnce(base, edit, edit.aim(), hit, early)) {
            hit.add(place);
          } else if (element.letters.size() > 2) {
            addOnce(base, edit, place, hit, aimed);
          }
        }
      }
    }
  }

  /**
   * Adds the near miss of an edit, if it is one and the first for its aim, and returns whether it
   * did.
   */
  private boolean addOnce(
      Derivation base, Edit edit, Object aim, Set<Object> hit, List<Cases.NearMiss> misses) {
    Cases.NearMiss miss = hit.contains(aim) ? null : tried(base, edit);
    return miss != null && hit.add(aim) && misses.add(miss);
  }

  private void addAimed(Cover cover) {
    Set<Object> hit = new HashSet<>();
    for (Cover.Entry entry : cover.entries) {
      for (Derivation.Piece piece : entry.derivation().pieces()) {
        for (Edit aimedEdit : edits(entry.derivation(), piece)) {
          addOnce(
              entry.derivation(), aimedEdit, List.of(piece.element(), aimedEdit.aim()), hit, aimed);
        }
      }
    }
    aimed.sort(
        Comparator.comparingInt((Cases.NearMiss miss) -> miss.word().length())
            .thenComparing(Cases.NearMiss::word));
  }

  private List<Edit> edits(Derivation base, Derivation.Piece piece) {
    Element element = piece.element();
    int[] letters = base.letters();
    int from = piece.from();
    int to = piece.to();
    List<Edit> edits = new ArrayList<>();
    if (from == to) {
      return edits;
    } else if (element.kind == Element.Kind.LETTER) {
      for (int outside : new int[] {letters[from] - 1, letters[from] + 1}) {
        if (element.options.length > 0
            && !element.letters.contains(outside)
            && subject.blueprint().alphabet.contains(outside)
            && !isOneLetterInBothCases(element)) {
          edits.add(
              new Edit(
                  element.where() + Quote.letter(outside) + " is just outside " + element,
                  from,
                  to,
                  outside));
        }
      }
      edits.add(new Edit(element.where() + element + " is left out", from, to));
      if (element.options.length == 0 && !Character.isLetterOrDigit(letters[from])) {
        edits.add(new Edit(element.where() + element + " is doubled", from, from, letters[from]));
      }
    } else if (element.kind == Element.Kind.REPEAT && element.child().shortest == 1) {
      if (piece.option() == element.least()) {
        edits.add(new Edit(element.where() + element.child() + " once too few", to - 1, to));
      }
      if (piece.option() == element.most()) {
        edits.add(
            new Edit(
                element.where() + element.child() + " once too often", to, to, letters[to - 1]));
      }
    } else if (element.kind == Element.Kind.SEQUENCE && piece.length() > 1) {
      edits.add(
          new Edit(
              element.where() + element + " begins in the wrong order",
              from,
              from + 2,
              letters[from + 1],
              letters[from]));
    }
    return edits;
  }

  private static boolean isOneLetterInBothCases(Element element) {
    return element.letters.size() == 2
        && element.letters.contains(Character.toLowerCase(element.letters.first(0)))
        && Character.isUpperCase(element.letters.first(0));
  }

  /** Returns the result of an edit if it is new, has an allowed length, and is rejected. */
  private Cases.@Nullable NearMiss tried(Derivation base, Edit change) {
    String text = change.on(base.letters());
    MalformedWordException fault =
        subject.hasLength(text) && !seen.contains(text) ? subject.missFault(text) : null;
    if (fault == null) {
      return null;
    }
    seen.add(text);
    return new Cases.NearMiss(text, base.text(), change.aim(), fault.position(), fault.reason());
  }

  /** Returns one more after the aimed ones, or null if none is found. */
  Cases.@Nullable NearMiss another() {
    for (int i = 0; isRandom; i += EDITS_A_STRING) {
      isRandom = i < PATIENCE;
      Cover.Entry fresh = valid.next();
      if (fresh != null && bases.size() < PATIENCE) {
        bases.add(fresh.derivation());
      }
      Derivation base = fresh != null ? fresh.derivation() : bases.get(below(bases.size()));
      for (int k = 0; k < EDITS_A_STRING && !plain.isEmpty(); k++) {
        int[] letters = base.letters();
        // A letter of the string itself is likely to mean something to the parser.
        int letter =
            letters.length > 0 && below(2) == 0
                ? letters[below(letters.length)]
                : plain.letterAt(below(plain.size()));
        Cases.NearMiss miss =
            tried(
                base,
                Edit.of(letters, below(letters.length + 1), KINDS[below(KINDS.length)], letter));
        if (miss != null) {
          return miss;
        }
      }
    }
    return nextInOrder();
  }

  private Cases.@Nullable NearMiss nextInOrder() {
    LetterSet alphabet = subject.blueprint().alphabet;
    if (words == null) {
      // A near miss of an allowed length may come from a word that is one letter shorter or longer.
      int longest = Math.min(subject.recipe().numbering().maxSize(), subject.longest() + 1);
      words =
          new Subject(
                  subject.recipe(),
                  subject.blueprint(),
                  Math.max(0, subject.shortest() - 1),
                  longest)
              .wordsOf(subject.recipe());
    }
    for (int i = 0;
        i < LAST_PATIENCE && !alphabet.isEmpty() && (editsDone < edits || words.hasNext());
        i++) {
      if (editsDone == edits) {
        word = new Derivation(Lettering.TEXT.letters(words.next()), List.of());
        editsDone = 0;
        edits = (long) KINDS.length * (word.letters().length + 1) * alphabet.size();
      }
      int places = word.letters().length + 1;
      Cases.NearMiss miss =
          tried(
              word,
              Edit.of(
                  word.letters(),
                  (int) (editsDone / KINDS.length % places),
                  KINDS[(int) (editsDone % KINDS.length)],
                  alphabet.letterAt((int) (editsDone / KINDS.length / places))));
      editsDone++;
      if (miss != null) {
        return miss;
      }
    }
    return null;
  }

  private int below(int bound) {
    return (int) (random.nextDouble() * bound);
  }
}
