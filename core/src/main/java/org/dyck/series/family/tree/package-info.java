/** The families of trees whose children have no order, each with its counting. Not exported. */
@NullMarked
package org.dyck.series.family.tree;

import org.jspecify.annotations.NullMarked;
