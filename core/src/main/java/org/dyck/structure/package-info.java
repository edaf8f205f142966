/**
 * What a Dyck word stands for.
 *
 * <ul>
 *   <li>{@link org.dyck.structure.Trees}: your own tree types, to and from words.
 *   <li>{@link org.dyck.structure.Bijection}: permutations, partitions, triangulations and more.
 *   <li>{@link org.dyck.structure.Statistic}: area, bounce and the like, and their distributions.
 *   <li>{@link org.dyck.structure.WordMap}: reversal, zeta, canonical forms of unordered trees.
 * </ul>
 *
 * <p>Conventions are those of SageMath. Nothing here recurses on a word's depth.
 */
@NullMarked
package org.dyck.structure;

import org.jspecify.annotations.NullMarked;
