/**
 * Pictures and tables, as terminal text, SVG and TikZ.
 *
 * <p>{@link org.dyck.picture.Picture} draws words, jumps and wedges. {@link org.dyck.picture.Table}
 * lays out the triangle and the coefficient matrix. The look may improve between releases.
 */
@NullMarked
package org.dyck.picture;

import org.jspecify.annotations.NullMarked;
