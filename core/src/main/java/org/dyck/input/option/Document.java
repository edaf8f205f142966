package org.dyck.input.option;

/**
 * The text of a parameter that the command line takes as a file.
 *
 * @param name the file's name, or nothing if the text was given as it is
 */
public record Document(String name, String text) {}
