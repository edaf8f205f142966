/** The readers of the files that RNA programs write. Not exported. */
@NullMarked
package org.dyck.input.reader.rna;

import org.jspecify.annotations.NullMarked;
