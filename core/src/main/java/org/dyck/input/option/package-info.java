/** What a user can ask for, as values that every front reads. Not exported. */
@NullMarked
package org.dyck.input.option;

import org.jspecify.annotations.NullMarked;
