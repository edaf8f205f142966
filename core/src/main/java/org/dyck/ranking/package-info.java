/**
 * The rank and unrank algorithms for Dyck words, all in open-first order. {@link
 * org.dyck.ranking.Ranking} chooses among them. Not exported.
 *
 * <p>Throughout, r letters are left, k of them opening brackets, at height h = r − 2k. Of the words
 * that go on from there, the share that opens next is k(h + 2) / r(h + 1).
 */
@NullMarked
package org.dyck.ranking;

import org.jspecify.annotations.NullMarked;
