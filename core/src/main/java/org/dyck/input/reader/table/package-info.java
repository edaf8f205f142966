/** The readers of tables and of lists of names. Not exported. */
@NullMarked
package org.dyck.input.reader.table;

import org.jspecify.annotations.NullMarked;
