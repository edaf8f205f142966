/**
 * Series that the user states by a rule: a regular expression, a glob or a grammar. Not exported.
 *
 * <p>Each parser gives a {@link org.dyck.family.rule.Term}, and every term becomes a minimal {@link
 * org.dyck.family.rule.Automaton}. The words of an automaton are counted on a {@link
 * org.dyck.family.rule.Lattice}. A grammar whose rules embed themselves becomes a {@link
 * org.dyck.family.rule.Network} of automata, whose words are counted by power series.
 */
@NullMarked
package org.dyck.family.rule;

import org.jspecify.annotations.NullMarked;
