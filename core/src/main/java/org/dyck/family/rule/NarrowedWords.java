package org.dyck.family.rule;

import java.util.BitSet;
import org.dyck.family.Alphabet;
import org.dyck.family.Nesting;
import org.dyck.family.Numbering;
import org.dyck.text.LimitException;

/**
 * The words of a family that pass some rules, in the family's own order. With one kind of bracket a
 * height says all about a prefix, and the words are a {@link Walk}. With several, they need a
 * grammar.
 *
 * @param <W> the type of a word
 */
final class NarrowedWords<W> extends RuleWords<W> {
  private final Numbering<W> family;
  private final Nesting<W> nesting;
  private final Alphabet alphabet;

  NarrowedWords(Numbering<W> family, Nesting<W> nesting, Rules rules) {
    super(rules, nesting.lettersPerSize());
    this.family = family;
    this.nesting = nesting;
    this.alphabet = nesting.spelling().alphabet();
  }

  @Override
  RuleWords<W> with(Rules others) {
    return new NarrowedWords<>(family, nesting, others);
  }

  @Override
  Language build() {
    BitSet letters = new BitSet();
    int kinds = 0;
    for (int place = 0; place < alphabet.size(); place++) {
      letters.set(alphabet.letter(place));
      kinds += nesting.steps()[place] > 0 ? 1 : 0;
    }
    Term own = new RegexParser(nesting.expression(), LetterSet.NONE).term;
    Automaton automaton = rules.narrow(own, LetterSet.of(letters)).over(alphabet);
    if (kinds > 1) {
      return new GrammarLanguage(network(automaton), Ambiguity.NONE);
    }
    Walk walk = new Walk(automaton, nesting.steps(), nesting.maxDepth());
    return kinds == 0
        ? new WalkLanguage(walk, TextWords.LIMIT, automaton::longest)
        : new WalkLanguage(walk, GrammarLanguage.LIMIT, () -> longest(walk));
  }

  private Network network(Automaton automaton) {
    return Product.of(Network.of(new Grammar(nesting, GrammarLanguage.LIMIT)), automaton);
  }

  /**
   * An automaton with a cycle may still leave few balanced words, and only the grammar shows that.
   */
  private int longest(Walk walk) {
    int bound = walk.automaton.longest();
    try {
      return bound <= GrammarLanguage.LIMIT
          ? Math.max(0, walk.lengths(bound).length() - 1)
          : network(walk.automaton).longest[0];
    } catch (LimitException e) {
      return Language.ENDLESS;
    }
  }

  @Override
  public String alphabet() {
    return family.alphabet();
  }

  @Override
  public W parse(CharSequence text) {
    W word = family.parse(text);
    super.sizeOf(word);
    return word;
  }

  @Override
  public int sizeOf(W word) {
    family.sizeOf(word);
    return super.sizeOf(word);
  }

  @Override
  int[] letters(String text) {
    return alphabet.places(text);
  }

  @Override
  W word(int[] letters) {
    return nesting.spelling().spell(letters);
  }

  @Override
  int codePoint(int letter) {
    return alphabet.letter(letter);
  }
}
