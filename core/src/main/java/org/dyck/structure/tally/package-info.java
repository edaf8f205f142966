/** Each statistic's definition, and the engines that count Dyck words by them. Not exported. */
@NullMarked
package org.dyck.structure.tally;

import org.jspecify.annotations.NullMarked;
