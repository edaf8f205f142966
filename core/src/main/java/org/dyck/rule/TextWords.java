package org.dyck.rule;

import org.dyck.rule.automaton.Automaton;
import org.dyck.rule.automaton.Rules;
import org.dyck.rule.grammar.Ambiguity;
import org.dyck.rule.grammar.GrammarLanguage;
import org.dyck.rule.grammar.Intersection;
import org.dyck.rule.grammar.LrTest;
import org.dyck.rule.grammar.Network;
import org.dyck.rule.syntax.Grammar;
import org.dyck.rule.syntax.LetterSet;
import org.dyck.rule.syntax.Term;
import org.dyck.rule.walk.Walk;
import org.dyck.rule.walk.WalkLanguage;
import org.dyck.rule.words.Language;
import org.dyck.rule.words.RuleWords;
import org.jspecify.annotations.Nullable;

/** The strings of some rules, or of a grammar and some rules, in the order of their code points. */
public final class TextWords extends RuleWords<String> {
  /** The most letters of a word of an automaton. */
  static final int LIMIT = 10_000;

  private final @Nullable Grammar grammar;

  /** Takes a grammar, or null for all strings over the letters of the rules. */
  public TextWords(@Nullable Grammar grammar, Rules rules) {
    super(rules, 1);
    this.grammar = grammar;
  }

  @Override
  public RuleWords<String> with(Rules others) {
    return new TextWords(grammar, others);
  }

  @Override
  public Language build() {
    if (grammar == null) {
      return regular(rules.narrow(Term.anything(), rules.alphabet));
    } else if (grammar.bodies.isEmpty()) {
      Automaton whole = Automaton.of(grammar.root, LetterSet.SURROGATES.not());
      return regular(
          rules.isEmpty() ? whole : rules.narrow(grammar.root, LetterSet.ofEdges(whole.edges)));
    }
    Network whole = Network.of(grammar);
    Network network =
        rules.isEmpty()
            ? whole
            : Intersection.of(
                whole, rules.narrow(Term.anything(), LetterSet.ofEdges(whole.letters)));
    boolean proved = LrTest.passes(whole) || (!rules.isEmpty() && LrTest.passes(network));
    return new GrammarLanguage(network, proved ? Ambiguity.NONE : Ambiguity.search(network));
  }

  private static Language regular(Automaton automaton) {
    return new WalkLanguage(new Walk(automaton, new int[0], 0), LIMIT, automaton::longest);
  }

  @Override
  public String alphabet() {
    return text(language().letters().toArray());
  }

  @Override
  public String parse(CharSequence text) {
    sizeOf(text.toString());
    return text.toString();
  }

  @Override
  public int[] letters(String text) {
    int[] letters = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < letters.length; at += Character.charCount(letters[i++])) {
      letters[i] = text.codePointAt(at);
    }
    return letters;
  }

  @Override
  public String word(int[] letters) {
    return text(letters);
  }

  public static String text(int[] letters) {
    return new String(letters, 0, letters.length);
  }

  @Override
  public int codePoint(int letter) {
    return letter;
  }
}
