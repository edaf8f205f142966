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
    // Most of these tests' time is the JVM's start, which an archive of classes shortens.
    // Java 17 cannot archive lambdas for picocli's interfaces, whose class files are too old.
    Result archived =
        run(
            "JAVA_OPTS=-XX:DumpLoadedClassList=classes.txt dyck census --rooted '(a,b);'"
                + " && sed -i '/^@lambda-proxy.*picocli/d' classes.txt"
                + " && \"$JAVA_HOME/bin/java\" -Xshare:dump -XX:SharedClassListFile=classes.txt"
                + " -XX:SharedArchiveFile=classes.jsa -cp \"$PWD/my programs/lib/dyck.jar\"");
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
    if (Files.exists(folder.resolve("classes.jsa"))) {
      builder.environment().put("DYCK_CLASSES", folder.resolve("classes.jsa").toString());
    }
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
}
