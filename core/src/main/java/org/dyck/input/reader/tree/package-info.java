/** The readers of Newick, NEXUS and TNT files. Not exported. */
@NullMarked
package org.dyck.input.reader.tree;

import org.jspecify.annotations.NullMarked;
