/**
 * Parses, counts, ranks and samples the words of a grammar whose rules call themselves. Not
 * exported.
 */
@NullMarked
package org.dyck.series.rule.grammar;

import org.jspecify.annotations.NullMarked;
