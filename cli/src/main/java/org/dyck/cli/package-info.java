/**
 * The {@code dyck} program: starts a command, and turns its failures into messages and a status.
 */
@NullMarked
package org.dyck.cli;

import org.jspecify.annotations.NullMarked;
