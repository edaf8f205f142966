/** The way from a series to its recipe, for the folders that come after this one. Not exported. */
@NullMarked
package org.dyck.series.inside;

import org.jspecify.annotations.NullMarked;
