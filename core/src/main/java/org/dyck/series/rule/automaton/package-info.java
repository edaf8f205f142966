/** Makes a term into a minimal deterministic automaton. Not exported. */
@NullMarked
package org.dyck.series.rule.automaton;

import org.jspecify.annotations.NullMarked;
