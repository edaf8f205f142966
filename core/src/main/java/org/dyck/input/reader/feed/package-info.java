/** Picks the reader for a file's format, and feeds its items to a command. Not exported. */
@NullMarked
package org.dyck.input.reader.feed;

import org.jspecify.annotations.NullMarked;
