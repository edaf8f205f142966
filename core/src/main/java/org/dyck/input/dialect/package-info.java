/**
 * Turns a family's items into text and back, in the notations that a user has asked for. Not
 * exported.
 */
@NullMarked
package org.dyck.input.dialect;

import org.jspecify.annotations.NullMarked;
