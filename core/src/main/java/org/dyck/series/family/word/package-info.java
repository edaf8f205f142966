/** The families of words, each with its counting. Not exported. */
@NullMarked
package org.dyck.series.family.word;

import org.jspecify.annotations.NullMarked;
