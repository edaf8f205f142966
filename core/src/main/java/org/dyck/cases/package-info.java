/**
 * Test strings from a rule: valid ones that use all its parts, near misses, and shrinking. Start
 * with {@link org.dyck.cases.Cases}.
 */
@NullMarked
package org.dyck.cases;

import org.jspecify.annotations.NullMarked;
