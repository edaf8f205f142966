package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code cases --test} finds and shrinks the usual mistakes of a validator. */
@EnabledOnOs(OS.LINUX)
class TrialTest {
  private static Run trial(String regex, String script) {
    return Run.of(
        new byte[0],
        "cases",
        "--regex",
        regex,
        "--timeout",
        "1",
        "--test",
        "--",
        "sh",
        "-c",
        script);
  }

  /** Each validator gets its text in s, with a mark after it that keeps a last line feed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      s=$(cat); case $s in [0-9]|[0-9][0-9]) exit 0; esac; exit 1                                   @ \\\\n
      s=$(tr -d ' '; echo .); case $s in [0-9].|[0-9][0-9].) exit 0; esac; exit 1                   @ ` `
      s=$(cat; echo .); case $s in [0-9].|[0-9][0-9].|[0-9][0-9][0-9].) exit 0; esac; exit 1        @ \\d{3}
      s=$(cat; echo .); case $s in [0-9].|[0-9][0-9].|*[!\\ -~]?*.) exit 0; esac; exit 1            @ [^\\x00-\\x7f]
      """)
  void aMistakeIsFound(String script, String shown) {
    Run run = trial("\\d{1,2}", script);
    assertThat(run.status()).as(run.err()).isOne();
    assertThat(run.out()).containsPattern(shown);
  }

  @Test
  void aRightValidatorPasses() {
    Run run =
        trial(
            "\\d{1,2}",
            "s=$(tr '\\0' x; echo .); case $s in [0-9].|[0-9][0-9].) exit 0; esac; exit 1");
    assertThat(run.lines()).isEmpty();
  }

  @Test
  void aProgramThatHangsOrCannotStartIsReportedAndLeavesNothing() {
    Run run = trial("a", "grep -qx a && sleep 99");
    assertThat(run.status()).isOne();
    assertThat(run.out() + run.err()).containsPattern("hang|second");
    assertThat(ProcessHandle.current().descendants()).isEmpty();
    assertThat(Run.of("cases --regex a --test -- ./no-such-program").err())
        .contains("no-such-program");
  }
}
