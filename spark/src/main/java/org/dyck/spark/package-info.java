/**
 * Sweeps over all the words or trees of a size on Apache Spark: the data source {@code dyck}, the
 * SQL functions of {@link org.dyck.spark.DyckFunctions}, and the typed {@link
 * org.dyck.spark.Sweep}.
 */
@NullMarked
package org.dyck.spark;

import org.jspecify.annotations.NullMarked;
