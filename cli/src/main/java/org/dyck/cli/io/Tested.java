package org.dyck.cli.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.dyck.base.text.Quote;
import org.dyck.input.option.Problem;

/**
 * A program under test. It is started with no shell, once for each string, and says by its exit
 * status whether it accepts that. Safe to share between threads. Closing it, or ending the JVM,
 * leaves no process and no file behind.
 */
public final class Tested implements AutoCloseable {
  /** The argument that stands for a file with the string. */
  public static final String FILE = "{}";

  /** Each process gets this variable, by which its orphans can be found. */
  private static final String TAG = "DYCK_CASES_RUN";

  private static final int FLOOD_BYTES = 1 << 20;
  private static final int KEPT_BYTES = 200;

  /** Java reports a signal as an exit status of this plus its number, as a shell does. */
  private static final int SIGNALLED = 128;

  private static final int LAST_SIGNAL = 64;

  /** What a run comes to. */
  public enum Outcome {
    ACCEPTS,
    REJECTS,
    CRASHES,
    HANGS
  }

  private final List<String> command;
  private final long timeoutMillis;
  private final Path folder;
  private final Set<Process> running = ConcurrentHashMap.newKeySet();
  private final ReadWriteLock starting = new ReentrantReadWriteLock();
  private final AtomicLong files = new AtomicLong();
  private final Thread hook = new Thread(this::stop);
  private final ExecutorService readers = Executors.newCachedThreadPool();
  private boolean isClosed;
  private volatile boolean hasFlooded;
  private volatile String said = "";

  private Tested(List<String> command, long timeoutMillis, Path folder) {
    this.command = command;
    this.timeoutMillis = timeoutMillis;
    this.folder = folder;
  }

  /** Takes the program with its arguments. */
  public static Tested of(List<String> command, long timeoutMillis) {
    try {
      Tested tested = new Tested(command, timeoutMillis, Files.createTempDirectory("dyck-cases-"));
      Runtime.getRuntime().addShutdownHook(tested.hook);
      return tested;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot make a folder for the cases: " + e.getMessage(), e);
    }
  }

  /** Returns whether a run has written over a megabyte. All output is dropped. */
  public boolean hasFlooded() {
    return hasFlooded;
  }

  /** Returns the start of the first line that some run has written, or nothing. */
  public String said() {
    return said;
  }

  /** Runs the program on a string. Its input is a file, so it need not read that. */
  public Outcome run(String text) {
    Path file = folder.resolve("case-" + files.incrementAndGet());
    Process process = start(text, file);
    try {
      readers.execute(() -> drain(process.getInputStream()));
      if (!process.waitFor(timeoutMillis, TimeUnit.MILLISECONDS)) {
        return Outcome.HANGS;
      }
      int status = process.exitValue();
      return status == 0
          ? Outcome.ACCEPTS
          : status > SIGNALLED && status <= SIGNALLED + LAST_SIGNAL
              ? Outcome.CRASHES
              : Outcome.REJECTS;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the thread was interrupted");
    } finally {
      kill(process);
      running.remove(process);
      delete(file);
    }
  }

  private Process start(String text, Path file) {
    starting.readLock().lock();
    try {
      if (isClosed) {
        throw new Output.ClosedPipeException();
      }
      Files.writeString(file, text);
      ProcessBuilder builder =
          new ProcessBuilder(
              command.stream().map(word -> word.equals(FILE) ? file.toString() : word).toList());
      builder.redirectErrorStream(true).environment().put(TAG, folder.toString());
      Process process =
          (command.contains(FILE) ? builder : builder.redirectInput(file.toFile())).start();
      running.add(process);
      process.getOutputStream().close();
      return process;
    } catch (IOException e) {
      String cause = String.valueOf((e.getCause() != null ? e.getCause() : e).getMessage());
      throw Problem.usage(
          "--test: the program "
              + Quote.excerpt(command.get(0), 0)
              + " cannot be started: "
              + cause.replaceFirst("^(Exec failed, )?error[=:] ?\\d+,? ", ""));
    } finally {
      starting.readLock().unlock();
    }
  }

  private void drain(InputStream output) {
    try (output) {
      byte[] first = output.readNBytes(KEPT_BYTES);
      if (said.isEmpty()) {
        said = new String(first, StandardCharsets.UTF_8).lines().findFirst().orElse("");
      }
      if (first.length == KEPT_BYTES && output.readNBytes(FLOOD_BYTES).length == FLOOD_BYTES) {
        hasFlooded = true;
        output.transferTo(OutputStream.nullOutputStream());
      }
    } catch (IOException e) {
      // The process has been ended, and its output with it.
    }
  }

  private static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  /** Where the system shows a process's variables, this finds those that a run has left behind. */
  private boolean isOrphan(ProcessHandle process) {
    try {
      byte[] variables =
          Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "environ"));
      return new String(variables, StandardCharsets.UTF_8).contains(TAG + "=" + folder + "\0");
    } catch (IOException e) {
      return false;
    }
  }

  private static void delete(Path path) {
    File[] inside = path.toFile().listFiles();
    for (int i = 0; inside != null && !Files.isSymbolicLink(path) && i < inside.length; i++) {
      delete(inside[i].toPath());
    }
    try {
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // It is tried again with the whole folder.
    }
  }

  private void stop() {
    starting.writeLock().lock();
    try {
      isClosed = true;
      running.forEach(Tested::kill);
      ProcessHandle.allProcesses().filter(this::isOrphan).forEach(ProcessHandle::destroyForcibly);
      delete(folder);
    } finally {
      starting.writeLock().unlock();
    }
  }

  @Override
  public void close() {
    stop();
    readers.shutdownNow();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is ending, and the hook has run.
    }
  }
}
