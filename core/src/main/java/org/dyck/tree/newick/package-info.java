/** Parses and writes the text of one tree. Not exported. */
@NullMarked
package org.dyck.tree.newick;

import org.jspecify.annotations.NullMarked;
