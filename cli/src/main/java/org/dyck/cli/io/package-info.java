/** The one input reader, buffered output, messages and progress. Nothing here knows a command. */
@NullMarked
package org.dyck.cli.io;

import org.jspecify.annotations.NullMarked;
