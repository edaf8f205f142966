/**
 * The families that come with the library, one class each, behind the one interface {@link
 * org.dyck.family.Numbering}. Not exported.
 */
@NullMarked
package org.dyck.family;

import org.jspecify.annotations.NullMarked;
