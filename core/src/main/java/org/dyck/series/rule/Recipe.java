package org.dyck.series.rule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dyck.base.text.Quote;
import org.dyck.base.text.Require;
import org.dyck.limit.LimitException;
import org.dyck.series.family.Backwards;
import org.dyck.series.family.Numbering;
import org.dyck.series.family.Signs;
import org.dyck.series.family.WalkPlan;
import org.dyck.series.rule.grammar.GrammarWords;
import org.dyck.series.rule.grammar.Network;
import org.dyck.series.rule.syntax.Doubt;
import org.dyck.series.rule.syntax.Expression;
import org.dyck.series.rule.syntax.Glob;
import org.dyck.series.rule.syntax.LetterSet;
import org.dyck.series.rule.syntax.RuleGraph;
import org.dyck.series.rule.syntax.Term;
import org.dyck.series.rule.walk.Symbols;
import org.dyck.series.rule.walk.Walk;
import org.dyck.series.rule.walk.WalkWords;
import org.dyck.series.rule.words.Lettering;
import org.dyck.series.rule.words.RuleWords;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * All that has been said about a series: where its words come from, and what narrows them. This is
 * the one place that picks the engine for that. A family that nothing narrows keeps its own; any
 * other series is built on first use. Immutable but for that.
 *
 * <p>A method that adds a rule throws {@link MalformedWordException} if the rule is wrong.
 *
 * @param <W> the type of a word
 */
public final class Recipe<W> {
  /** How the words were first stated. With none of the three, they are any strings. */
  private record Source<W>(
      String name,
      @Nullable Numbering<W> family,
      @Nullable WalkPlan<W> steps,
      @Nullable RuleGraph grammar) {}

  private final Source<W> source;
  private final boolean backwards;
  private final int ceiling;
  private final Rules rules;
  private volatile @Nullable Numbering<W> built;
  private volatile @Nullable Signs signs;

  private Recipe(Source<W> source, boolean backwards, int ceiling, Rules rules) {
    this.source = source;
    this.backwards = backwards;
    this.ceiling = ceiling;
    this.rules = rules;
  }

  private Recipe(Source<W> source) {
    this(source, false, WalkPlan.NO_CEILING, Rules.NONE);
  }

  /** Starts from a family, with a name for people. */
  public static <W> Recipe<W> of(String name, Numbering<W> family) {
    return new Recipe<>(new Source<>(name, family, null, null));
  }

  /** Starts from the paths of a plan. */
  public static Recipe<String> of(String name, WalkPlan<String> steps) {
    return new Recipe<>(new Source<>(name, null, steps, null));
  }

  /** Starts from the strings of a grammar. */
  public static Recipe<String> of(RuleGraph grammar) {
    return new Recipe<>(
        new Source<>("strings of the rule " + grammar.rules.get(0).name(), null, null, grammar));
  }

  /** Starts from all strings. */
  public static Recipe<String> strings() {
    return new Recipe<>(new Source<String>("strings", null, null, null));
  }

  /** Turns the order of each size around. */
  public Recipe<W> reversed() {
    return new Recipe<>(named(", close-first"), !backwards, ceiling, rules);
  }

  public Recipe<W> matching(String expression) {
    requireWords();
    return with(rules.matching(expression), ", matching " + Quote.excerpt(expression, 0));
  }

  public Recipe<W> like(String glob) {
    return with(rules.like(glob(glob)), ", like " + Quote.excerpt(glob, 0));
  }

  public Recipe<W> like(Term whole) {
    return with(rules.like(whole), "");
  }

  public Recipe<W> over(LetterSet letters) {
    return with(rules.over(letters), "");
  }

  public Recipe<W> avoiding(String glob) {
    return with(rules.without(glob(glob)), ", avoiding " + Quote.excerpt(glob, 0));
  }

  public Recipe<W> forbidding(String pattern) {
    Recipe<W> narrowed =
        with(
            rules.without(pattern(pattern)).doubting(readPattern(pattern).doubts()),
            ", forbidding " + Quote.excerpt(pattern, 0));
    narrowed.signs = signs;
    return narrowed;
  }

  public Recipe<W> over(String letters) {
    requireWords();
    return with(rules.over(Expression.letters(letters)), ", over " + Quote.excerpt(letters, 0));
  }

  /** Keeps the paths that are at most so high. */
  public Recipe<W> under(int height) {
    WalkPlan<W> plan = plan();
    if (plan == null || !plan.hasHeights()) {
      throw new IllegalArgumentException(
          "this series has no heights, so it takes no greatest depth");
    }
    Require.within("depth", height, 0, Integer.MAX_VALUE);
    return new Recipe<>(
        named(", at most " + height + " deep"),
        backwards,
        Math.min(ceiling, Math.min(height, WalkPlan.NO_CEILING - 1)),
        rules);
  }

  private Recipe<W> with(Rules more, String said) {
    return new Recipe<>(named(said), backwards, ceiling, more);
  }

  private Source<W> named(String more) {
    return new Source<>(source.name + more, source.family, source.steps, source.grammar);
  }

  private void requireWords() {
    if (!hasLetters()) {
      throw new IllegalArgumentException("this series cannot be narrowed by a rule");
    }
  }

  private Term glob(String glob) {
    requireWords();
    return Glob.of(glob, isText() ? null : signs());
  }

  /** Reads a pattern in this series' letters. */
  public Term pattern(String pattern) {
    return readPattern(pattern).term();
  }

  /** The same with its doubts. */
  public Expression readPattern(String pattern) {
    if (!hasLetters()) {
      throw new IllegalArgumentException(
          "this series is not numbered by its letters, so it has no patterns");
    }
    WalkPlan<W> plan = plan();
    return Expression.pattern(pattern, signs(), plan != null && plan.hasHeights());
  }

  /**
   * Returns the ways to type the letters. Those of strings are the letters that they have before
   * any part is ruled out.
   */
  private Signs signs() {
    Signs known = signs;
    if (known == null) {
      WalkPlan<W> plan = plan();
      known =
          plan != null
              ? plan.signs()
              : new Signs(with(rules.withoutTests(), "").numbering().alphabet(), "");
      signs = known;
    }
    return known;
  }

  /** Returns the family's letters for the start of a word as it was typed. */
  public String prefix(String typed) {
    WalkPlan<W> plan = plan();
    return plan == null
        ? typed
        : new Signs(plan.alphabet().toString(), signs().aliases()).read(typed);
  }

  /** Returns whether the words are strings of a rule. */
  public boolean isText() {
    return source.family == null && source.steps == null;
  }

  /** Returns whether the words are paths or strings, and so can be narrowed. */
  public boolean hasLetters() {
    return isText() || plan() != null;
  }

  public boolean isBackwards() {
    return backwards;
  }

  /** Returns the family, whatever its depth, if no rule narrows it; and else null. */
  public @Nullable Numbering<W> plainFamily() {
    return rules.isEmpty() ? source.family : null;
  }

  /** Returns the words as paths, or null if they are none. */
  public @Nullable WalkPlan<W> plan() {
    WalkPlan<W> plan = source.family != null ? source.family.plan() : source.steps;
    return plan == null ? null : plan.under(ceiling);
  }

  /** Returns how the words are spelt, if they have letters. */
  @SuppressWarnings("unchecked") // The words of a rule are strings.
  public Lettering<W> lettering() {
    WalkPlan<W> plan = plan();
    return plan != null ? new Lettering.Placed<>(plan, null) : (Lettering<W>) Lettering.TEXT;
  }

  /** Returns the grammar that states the words, or null. */
  public @Nullable RuleGraph grammar() {
    return source.grammar;
  }

  /** Returns the expressions that the words match, as they are read over the series' letters. */
  public List<Expression> expressions() {
    List<Expression> read = new ArrayList<>();
    LetterSet alphabet = rules.expressions().isEmpty() ? LetterSet.NONE : alphabet();
    for (String expression : rules.expressions()) {
      read.add(Expression.of(expression, alphabet));
    }
    return read;
  }

  /** Returns the letters that the rules are read over. */
  public LetterSet alphabet() {
    if (!isText()) {
      return LetterSet.in(signs().alphabet());
    }
    return source.grammar == null || rules.letters() != null ? rules.alphabet() : LetterSet.UNICODE;
  }

  /** Returns whether the letters are only the default for an expression. */
  public boolean hasDefaultLetters() {
    return isText() && source.grammar == null && rules.letters() == null;
  }

  /** Returns the other ways in which the rules may have been meant. */
  public List<Doubt> doubts() {
    Set<Doubt> doubts = new LinkedHashSet<>(rules.doubts());
    if (source.grammar != null) {
      doubts.addAll(source.grammar.doubts());
    }
    for (Expression expression : expressions()) {
      for (Doubt doubt : expression.doubts()) {
        if (doubt.remedy() != Doubt.Remedy.LETTERS || hasDefaultLetters()) {
          doubts.add(doubt);
        }
      }
      if (!isText()) {
        doubts.addAll(expression.strangers(signs()));
      }
    }
    return List.copyOf(doubts);
  }

  /**
   * Returns a walk that has one path for each word, with that word's heights, or null if there is
   * none. Its symbols serve some patterns too.
   *
   * @param byLetters whether a path must also have its word's letters
   */
  public @Nullable Walk walk(List<Term> patterns, boolean byLetters) {
    WalkPlan<W> plan = plan();
    if (plan == null) {
      return isText() && numbering() instanceof WalkWords<W> words ? words.walk : null;
    } else if (!plan.hasKinds()) {
      return PathRule.walk(plan, rules, patterns);
    }
    return byLetters || !rules.isEmpty()
        ? null
        : PathRule.walk(plan, PathRule.withOneCloser(plan), patterns);
  }

  /** Returns the largest size that a walk or a system takes. */
  public int maxWalked() {
    WalkPlan<W> plan = plan();
    if (plan == null) {
      return numbering().maxSize();
    }
    return (plan.hasHeights() ? RuleWords.NESTED_LIMIT : Walk.FLAT_LIMIT) / plan.unit();
  }

  /** Returns whether its {@link #walk} holds for sizes past the limit too. */
  public boolean holdsForAllSizes() {
    return PathRule.isWhole(source.family);
  }

  /** Refuses a series for which it does not. */
  public void requireAllSizes() {
    if (!holdsForAllSizes()) {
      throw new LimitException(
          "a rule is stated for all sizes only with up to "
              + Quote.count(RuleWords.NESTED_LIMIT / 2)
              + " peaks");
    }
  }

  /**
   * Returns the parses of a grammar's strings, or of words with several kinds of bracket.
   *
   * @param patterns those that the symbols must serve too
   * @param used the rules whose uses are to be marked
   */
  public Parses parses(List<Term> patterns, List<String> used) {
    WalkPlan<W> plan = plan();
    if (plan == null) {
      Network network =
          used.isEmpty() && numbering() instanceof GrammarWords<W> words
              ? words.network
              : TextRule.marked(requireNonNull(source.grammar), used, rules);
      return new Parses(network, new Symbols(network.letters().and(LetterSet.UNICODE)));
    }
    Walk walk = PathRule.walk(plan, rules, patterns);
    if (!NestedGrammar.holdsForAllSizes(plan, walk.symbols)) {
      throw new LimitException(
          "with several kinds of bracket, a rule is stated for all sizes only with heights below "
              + Quote.count(RuleWords.NESTED_LIMIT / 2));
    }
    return new Parses(NestedGrammar.network(plan, walk), walk.symbols);
  }

  /** Returns the walk of the paths that pass the rules and end at any height. */
  public Walk walkToAnyEnd() {
    WalkPlan<W> plan = plan();
    if (plan == null || !plan.hasHeights() || plan.hasKinds()) {
      throw new IllegalArgumentException(
          "a triangle is not supported with this series: it needs paths whose height says what may come next, as that of Dyck words, Motzkin words and steps does");
    }
    return PathRule.walk(plan.toAnyEnd(), rules, List.of());
  }

  /** Returns the engine, and builds it if this is the first time. */
  public Numbering<W> numbering() {
    Numbering<W> known = built;
    return known != null ? known : build();
  }

  private synchronized Numbering<W> build() {
    Numbering<W> known = built;
    if (known == null) {
      known = backwards ? new Backwards<>(forward()) : forward();
      built = known;
    }
    return known;
  }

  @SuppressWarnings("unchecked") // The words of a rule are strings.
  private Numbering<W> forward() {
    if (isText()) {
      return (Numbering<W>) TextRule.words(source.grammar, rules);
    }
    Numbering<W> family = source.family;
    boolean hasCeiling = ceiling != WalkPlan.NO_CEILING;
    if (family != null && hasCeiling && ceiling > 0 && family.under(ceiling) != null) {
      family = family.under(ceiling);
      hasCeiling = false;
    }
    return family != null && !hasCeiling && rules.isEmpty()
        ? family
        : PathRule.words(requireNonNull(plan()), family, rules);
  }

  /** Says which words these are. */
  @Override
  public String toString() {
    return source.name;
  }
}
