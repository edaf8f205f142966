/** The worker behind the browser page, and the two helpers that build it. */
@NullMarked
package org.dyck.web;

import org.jspecify.annotations.NullMarked;
