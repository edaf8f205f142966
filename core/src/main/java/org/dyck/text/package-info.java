/** Text as people type and read it, shared with this project's fronts. Not exported to users. */
@NullMarked
package org.dyck.text;

import org.jspecify.annotations.NullMarked;
