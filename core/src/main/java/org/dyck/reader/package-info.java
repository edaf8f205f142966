/**
 * Cuts files into items. {@link org.dyck.reader.ItemReader} chooses the format once, from the start
 * of a file, and each format has its own reader. Every item, good or bad, comes out once, and no
 * text that a reader has not understood is taken into another item. Not exported.
 */
@NullMarked
package org.dyck.reader;

import org.jspecify.annotations.NullMarked;
