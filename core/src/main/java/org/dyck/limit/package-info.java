/**
 * Tells a request that is too large from one that is wrong.
 *
 * @since 1.2
 */
@NullMarked
package org.dyck.limit;

import org.jspecify.annotations.NullMarked;
