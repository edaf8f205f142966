/**
 * Immutable, packed, validated words.
 *
 * <p>The <i>size</i> of a word is its number of pairs, and its <i>length</i> is twice that. An
 * <i>offset</i> counts letters from 0, as Java does. A <i>position</i> counts them from 1, as the
 * paper and error messages do.
 */
@NullMarked
package org.dyck.word;

import org.jspecify.annotations.NullMarked;
