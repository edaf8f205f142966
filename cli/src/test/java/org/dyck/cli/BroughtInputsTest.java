package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Rules and sample sheets as people bring them. {@code brought/cases.tsv} has their right results.
 */
class BroughtInputsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "brought/cases.tsv", delimiter = '\t', quoteCharacter = '`')
  void giveTheirRightResults(String file, String command, int status, String out, String says)
      throws URISyntaxException {
    Path folder = Path.of(getClass().getResource("brought").toURI());
    List<String> args = new ArrayList<>();
    for (String word : Run.words(file.equals("-") ? command : command + " --input " + file)) {
      args.add(
          word.matches("[\\w-]+\\.\\w+") && Files.exists(folder.resolve(word))
              ? folder.resolve(word).toString()
              : word);
    }
    Run run = Run.of(new byte[0], args.toArray(new String[0]));
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    if (!"*".equals(out)) {
      assertThat(run.out().replace('\t', ' ').lines().collect(Collectors.joining("|")))
          .isEqualTo(out == null ? "" : out);
    }
    assertThat(run.err().replace(folder.toString(), ""))
        .containsPattern("(?i)" + (says == null ? "" : says));
  }
}
