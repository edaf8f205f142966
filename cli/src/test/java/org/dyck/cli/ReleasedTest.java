package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Replays commands of each release, whose output must never change. Each row of a release's table
 * has a command, its input, and the exit status and output that the release gave. A long output is
 * given by its SHA-256.
 */
class ReleasedTest {
  @ParameterizedTest
  @CsvFileSource(
      resources = {
        "released-18760a3.tsv",
        "released-802ab60.tsv",
        "released-3c03da2.tsv",
        "released-e985ce1.tsv"
      },
      delimiter = '\t',
      quoteCharacter = '`',
      ignoreLeadingAndTrailingWhitespace = false)
  void printsWhatTheReleaseDid(String command, String input, int status, String out)
      throws Exception {
    Run run = Run.of(command, input == null ? "" : input.replace("\\n", "\n").replace("\\t", "\t"));
    String digest =
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-256").digest(run.out().getBytes(UTF_8)));
    assertThat(
            run.out().length() > 120 ? digest : run.out().replace("\n", "\\n").replace("\t", "\\t"))
        .as(run.err())
        .isEqualTo(out == null ? "" : out);
    assertThat(run.status()).isEqualTo(status);
  }
}
