package org.dyck.cli.io;

import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A file that the user has named, or standard input. */
public final class InputFile implements AutoCloseable {
  private static final String STANDARD = "-";

  private final Terminal terminal;
  private final String path;
  private @Nullable Path copy;
  private long position;

  /** Takes a path, or {@code -} for standard input. */
  public InputFile(Terminal terminal, String path) {
    this.terminal = terminal;
    this.path = path;
  }

  /** Returns the name for messages. */
  public String name() {
    return path.equals(STANDARD) ? "<stdin>" : path;
  }

  /** Returns the length in bytes, or 0 if it is not known. */
  public long length() {
    return new File(path.equals(STANDARD) ? "/dev/stdin" : path).length();
  }

  /** Returns the bytes that have been read. */
  public long position() {
    return position;
  }

  /** Refuses a file that cannot be read, with the reason. */
  public InputFile checked() {
    File file = new File(path);
    String reason =
        file.isDirectory()
            ? "it is a folder, and a file is needed"
            : !file.exists()
                ? "there is no such file"
                : file.canRead() ? null : "permission is denied";
    if (reason != null && !path.equals(STANDARD)) {
      throw failure(new IOException(reason));
    }
    return this;
  }

  /**
   * Does some work on the file's bytes. Standard input stays open: its descriptor may be the JVM's.
   */
  public <T> T read(Function<InputStream, T> work) {
    try (InputStream own =
        copy != null
            ? Files.newInputStream(copy)
            : path.equals(STANDARD) ? null : new FileInputStream(path)) {
      InputStream in = own != null ? own : terminal.in();
      position = 0;
      return work.apply(
          new FilterInputStream(in) {
            @Override
            public int read(byte[] bytes, int start, int length) throws IOException {
              int count = super.read(bytes, start, length);
              position += Math.max(0, count);
              return count;
            }
          });
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Lets the file be read twice. A pipe is copied to a temporary file for that. */
  public void keep() {
    if (copy == null && (path.equals(STANDARD) || !new File(path).isFile())) {
      copy = read(this::copied);
    }
  }

  @Override
  public void close() {
    if (copy != null && !copy.toFile().delete()) {
      terminal.report("note: could not delete " + copy);
    }
  }

  private Path copied(InputStream in) {
    try {
      Path temporary = Files.createTempFile("dyck", null);
      temporary.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(temporary)) {
        in.transferTo(out);
      }
      return temporary;
    } catch (IOException e) {
      throw new UncheckedIOException(
          name() + ": cannot be copied to a temporary file: " + e.getMessage(), e);
    }
  }

  private UncheckedIOException failure(IOException e) {
    return new UncheckedIOException(name() + ": cannot be read: " + e.getMessage(), e);
  }
}
