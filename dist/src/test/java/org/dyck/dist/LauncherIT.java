package org.dyck.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.dyck.dist.Installation.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The launcher's archive of classes: commands start from it, and are right and silent without it.
 */
@EnabledOnOs(OS.LINUX)
@EnabledIfSystemProperty(named = "dyck.long", matches = "true")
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
  void damageThatKeepsTheTimeIsSeen() throws Exception {
    String script =
        "export XDG_CACHE_HOME=$PWD/rotten; cp -a cache rotten; for d in rotten/dyck/*; do chmod u+w $d/classes.jsa;"
            + " dd if=/dev/urandom of=$d/classes.jsa bs=4096 seek=1 count=3000 conv=notrunc 2>/dev/null; touch -r $d/dyck.jar $d/classes.jsa; done; dyck word 1329";
    assertThat(dyck.run(script)).isEqualTo(ANSWER);
  }

  @Test
  void anUpdateThatKeepsTheFilesNumberAndTimeIsSeen() throws Exception {
    String script =
        "export XDG_CACHE_HOME=$PWD/updated DYCK_JAR=$PWD/own.jar; cp -p cache/dyck/*/dyck.jar own.jar; dyck word 1 >/dev/null; "
            + Installation.untilArchived("updated", 1)
            + "; mkdir -p org/dyck/cli; echo 9.9.9 >org/dyck/cli/version.txt; cp own.jar new.jar; \"$JAVA_HOME/bin/jar\" -uf new.jar org;"
            + " touch -r own.jar new.jar; cp -p new.jar own.jar; dyck --version";
    assertThat(dyck.run(script).out()).isEqualTo("dyck 9.9.9\n");
  }

  @Test
  void aRelativeCacheFolderIsIgnored() throws Exception {
    String script =
        "mkdir elsewhere; export HOME=$PWD/elsewhere XDG_CACHE_HOME=./relative; dyck word 1329; "
            + Installation.untilArchived("elsewhere/.cache", 1)
            + "; ! test -e relative";
    assertThat(dyck.run(script)).isEqualTo(ANSWER);
  }

  @Test
  void aJavaWithoutTheSecondCompilerRuns() throws Exception {
    String script =
        "mkdir -p zero/bin; printf '#!/bin/sh\\ncase \"$*\" in *FreqInlineSize*) exit 1; esac\\nexec \"%s/bin/java\" \"$@\"\\n' \"$JAVA_HOME\" >zero/bin/java;"
            + " chmod +x zero/bin/java; export JAVA_HOME=$PWD/zero XDG_CACHE_HOME=$PWD/zeros; dyck word 1329 >/dev/null && "
            + Installation.untilArchived("zeros", 1)
            + "; dyck word 1329";
    assertThat(dyck.run(script)).isEqualTo(ANSWER);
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
