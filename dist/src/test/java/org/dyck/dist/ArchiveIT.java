package org.dyck.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.dyck.dist.Installation.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The installed program as a process: its files, its heap, its pipes and its signals. */
@EnabledOnOs(OS.LINUX)
class ArchiveIT {
  private static Installation dyck;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    dyck = new Installation(folder);
  }

  @Test
  void runsThroughALinkFromAPathWithASpaceAndAsAJar() throws Exception {
    assertThat(
            dyck.run(
                "dyck index '((()(()())))'; 'my programs/bin/dyck' word 1329; \"$JAVA_HOME/bin/java\" -jar 'my programs/lib/dyck.jar' count -n 6"))
        .isEqualTo(new Result(0, "86\n(()(())(()()))()\n132\n", ""));
  }

  @Test
  void holdsThePageTheManualAndWorkingCompletion() throws Exception {
    assertThat(dyck.home.resolve("bin/dyck.cmd")).content().contains("dyck.jar");
    assertThat(dyck.home.resolve("dyck.html")).content(UTF_8).contains("<title>dyck");
    assertThat(dyck.home.resolve("share/man/man1/dyck.1"))
        .content()
        .contains(".SS dyck wedge", "\\-\\-keep\\-going");
    String complete =
        ". 'my programs/share/bash-completion/completions/dyck'; COMP_LINE='dyck tr'; COMP_WORDS=(dyck tr); COMP_CWORD=1;"
            + " _complete_dyck; echo \"${COMPREPLY[@]}\"";
    assertThat(dyck.run(complete).out()).isEqualTo("triangle\n");
  }

  @ParameterizedTest
  @CsvSource({"C,en", "de_DE.UTF-8,de", "tr_TR.UTF-8,tr"})
  void localesChangeNothingAndAClosedPipeIsQuiet(String locale, String language) throws Exception {
    String script =
        "{ export LC_ALL="
            + locale
            + "; } 2>/dev/null; export JAVA_OPTS=-Duser.language="
            + language
            + "; set -o pipefail;"
            + " dyck list -n 30 | head -1 | wc -c && dyck list -n 3000 | head -1 | wc -c && dyck tally -n 1 --by initial-rises --json"
            + " && dyck index $'\\xef\\xbc\\x88\\xef\\xbc\\x89' && dyck draw --format svg '()' | grep -c 'r=\"3.5\"'";
    Result result = dyck.run(script);
    assertThat(result.out()).isEqualTo("61\n6001\n{\"initial-rises\":1,\"count\":\"1\"}\n1\n3\n");
    assertThat(result.err()).doesNotContain("dyck:");
    assertThat(result.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      dyck count -n 6 >/dev/full @ cannot write the output
      dyck list -n 30 >/dev/full @ cannot write the output
      JAVA_OPTS=-Xmx16m dyck unrank -n 5000000 7 @ JAVA_OPTS=-Xmx
      JAVA_OPTS=-Xmx16m dyck unrank -n 5000000 7 --threads 2 @ JAVA_OPTS=-Xmx
      { yes '(' | tr -d '\\n'; } 2>/dev/null | JAVA_OPTS=-Xmx512m dyck index @ limit of 100,000,000 bytes
      """)
  void failuresAreOneLineAndStatusOne(String script, String message) throws Exception {
    Result result = dyck.run(script);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }

  @Test
  void anInterruptEndsTheProgramQuietly() throws Exception {
    // Job control keeps the signal from being ignored; the first line shows that the program is
    // running.
    Result result =
        dyck.run(
            "set -m; mkfifo pipe; env --default-signal=INT dyck list -n 40 >pipe & { read -r line; kill -INT $!; cat >/dev/null; } <pipe; wait $!");
    assertThat(result.status()).isEqualTo(130);
    assertThat(result.err()).doesNotContain("dyck:", "Exception");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      64 @ dyck list -n 16 --limit 10000000 | dyck rank | tail -1 @ 9999999
      64 @ dyck tally -n 14 --by returns | tail -1 | tr '\\t' ' ' @ 14 1
      256 @ dyck list -n 500000 --limit 1 --to binary-newick | dyck convert --from binary-newick --apply canonical --to newick | dyck convert | wc -c @ 1000001
      256 @ dyck unrank -n 20000 --family motzkin 1e9000 | dyck rank --family motzkin | wc -c @ 9002
      256 @ dyck unrank -n 10000 --max-depth 50 1e6000 | dyck rank --max-depth 50 | wc -c @ 6002
      256 @ dyck unrank -n 10000 --brackets '()[]{}' 1e10000 | dyck rank --brackets '()[]{}' | wc -c @ 10002
      """)
  void largeJobsFitTheirHeaps(int megabytes, String script, String expected) throws Exception {
    assertThat(dyck.run("export JAVA_OPTS=-Xmx" + megabytes + "m; " + script))
        .isEqualTo(new Result(0, expected + "\n", ""));
  }
}
