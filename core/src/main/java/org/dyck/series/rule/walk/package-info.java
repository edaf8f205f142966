/** Counts, ranks and samples the words of an automaton beside a height. Not exported. */
@NullMarked
package org.dyck.series.rule.walk;

import org.jspecify.annotations.NullMarked;
