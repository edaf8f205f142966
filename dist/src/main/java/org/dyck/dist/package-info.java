/** Writes the files that the archive holds besides the program. */
@NullMarked
package org.dyck.dist;

import org.jspecify.annotations.NullMarked;
