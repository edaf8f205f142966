package org.dyck.cli.command;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/**
 * A folder that takes one file for each string, as a fuzzer's corpus. Nothing in it is overwritten.
 */
final class Corpus {
  private final Path folder;
  private final String stem;
  private long files;

  /**
   * Makes the folder if need be, and refuses one that cannot be written or has such files already.
   */
  Corpus(String name, String stem) {
    this.stem = stem;
    try {
      folder = Files.createDirectories(Path.of(name));
      try (DirectoryStream<Path> earlier = Files.newDirectoryStream(folder, stem + "-[0-9]*")) {
        for (Path file : earlier) {
          throw new IllegalArgumentException(
              "--output: "
                  + name
                  + " has "
                  + file.getFileName()
                  + " already, and nothing is overwritten; give another folder");
        }
      }
      Files.delete(Files.createTempFile(folder, ".", ""));
    } catch (FileAlreadyExistsException e) {
      throw new IllegalArgumentException(
          "--output: " + name + " is a file, where a folder is needed", e);
    } catch (IOException | InvalidPathException e) {
      throw new IllegalArgumentException(
          "--output: the folder " + name + " cannot be written" + cause(e), e);
    }
  }

  private static String cause(Exception e) {
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? ": " + failure.getReason()
        : "";
  }

  /** Writes a string in UTF-8, with no line break after it. */
  void add(String text) {
    Path file = folder.resolve(String.format(Locale.ROOT, "%s-%06d", stem, ++files));
    try {
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new IllegalArgumentException("--output: " + file + " cannot be written" + cause(e), e);
    }
  }
}
