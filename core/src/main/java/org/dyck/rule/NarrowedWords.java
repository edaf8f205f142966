package org.dyck.rule;

import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.dyck.family.Alphabet;
import org.dyck.family.Backwards;
import org.dyck.family.Nesting;
import org.dyck.family.Numbering;
import org.dyck.limit.LimitException;
import org.dyck.rule.automaton.Automaton;
import org.dyck.rule.automaton.Rules;
import org.dyck.rule.grammar.Ambiguity;
import org.dyck.rule.grammar.GrammarLanguage;
import org.dyck.rule.grammar.Intersection;
import org.dyck.rule.grammar.Network;
import org.dyck.rule.syntax.Grammar;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.syntax.RegexParser;
import org.dyck.rule.syntax.Term;
import org.dyck.rule.walk.Walk;
import org.dyck.rule.walk.WalkLanguage;
import org.dyck.rule.words.Language;
import org.dyck.rule.words.RuleWords;

/**
 * The words of a family that pass some rules, in the family's own order. With one kind of bracket a
 * height says all about a prefix, and the words are a {@link Walk}. With several, they need a
 * grammar.
 *
 * @param <W> the type of a word
 */
public final class NarrowedWords<W> extends RuleWords<W> {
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
  public RuleWords<W> with(Rules others) {
    return new NarrowedWords<>(family, nesting, others);
  }

  @Override
  public Language build() {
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
    return Intersection.of(Network.of(new Grammar(nesting, GrammarLanguage.LIMIT)), automaton);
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
  public int[] letters(String text) {
    return alphabet.places(text);
  }

  @Override
  public W word(int[] letters) {
    return nesting.spelling().spell(letters);
  }

  @Override
  public int codePoint(int letter) {
    return alphabet.letter(letter);
  }

  /**
   * Returns a family with one more rule.
   *
   * @throws IllegalArgumentException if the family cannot be narrowed, or the rule is wrong
   */
  public static <W> Numbering<W> narrow(Numbering<W> family, UnaryOperator<Rules> addRule) {
    if (family instanceof Backwards<W> backwards) {
      return new Backwards<>(narrow(backwards.forward(), addRule));
    } else if (family instanceof RuleWords<W> words) {
      return words.with(addRule.apply(words.rules));
    }
    Nesting<W> nesting = family.nesting();
    if (nesting == null) {
      throw new IllegalArgumentException("this series cannot be narrowed by a rule");
    }
    return new NarrowedWords<>(family, nesting, addRule.apply(Rules.NONE));
  }
}
