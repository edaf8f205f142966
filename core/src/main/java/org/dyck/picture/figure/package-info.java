/** The geometry that all pictures share, and its painters for text, SVG and TikZ. Not exported. */
@NullMarked
package org.dyck.picture.figure;

import org.jspecify.annotations.NullMarked;
