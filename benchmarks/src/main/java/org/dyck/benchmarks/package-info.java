/**
 * The benchmarks behind {@code docs/performance.md}, and the program that runs and reports them.
 */
@NullMarked
package org.dyck.benchmarks;

import org.jspecify.annotations.NullMarked;
