/** Threads, progress and cancellation, with the seam that the browser replaces. Not exported. */
@NullMarked
package org.dyck.base.work;

import org.jspecify.annotations.NullMarked;
