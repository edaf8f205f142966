/**
 * Series that the user states or narrows by rules. Each parser of {@code syntax} gives a term, and
 * every term becomes a minimal automaton. An automaton beside a height is a walk, and a grammar
 * whose rules call themselves is a network of automata. This package picks between the two. Not
 * exported.
 */
@NullMarked
package org.dyck.series.rule;

import org.jspecify.annotations.NullMarked;
