/**
 * Numbers words and gets them back.
 *
 * <h2>Which class to pick</h2>
 *
 * <ul>
 *   <li>{@link org.dyck.series.DyckSeries}: Dyck words, and so ordered trees, of any size.
 *   <li>{@link org.dyck.series.PackedRange}: up to 32 pairs in a {@code long}, for inner loops.
 *   <li>{@link org.dyck.series.Families}: other words, and trees whose children have no order, with
 *       or without names and a root.
 *   <li>{@link org.dyck.series.Family}: a family of your own.
 *   <li>{@link org.dyck.series.Axioms}: whether a sequence is a lexicographic series at all.
 * </ul>
 *
 * <h2>Terms</h2>
 *
 * <p>A <i>series</i> holds all the words of a family, by size and then alphabetically or, for
 * trees, as their family says, and a <i>range</i> those of one size. A word's <i>index</i> is its
 * place in the series and its <i>relative index</i> its place in the range, both from 1. Its
 * <i>rank</i> is the number of words before it in the range, from 0. The empty word has rank 0 but
 * no index.
 *
 * <h2>Threads</h2>
 *
 * <p>Series and ranges are immutable and safe to share. Long words use the fork-join pool that the
 * caller runs in, or else the common pool. An interrupted computation throws {@link
 * java.util.concurrent.CancellationException} and leaves the thread's interrupt flag set.
 */
@NullMarked
package org.dyck.series;

import org.jspecify.annotations.NullMarked;
