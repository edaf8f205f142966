/** The readers of Newick, NEXUS and TNT files. Not exported. */
@NullMarked
package org.dyck.reader.tree;

import org.jspecify.annotations.NullMarked;
