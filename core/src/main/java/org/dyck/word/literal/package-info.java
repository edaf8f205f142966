/** Parses the text of one number, JSON string or RNA structure. Not exported. */
@NullMarked
package org.dyck.word.literal;

import org.jspecify.annotations.NullMarked;
