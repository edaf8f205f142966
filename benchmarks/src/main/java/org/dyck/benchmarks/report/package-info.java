/** Runs the benchmarks beside their baselines, and writes the manual's tables and plot. */
@NullMarked
package org.dyck.benchmarks.report;

import org.jspecify.annotations.NullMarked;
