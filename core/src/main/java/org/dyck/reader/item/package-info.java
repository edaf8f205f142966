/**
 * The grammars of one tree and of one RNA structure, for notations and files alike. Not exported.
 */
@NullMarked
package org.dyck.reader.item;

import org.jspecify.annotations.NullMarked;
