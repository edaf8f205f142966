package org.dyck.series.rule.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dyck.base.text.Nearest;
import org.dyck.base.text.Quote;
import org.dyck.word.MalformedWordException;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one or more texts. A name means the rule of its own text if there is one, and else
 * that of the first other text, and else a core rule. So two RFCs may each have a rule of one name.
 */
public final class Rulebook {
  /** A grammar as the user has given it, with its form if that is known. */
  public record Source(String text, @Nullable Form form) {}

  /** The core rules of RFC 5234, appendix B. */
  private static final String CORE =
      """
      ALPHA = %x41-5A / %x61-7A
      BIT = %x30-31
      CHAR = %x01-7F
      CR = %x0D
      CRLF = %x0D.0A
      CTL = %x00-1F / %x7F
      DIGIT = %x30-39
      DQUOTE = %x22
      HEXDIG = %x30-39 / %x41-46 / %x61-66
      HTAB = %x09
      LF = %x0A
      LWSP = *([%x0D.0A] (%x20 / %x09))
      OCTET = %x00-FF
      SP = %x20
      VCHAR = %x21-7E
      WSP = %x20 / %x09
      """;

  /** The rules of each text, by their keys. The core rules come last. */
  private final Map<GrammarText, Map<String, Rule>> texts = new LinkedHashMap<>();

  /** Reads the texts, or throws {@link MalformedWordException} with a line and a column. */
  Rulebook(List<Source> sources) {
    boolean hasRoot = false;
    for (Source source : sources) {
      hasRoot |= definesRoot(source.text);
    }
    List<Rule> additions = new ArrayList<>();
    for (Source source : sources) {
      String name = sources.size() == 1 ? "" : "text " + (texts.size() + 1);
      Form form = source.form != null ? source.form : Form.byHeads(source.text);
      define(
          source.form == null && form == Form.EBNF
              ? weighed(name, source.text, hasRoot)
              : parse(name, source.text, form),
          additions);
    }
    define(parse("", CORE, Form.ABNF), additions);
    for (Rule addition : additions) {
      Rule rule = find(addition.name(), addition.text());
      if (rule == null) {
        throw addition.fault("=/ adds to a rule, and " + addition.name() + " has not been defined");
      }
      requireNonNull(texts.get(rule.text())).put(rule.text().key(rule.name()), rule.plus(addition));
    }
  }

  private static boolean definesRoot(String text) {
    return text.contains("::=")
        && Arrays.stream(text.split("[\r\n]")).anyMatch(line -> line.matches("\\s*root\\s*::=.*"));
  }

  /**
   * GBNF and the W3C's form look alike, so the whole text is weighed. An error counts in the form
   * that it leans to, and where both forms read it but differ, a doubt says which was taken.
   */
  private static List<Rule> weighed(String name, String text, boolean hasRoot) {
    int leaning = Form.leaningToGbnf(text, hasRoot);
    Form form = leaning > 0 ? Form.GBNF : Form.EBNF;
    Form otherForm = leaning > 0 ? Form.EBNF : Form.GBNF;
    List<Rule> other = parsedOrNone(name, text, otherForm);
    // A comment alone is too little to go by, since both forms have it.
    if (Math.abs(leaning) <= 1 && !other.isEmpty() && parsedOrNone(name, text, form).isEmpty()) {
      return other;
    }
    List<Rule> rules = parse(name, text, form);
    if (!other.isEmpty() && !meaning(rules).equals(meaning(other))) {
      GrammarText read = rules.get(0).text();
      read.doubts.add(
          new Doubt(
              read.about(
                  "this grammar is read as "
                      + form.title
                      + ", but means something else as "
                      + otherForm.title
                      + "; say which it is with "),
              Doubt.Remedy.SYNTAX));
    }
    return rules;
  }

  private static List<Rule> parsedOrNone(String name, String text, Form form) {
    try {
      return parse(name, text, form);
    } catch (MalformedWordException e) {
      return List.of();
    }
  }

  /** Returns what some rules say, apart from where they stand. */
  private static List<Object> meaning(List<Rule> rules) {
    boolean hasRoot =
        rules.get(0).text().form == Form.GBNF
            && rules.stream().anyMatch(rule -> rule.name().equals("root"));
    List<Object> meaning = new ArrayList<>(List.of(hasRoot ? "root" : rules.get(0).name()));
    for (Rule rule : rules) {
      meaning.add(rule.name());
      meaning.add(
          Term.replace(
              rule.body(),
              piece ->
                  piece instanceof Term.Name used
                      ? new Term.Ahead(Term.string(used.name().codePoints().toArray()), true)
                      : null));
    }
    return meaning;
  }

  private static List<Rule> parse(String name, String source, Form form) {
    GrammarText text = new GrammarText(name, source, form);
    List<Rule> rules =
        switch (form) {
          case ABNF -> AbnfParser.rules(text);
          case BNF -> BnfParser.rules(text);
          case EBNF, GBNF -> EbnfParser.rules(text);
        };
    if (rules.isEmpty()) {
      throw text.fault(text.at, "found no rule");
    }
    return rules;
  }

  private void define(List<Rule> rules, List<Rule> additions) {
    GrammarText text = rules.get(0).text();
    Map<String, Rule> own = new LinkedHashMap<>();
    texts.put(text, own);
    for (Rule rule : rules) {
      if (rule.adds()) {
        additions.add(rule);
      } else if (own.put(text.key(rule.name()), rule) != null) {
        throw rule.fault(
            rule.name()
                + " is defined twice"
                + (text.form == Form.ABNF
                    ? ", as names match in any case; to add alternatives, write =/"
                    : ""));
      }
    }
  }

  /** Returns the rule that a name means in a text, or null. Prose gives way to a real rule. */
  @Nullable Rule find(String name, GrammarText user) {
    if (name.startsWith("<")) {
      return meantBy(name, user);
    }
    Rule own = own(name, user);
    Rule other = own != null && !own.isProse() ? own : elsewhere(name, user);
    return other != null ? other : own;
  }

  /**
   * Prose such as {@code <host, see RFC 3986>} names a rule of another document. So a rule of its
   * own text, such as HTTP's {@code Host}, is meant only if no other has one and the case agrees.
   */
  private @Nullable Rule meantBy(String prose, GrammarText user) {
    String name = prose.substring(1).split("[,>]| see | as defined | from ", -1)[0].strip();
    Rule other = elsewhere(name, user);
    Rule own = own(name, user);
    return other == null && own != null && !own.isProse() && own.name().equals(name) ? own : other;
  }

  private @Nullable Rule own(String name, GrammarText text) {
    return requireNonNull(texts.get(text)).get(text.key(name));
  }

  private @Nullable Rule elsewhere(String name, GrammarText user) {
    for (GrammarText text : texts.keySet()) {
      Rule rule = own(name, text);
      boolean isVisible = !text.equals(user) && (user.form.isLikeAbnf() || !text.text.equals(CORE));
      if (rule != null && !rule.isProse() && isVisible) {
        return rule;
      }
    }
    return null;
  }

  /** Returns the rule of a name, or for null the one with which the first text starts. */
  Rule start(@Nullable String name) {
    GrammarText first = texts.keySet().iterator().next();
    Map<String, Rule> own = requireNonNull(texts.get(first));
    if (name == null) {
      if (own.isEmpty()) {
        throw first.fault(
            0, "this text only adds to other rules; give the one with the start rule first");
      }
      Rule root = first.form == Form.GBNF ? own.get("root") : null;
      return root != null ? root : own.values().iterator().next();
    }
    Rule rule = find(name, first);
    if (rule == null) {
      throw new IllegalArgumentException(
          "the grammar has no rule " + Quote.excerpt(name, 0) + nearest(name));
    }
    return rule;
  }

  /** Returns the end of a message that offers the nearest name. */
  String nearest(String name) {
    List<String> names = new ArrayList<>();
    for (Map<String, Rule> rules : texts.values()) {
      for (Rule rule : rules.values()) {
        names.add(rule.name());
      }
    }
    return Nearest.offer(name, names);
  }

  /**
   * Returns the other ways in which the texts may have been meant, given the rules that the start
   * needs.
   */
  List<Doubt> doubts(List<Rule> needed, boolean isStartGiven, boolean isSpaced) {
    List<Doubt> doubts = new ArrayList<>();
    for (GrammarText text : texts.keySet()) {
      doubts.addAll(text.doubts);
      if (!isSpaced
          && (text.terminalsFrom >= 0 || text.hasPass)
          && needed.get(0).text().equals(text)
          && !needed.get(0).isToken()) {
        doubts.add(
            new Doubt(
                text.about(
                    "this grammar has tokens, which are written with nothing between them; to part them by blanks, give "),
                Doubt.Remedy.BETWEEN));
      }
    }
    Rule start = needed.get(0);
    Collection<Rule> own = requireNonNull(texts.get(start.text())).values();
    long used = needed.stream().filter(rule -> rule.text().equals(start.text())).count();
    if (!isStartGiven
        && (2 * used < own.size() || own.iterator().next().offset() != start.offset())) {
      doubts.add(
          new Doubt(
              "the start rule is "
                  + start.name()
                  + ", which uses "
                  + Quote.count(used)
                  + " of the "
                  + Quote.plural(own.size(), "rule")
                  + "; choose another with ",
              Doubt.Remedy.START));
    }
    return doubts;
  }
}
