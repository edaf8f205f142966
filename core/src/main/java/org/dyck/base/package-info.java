/**
 * What everything else stands on, with nothing about words or trees: {@code text}, {@code work}
 * (threads, caches and progress), {@code arithmetic} on long integers, and {@code algebra}. Start
 * with {@link org.dyck.base.algebra.Polynomial}.
 */
@NullMarked
package org.dyck.base;

import org.jspecify.annotations.NullMarked;
