package org.dyck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.dyck.dist.Installation.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The launcher's archive of classes: commands start from it, and are right and silent without it.
 */
@EnabledOnOs(OS.LINUX)
class LauncherIT {
  private static final Result ANSWER = new Result(0, "(()(())(()()))()\n", "");

  /** Prints 1 if the entry point comes from an archive, and otherwise 0. */
  private static final String IS_ARCHIVED =
      "JAVA_OPTS=-Xlog:class+load:file=loaded dyck word 1 >/dev/null; grep -c 'cli.Main source: shared' loaded";

  private static Installation dyck;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    dyck = new Installation(folder);
  }

  @Test
  void commandsStartFromTheArchive() throws Exception {
    assertThat(dyck.run(IS_ARCHIVED).out()).isEqualTo("1\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unset XDG_CACHE_HOME HOME",
        "unset XDG_CACHE_HOME; HOME=$PWD/no/home",
        "XDG_CACHE_HOME=/proc/self",
        "touch file; XDG_CACHE_HOME=$PWD/file"
      })
  void aCacheFolderThatIsMissingOrReadOnlyIsNoMatter(String setting) throws Exception {
    assertThat(dyck.run(setting + "; dyck word 1329")).isEqualTo(ANSWER);
  }

  @Test
  void anotherUsersArchiveIsNotUsed() throws Exception {
    assumeTrue(
        dyck.run("cp -a cache theirs && chown -R 54321 theirs").status() == 0,
        "needs the right to give files away");
    String theirs = "export XDG_CACHE_HOME=$PWD/theirs; ";
    assertThat(dyck.run(theirs + "dyck word 1329")).isEqualTo(ANSWER);
    assertThat(dyck.run(theirs + IS_ARCHIVED).out()).isEqualTo("0\n");
  }

  @Test
  void aDamagedArchiveIsMadeAgain() throws Exception {
    String damaged = "export XDG_CACHE_HOME=$PWD/damaged; ";
    assertThat(
            dyck.run(
                    "cp -a cache damaged; cd damaged/dyck/*; chmod u+w classes.jsa; "
                        + " dd if=/dev/urandom of=classes.jsa bs=4096 seek=1 count=3000 conv=notrunc")
                .status())
        .isZero();
    assertThat(dyck.run(damaged + "dyck word 1329")).isEqualTo(ANSWER);
    String mended =
        "d=$(echo cache/dyck/*); d=damaged${d#cache};"
            + " until [ -e $d/made ] && [ ! $d/classes.jsa -nt $d/made ]; do sleep 0.1; done; ";
    assertThat(dyck.run(damaged + mended + IS_ARCHIVED).out()).isEqualTo("1\n");
  }

  @Test
  void twoFirstRunsMakeOneArchiveAndAnotherJavaItsOwn() throws Exception {
    String fresh = "export XDG_CACHE_HOME=$PWD/fresh; ";
    assertThat(
            dyck.run(
                fresh
                    + "dyck word 1329 | dyck index; "
                    + Installation.untilArchived("fresh", 1)
                    + "; "
                    + IS_ARCHIVED))
        .isEqualTo(new Result(0, "1329\n1\n", ""));
    String other =
        "mkdir -p other/bin; printf '#!/bin/sh\\nexec \"%s/bin/java\" \"$@\"\\n' \"$JAVA_HOME\" >other/bin/java;"
            + " chmod +x other/bin/java; JAVA_HOME=$PWD/other; ";
    assertThat(
            dyck.run(fresh + other + "dyck word 1329; " + Installation.untilArchived("fresh", 2)))
        .isEqualTo(ANSWER);
  }
}
