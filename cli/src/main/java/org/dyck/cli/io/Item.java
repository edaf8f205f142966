package org.dyck.cli.io;

import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * One piece of input.
 *
 * @param text the item, cleared of what surrounded it
 * @param tree its word, if it was a Newick tree, which the reader has to parse to find its end
 * @param line its line or argument, from 1
 * @param column where its text starts there, from 1
 */
public record Item(String text, @Nullable DyckWord tree, long line, int column) {}
