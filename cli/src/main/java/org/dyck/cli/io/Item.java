package org.dyck.cli.io;

import org.dyck.word.DyckWord;
import org.jspecify.annotations.Nullable;

/**
 * One piece of input.
 *
 * @param text the item, cleared of what surrounded it
 * @param word its word, if the reader has had to parse it to know what it is
 * @param line its line or argument, from 1
 * @param column where its text starts there, from 1
 */
public record Item(String text, @Nullable DyckWord word, long line, int column) {}
