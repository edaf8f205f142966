/**
 * Words, trees and numbers to and from text, as people write them.
 *
 * <ul>
 *   <li>{@link org.dyck.notation.Notation}: every way to write a Dyck word on one line.
 *   <li>{@link org.dyck.notation.Newick}: tree files, and leaf labels.
 *   <li>{@link org.dyck.notation.DotBracket}: RNA structures as Motzkin words.
 *   <li>{@link org.dyck.notation.Letters}: typed words of any other family.
 *   <li>{@link org.dyck.notation.Numerals}: indices and ranks with millions of digits.
 * </ul>
 *
 * <p>Reading and writing take linear time, or quasi-linear for decimal text, at any depth.
 */
@NullMarked
package org.dyck.notation;

import org.jspecify.annotations.NullMarked;
