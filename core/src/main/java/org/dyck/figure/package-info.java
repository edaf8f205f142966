/** The geometry that all pictures share, and its painters for text, SVG and TikZ. Not exported. */
@NullMarked
package org.dyck.figure;

import org.jspecify.annotations.NullMarked;
