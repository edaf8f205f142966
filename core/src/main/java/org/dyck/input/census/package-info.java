/** Counts how often each item of some files occurs. Not exported. */
@NullMarked
package org.dyck.input.census;

import org.jspecify.annotations.NullMarked;
