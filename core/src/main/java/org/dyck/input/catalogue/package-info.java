/**
 * The table of families, and how each one's items are read and written. The command line, the page
 * and the Spark module all choose a family here, so that they agree.
 */
@NullMarked
package org.dyck.input.catalogue;

import org.jspecify.annotations.NullMarked;
