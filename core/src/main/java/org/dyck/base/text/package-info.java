/** Text as people type and read it, shared with this project's fronts. Not exported to users. */
@NullMarked
package org.dyck.base.text;

import org.jspecify.annotations.NullMarked;
