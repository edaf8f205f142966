/**
 * One engine that ranks and unranks the words of any walk whose counts have ratios of machine
 * words. A family supplies a {@link org.dyck.series.ranking.Cursor}, and {@link
 * org.dyck.series.ranking.Ranking} chooses among tables, the scan and binary splitting. Not
 * exported.
 *
 * <p>Throughout, the words that go on from a place number w·G₀, where the <i>weight</i> w is a
 * machine word and the <i>state</i> G is a vector of one or two long numbers. A letter skips t·G/q
 * words and leaves the state P·G/q.
 */
@NullMarked
package org.dyck.series.ranking;

import org.jspecify.annotations.NullMarked;
