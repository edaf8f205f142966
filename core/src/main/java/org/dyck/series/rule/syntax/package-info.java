/**
 * Reads expressions, globs, patterns and grammars into {@link org.dyck.series.rule.syntax.Term}s.
 * Not exported.
 */
@NullMarked
package org.dyck.series.rule.syntax;

import org.jspecify.annotations.NullMarked;
