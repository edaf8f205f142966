package org.dyck.series;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.series.rule.Recipe;
import org.dyck.series.rule.syntax.Expression;
import org.dyck.series.rule.syntax.Form;
import org.dyck.series.rule.syntax.RuleGraph;
import org.dyck.series.rule.syntax.Rulebook;
import org.dyck.series.rule.syntax.Term;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * A grammar with the choices that its text leaves open: its form, its start rule, and what stands
 * between its tokens. {@link Families#grammar(String)} is the short way if none is needed.
 * Immutable.
 *
 * <pre>{@code
 * Productions.of("query ::= 'GET' 'ALL'? NAME  NAME ::= 'x' [12]").syntax("ebnf").between(" ").series().word(1)  // GET x1
 * }</pre>
 *
 * @since 1.3
 */
public final class Productions {
  private final List<Rulebook.Source> sources;
  private final @Nullable String start;
  private final @Nullable Term separator;

  private Productions(
      List<Rulebook.Source> sources, @Nullable String start, @Nullable Term separator) {
    this.sources = sources;
    this.start = start;
    this.separator = separator;
  }

  /** Starts with the text that has the start rule. */
  public static Productions of(String text) {
    return new Productions(List.of(), null, null).and(text);
  }

  /** Adds a text whose rules the others may use. A fault then names its text, as in "text 2". */
  public Productions and(String text) {
    List<Rulebook.Source> more = new ArrayList<>(sources);
    more.add(new Rulebook.Source(requireNonNull(text), null));
    return new Productions(more, start, separator);
  }

  /**
   * Says the form of the text that was given last. Without that, the whole text is weighed, and
   * {@link Series#notes} says so if another form would read it otherwise.
   *
   * @throws IllegalArgumentException unless it is {@code abnf}, {@code bnf}, {@code ebnf} or {@code
   *     gbnf}
   */
  public Productions syntax(String name) {
    for (Form form : Form.values()) {
      if (form.toString().equals(name)) {
        List<Rulebook.Source> changed = new ArrayList<>(sources);
        changed.add(new Rulebook.Source(changed.remove(changed.size() - 1).text(), form));
        return new Productions(changed, start, separator);
      }
    }
    throw new IllegalArgumentException(
        Quote.excerpt(name, 0) + " is no form of grammar; allowed: " + List.of(Form.values()));
  }

  /** Names the rule whose strings are wanted. The default is the first, or in GBNF {@code root}. */
  public Productions start(String rule) {
    return new Productions(sources, requireNonNull(rule), separator);
  }

  /**
   * Says by a regular expression what stands between two neighbouring tokens. These are the strings
   * and the token rules that the other rules use. Token rules are those after {@code @terminals},
   * or with no such line those whose names have no small letter.
   *
   * @throws MalformedWordException if the expression is wrong, or has an anchor or a lookaround
   */
  public Productions between(String regex) {
    return new Productions(sources, start, Expression.separator(regex));
  }

  /**
   * Returns the strings; see {@link Families#grammar(String)}.
   *
   * @throws MalformedWordException with the line and the column of a fault
   * @throws IllegalArgumentException if the grammar has no such start rule
   */
  public Series<String> series() {
    return new Series<>(Recipe.of(RuleGraph.of(sources, start, separator)), null);
  }
}
