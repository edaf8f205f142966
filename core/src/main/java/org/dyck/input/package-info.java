/** Reads words, trees and numbers from files, in every format that the command line does. */
@NullMarked
package org.dyck.input;

import org.jspecify.annotations.NullMarked;
