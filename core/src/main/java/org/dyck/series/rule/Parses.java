package org.dyck.series.rule;

import org.dyck.series.rule.grammar.Network;
import org.dyck.series.rule.syntax.RuleGraph;
import org.dyck.series.rule.walk.Symbols;

/**
 * The parses of a series that is no walk, before its letters are watched.
 *
 * @param network reads the symbols, and any marks of {@link RuleGraph#marking}
 */
public record Parses(Network network, Symbols symbols) {}
