/** What the words of a walk and those of a grammar share. Not exported. */
@NullMarked
package org.dyck.series.rule.words;

import org.jspecify.annotations.NullMarked;
