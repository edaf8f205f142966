package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Entries of the On-Line Encyclopedia of Integer Sequences on lattice paths, each as one command
 * with its first rows.
 */
class OeisTest {
  @ParameterizedTest
  @CsvFileSource(resources = "oeis.tsv", delimiter = '\t', maxCharsPerColumn = 100_000)
  void aCommandPrintsTheTerms(String entry, String command, String rows) {
    assertThat(Run.of(command, "").out().strip().replace('\t', ' ').replace('\n', '|'))
        .as(entry)
        .isEqualTo(rows);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "dyck.long", matches = "true")
  @CsvFileSource(resources = "oeis.tsv", delimiter = '\t', maxCharsPerColumn = 100_000)
  void itsFormulaIsFound(String entry, String command) {
    if (command.contains("--by")) {
      return;
    }
    String formula = Run.of(command.replaceFirst("^\\w+ -n \\S+", "formula"), "").out();
    assertThat(formula)
        .as(entry)
        .containsPattern("equation .*A.* = 0")
        .containsPattern("status +proved");
    if (command.startsWith("count")) {
      assertThat(formula).as(entry).containsPattern("recurrence .* = 0 for n >= ");
    }
  }
}
