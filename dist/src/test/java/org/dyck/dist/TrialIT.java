package org.dyck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The installed {@code cases --test} copes with programs that misbehave. */
@EnabledOnOs(OS.LINUX)
class TrialIT {
  private static Installation dyck;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    dyck = new Installation(folder);
  }

  /** Job control keeps a command in the background from ignoring the signal. */
  @Test
  void anInterruptLeavesNoProcessAndNoFile() throws Exception {
    String script =
        """
        set -m; mkdir scratch
        JAVA_OPTS=-Djava.io.tmpdir=scratch dyck cases --regex '[ab]c' --test -- \\
          sh -c 'trap "" INT; sleep 99 & echo $! >>sleepers; wait' &
        until [ -s sleepers ]; do sleep 0.1; done
        ls scratch | wc -l; kill -INT $!; wait $!; echo $?; ls scratch | wc -l
        for pid in $(cat sleepers); do grep -sa sleep /proc/$pid/cmdline; done
        """;
    assertThat(dyck.run(script).out()).isEqualTo("1\n130\n0\n");
  }

  @Test
  void aFloodACrashAndAnUnreadInputAreReported() throws Exception {
    assertThat(dyck.run("dyck cases --regex a --test -- head -c 3000000 /dev/zero").err())
        .contains("flooded its output", "may never read its input");
    Installation.Result crash =
        dyck.run(
            "dyck cases --regex 'a;b' --test -- sh -c 'grep -qxz \"a;b\" \"$0\" && kill -9 $$' {}");
    assertThat(crash.status()).isOne();
    assertThat(crash.out()).contains("crashes\t\"a;b\"\n");
  }

  @Test
  void aNearMissOfTenThousandLettersIsShrunkInASmallHeap() throws Exception {
    String source =
        """
        class Shrink {
          public static void main(String[] args) {
            var cases = org.dyck.cases.Cases.of(org.dyck.series.Families.regex("[a-z]+(,[a-z]+)*"));
            String word = "ab,".repeat(1666) + "q" + "xy,".repeat(1666) + "zzz";
            System.out.print(cases.shrink(word, text -> text.contains("q")));
            System.out.print(cases.shrink(word + "\\n", text -> text.matches(".*q.*\\n")));
          }
        }
        """;
    assertThat(
            dyck.run(
                "cat >Shrink.java <<'.'\n"
                    + source
                    + ".\n\"$JAVA_HOME/bin/java\" -Xmx256m -cp '"
                    + dyck.home
                    + "/lib/dyck.jar' Shrink.java"))
        .isEqualTo(new Installation.Result(0, "qq\n", ""));
  }
}
