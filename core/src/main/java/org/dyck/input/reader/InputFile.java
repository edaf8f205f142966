package org.dyck.input.reader;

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
public final class InputFile implements ItemFile, AutoCloseable {
  private static final String STANDARD = "-";

  private final InputStream standard;
  private final String path;

  /** Where the bytes are, if not at the path: in any file system, or in a temporary copy. */
  private @Nullable Path source;

  private @Nullable Path copy;
  private long position;
  private long length;

  /** Takes a path, or {@code -} for standard input. */
  public InputFile(String path, InputStream standard) {
    this.standard = standard;
    this.path = path;
  }

  /** Takes a file of any file system. */
  public InputFile(Path file) {
    this(file.toString(), InputStream.nullInputStream());
    source = file;
  }

  @Override
  public String name() {
    return path.equals(STANDARD) ? "<stdin>" : path;
  }

  @Override
  public double shareRead() {
    return length == 0 ? 0 : (double) position / (double) length;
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

  /** Standard input stays open: its descriptor may be the JVM's. */
  @Override
  public <T> T read(Function<InputStream, T> work) {
    try (InputStream own =
        source != null
            ? Files.newInputStream(source)
            : path.equals(STANDARD) ? null : new FileInputStream(path)) {
      InputStream in = own != null ? own : standard;
      position = 0;
      length = new File(path.equals(STANDARD) ? "/dev/stdin" : path).length();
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

  /** A pipe is copied to a temporary file. */
  @Override
  public void keep() {
    if (source != null
        ? !Files.isRegularFile(source)
        : path.equals(STANDARD) || !new File(path).isFile()) {
      copy = read(this::copied);
      source = copy;
    }
  }

  @Override
  public void close() {
    if (copy != null && !copy.toFile().delete()) {
      throw new UncheckedIOException(
          "the temporary file " + copy + " cannot be deleted", new IOException());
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
