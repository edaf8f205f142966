/** Trees in flat arrays, and their canonical forms. Nothing here recurses. Not exported. */
@NullMarked
package org.dyck.tree.nodes;

import org.jspecify.annotations.NullMarked;
