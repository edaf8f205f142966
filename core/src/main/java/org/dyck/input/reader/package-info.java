/**
 * What the readers of all formats share: lines, cells and items. Each format has its own reader in
 * a package below this one. Every item, good or bad, comes out once, and no text that a reader has
 * not understood is taken into another item. Not exported.
 */
@NullMarked
package org.dyck.input.reader;

import org.jspecify.annotations.NullMarked;
