/**
 * Reads expressions, globs, patterns and grammars into {@link org.dyck.rule.syntax.Term}s. Not
 * exported.
 */
@NullMarked
package org.dyck.rule.syntax;

import org.jspecify.annotations.NullMarked;
