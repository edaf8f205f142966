package org.dyck.series.rule.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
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
  /** A grammar as the user has given it, with a name for messages, which may be empty. */
  public record Source(String name, String text) {}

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
      define(parse(source, hasRoot), additions);
    }
    define(parse(new Source("", CORE), GrammarText.Form.ABNF), additions);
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
   * GBNF and the W3C's form look alike. A grammar in GBNF has the rule root, so that decides which
   * is tried first.
   */
  private static List<Rule> parse(Source source, boolean hasRoot) {
    if (!isEbnf(source.text)) {
      return parse(source, GrammarText.Form.ABNF);
    }
    try {
      return parse(source, hasRoot ? GrammarText.Form.GBNF : GrammarText.Form.EBNF);
    } catch (MalformedWordException first) {
      try {
        return parse(source, hasRoot ? GrammarText.Form.EBNF : GrammarText.Form.GBNF);
      } catch (MalformedWordException second) {
        throw second.position() > first.position() ? second : first;
      }
    }
  }

  /** Whether the first rule has {@code ::=} after a bare name. */
  private static boolean isEbnf(String text) {
    GrammarText abnf = new GrammarText("", text, GrammarText.Form.ABNF);
    abnf.skip();
    int sign = text.indexOf('=', abnf.at);
    boolean startsWithComment = abnf.peek() == '#' || text.startsWith("/*", abnf.at);
    return abnf.peek() != '<'
        && (startsWithComment ? text.contains("::=") : text.startsWith("::=", sign - 2));
  }

  private static List<Rule> parse(Source source, GrammarText.Form form) {
    GrammarText text = new GrammarText(source.name, source.text, form);
    List<Rule> rules =
        form == GrammarText.Form.ABNF ? new AbnfParser(text).rules : new EbnfParser(text).rules;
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
                + (text.form == GrammarText.Form.ABNF
                    ? ", as names match in any case; to add alternatives, write =/"
                    : ""));
      }
    }
  }

  /** Returns the rule that a name means in a text, or null. Prose gives way to a real rule. */
  @Nullable Rule find(String name, GrammarText user) {
    Rule own = requireNonNull(texts.get(user)).get(user.key(name));
    if (own != null && !own.isProse()) {
      return own;
    }
    for (Map.Entry<GrammarText, Map<String, Rule>> entry : texts.entrySet()) {
      GrammarText text = entry.getKey();
      Rule other = entry.getValue().get(text.key(name));
      boolean visible = user.form == GrammarText.Form.ABNF || !text.text.equals(CORE);
      if (other != null && !other.isProse() && visible) {
        return other;
      }
    }
    return own;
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
      Rule root = first.form == GrammarText.Form.GBNF ? own.get("root") : null;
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
}
