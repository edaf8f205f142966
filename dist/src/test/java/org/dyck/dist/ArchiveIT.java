package org.dyck.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.dyck.dist.Installation.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @Test
  void completesTheValuesOfOptions() throws Exception {
    String complete =
        ". 'my programs/share/bash-completion/completions/dyck'; for COMP_LINE in 'dyck list --family bi' 'dyck draw --as t'; do"
            + " COMP_WORDS=($COMP_LINE); COMP_CWORD=3; _complete_dyck 2>/dev/null; echo \"${COMPREPLY[@]}\"; done";
    assertThat(dyck.run(complete).out()).isEqualTo("binary-topology binary-shape\ntree\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LC_ALL=xx_XX.UTF-8",
        "LC_ALL= LANG=xx_XX.UTF-8",
        "LC_ALL= LANG=C.UTF-8 LC_TIME=xx_XX"
      })
  void aLocaleThatIsNotInstalledGarblesNothing(String locale) throws Exception {
    String script =
        "name=$'b\\xc3\\xa4ume'; echo '(())' >$name; env "
            + locale
            + " dyck index --input $name && env "
            + locale
            + " dyck index $'\\xef\\xbc\\x88)'";
    assertThat(dyck.run(script)).isEqualTo(new Result(0, "2\n1\n", ""));
  }

  @Test
  void theJvmsWarningsStayOutOfTheAnswers() throws Exception {
    assertThat(
            dyck.run("JAVA_OPTS='-XX:+UseLargePages -XX:+PrintCommandLineFlags' dyck count -n 6")
                .out())
        .isEqualTo("132\n");
  }

  @Test
  void aPersonTypingGetsEachAnswerAtOnce() throws Exception {
    String script =
        "coproc dyck index; for w in '()' UUDD '(a,b);' '(a,b,c);'; do echo $w >&${COPROC[1]}; read -r -t 60 line <&${COPROC[0]}; echo $line; done";
    assertThat(dyck.run(script).out()).isEqualTo("1\n2\n3\n8\n");
  }

  @Test
  void aListingOfYearsSaysSoAndShowsItsProgress() throws Exception {
    String script =
        "JAVA_OPTS=-Ddyck.terminals=2 dyck tally -n 32 --by bounce,dinv 2>err & until grep -q will err && grep -q left err; do sleep 0.2; done; kill $!; cat err";
    assertThat(dyck.run(script).out())
        .containsPattern("this will take about [\\d,]+ years")
        .contains("] 0%, about");
  }

  @ParameterizedTest
  @CsvSource({"C,en", "de_DE.UTF-8,de", "tr_TR.UTF-8,tr"})
  void localesChangeNothingAndAClosedPipeIsQuiet(String locale, String language) throws Exception {
    dyck.need(
        "the locale " + locale,
        "[ -z \"$(env LC_ALL=" + locale + " locale charmap 2>&1 >/dev/null)\" ]");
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
          dyck index <&- @ <stdin>:1:1: cannot be read
          dyck count -n 6 >&- @ cannot write the output
          dyck list -n 30 >/dev/full @ cannot write the output
          JAVA_OPTS=-Xmx16m dyck unrank -n 5000000 7 @ JAVA_OPTS=-Xmx
          JAVA_OPTS=-Xmx16m dyck unrank -n 5000000 7 --threads 2 @ JAVA_OPTS=-Xmx
          JAVA_OPTS=-Xmx32m dyck count -n 2000 --family shape --threads 2           @ JAVA_OPTS=-Xmx
          JAVA_OPTS=-Xmx16m dyck count -n 2000 --family unordered                   @ JAVA_OPTS=-Xmx
          JAVA_OPTS=-Xmx16m dyck count -n 10000 --family binary-shape               @ JAVA_OPTS=-Xmx
          JAVA_OPTS=-Xmx16m dyck tally -n 100 --by area,peaks --threads 3           @ JAVA_OPTS=-Xmx
          JAVA_OPTS=-Xmx16m dyck tally -n 60 --by area,bounce                       @ JAVA_OPTS=-Xmx
          JAVA_OPTS=-Xmx16m dyck tally -n 19 --by area,bounce,dinv,major-index      @ JAVA_OPTS=-Xmx
          seq 1e6 | sed 's/.*/(a&,b);/' 2>/dev/null | JAVA_OPTS=-Xmx16m dyck census 2>&1 | grep -v note >&2; exit ${PIPESTATUS[2]} @ JAVA_OPTS=-Xmx
          { yes '(' | tr -d '\\n'; } 2>/dev/null | JAVA_OPTS=-Xmx256m dyck index @ limit of 100,000,000 bytes
      """)
  void failuresAreOneLineAndStatusOne(String script, String message) throws Exception {
    Result result = dyck.run(script);
    assertThat(result.status()).isEqualTo(1);
    // On a busy machine, a note on how long the work will take may come first.
    assertThat(result.err().replaceFirst("^dyck: note: this will take .*\n", ""))
        .contains(message)
        .hasLineCount(1);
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
          64 @ dyck tally -n 14 --by returns --shard 1/1 | tail -1 | tr '\\t' ' ' @ 14 1
          32 @ yes '((a,b),(c,d));' | head -1000000 | dyck census --burnin 50% 2>/dev/null | cut -f1 @ 500000
          256 @ dyck list -n 500000 --limit 1 --to binary-newick | dyck convert --from binary-newick --apply canonical --to newick | dyck convert | cmp - <(dyck list -n 500000 --limit 1) && echo same @ same
          """)
  void largeJobsFitTheirHeaps(int megabytes, String script, String expected) throws Exception {
    assertThat(dyck.run("export JAVA_OPTS=-Xmx" + megabytes + "m; " + script))
        .isEqualTo(new Result(0, expected + "\n", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "-n 20000 --family motzkin, 9000",
    "-n 10000 --max-depth 50, 6000",
    "-n 10000 --brackets '()[]{}', 10000",
    "-n 1200 --family topology, 3000",
    "-n 3000 --family binary-shape, 1100"
  })
  void longRanksRoundTripInASmallHeap(String range, int zeros) throws Exception {
    roundTripInASmallHeap(range, zeros);
  }

  @Test
  @EnabledIfSystemProperty(named = "dyck.long", matches = "true")
  void aLargeTopologyRoundTripsInASmallHeap() throws Exception {
    roundTripInASmallHeap("-n 2000 --family topology", 5000);
  }

  private static void roundTripInASmallHeap(String range, int zeros) throws Exception {
    assertThat(
            dyck.run(
                "export JAVA_OPTS=-Xmx256m; dyck unrank "
                    + range
                    + " 1e"
                    + zeros
                    + " | dyck rank "
                    + range))
        .isEqualTo(new Result(0, "1" + "0".repeat(zeros) + "\n", ""));
  }
}
