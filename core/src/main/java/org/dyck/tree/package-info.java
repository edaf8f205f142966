/**
 * Trees with named leaves, whose children have no order. {@link org.dyck.series.Families} numbers
 * them, and the unordered trees without names too.
 */
@NullMarked
package org.dyck.tree;

import org.jspecify.annotations.NullMarked;
