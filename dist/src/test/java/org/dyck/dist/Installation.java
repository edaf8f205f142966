package org.dyck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * The built archive, unpacked outside the checkout under a name with a space, and linked onto a
 * PATH.
 */
final class Installation {
  record Result(int status, String out, String err) {}

  final Path home;
  private final Path folder;

  Installation(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    home = Files.createDirectory(folder.resolve("my programs"));
    Result unpacked =
        run(
            "tar -xzf '"
                + System.getProperty("archive")
                + "' -C '"
                + home
                + "' --strip-components 1");
    assertThat(unpacked.status()).as(unpacked.err()).isZero();
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("links")).resolve("dyck"),
        Path.of("../my programs/bin/dyck"));
    // The first command starts to make the archive of classes, which shortens all the others.
    Result archived = run("dyck word 1 && " + untilArchived("$XDG_CACHE_HOME", 1));
    assertThat(archived.status()).as(archived.err()).isZero();
  }

  /** Skips the calling test, with a message, unless a script succeeds. If CI is true, it must. */
  void need(String what, String probe) throws IOException, InterruptedException {
    Result result = run(probe);
    if (result.status() != 0) {
      assertThat(System.getenv("CI"))
          .as("CI, without %s: %s", what, result.err())
          .isNotEqualTo("true");
      System.err.println("Skipped a test: it needs " + what + ".");
    }
    assumeTrue(result.status() == 0, "needs " + what);
  }

  /** Runs a shell script in the folder, with no standard input. */
  Result run(String script) throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", script)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .merge(
            "PATH",
            folder.resolve("links").toString(),
            (path, links) -> links + File.pathSeparator + path);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    Process process = builder.start();
    process.getOutputStream().close();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("%s ends", script).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
  }

  /**
   * Returns a script that waits until a cache folder holds so many finished archives of classes.
   */
  static String untilArchived(String cache, int archives) {
    return "until [ $(ls \""
        + cache
        + "\"/dyck/*/made 2>/dev/null | wc -l) = "
        + archives
        + " ]; do sleep 0.1; done";
  }
}
