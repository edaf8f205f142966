package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Conjectures of the OEIS, and the terms of recent papers. */
class ClaimsTest {
  private static Run prove(String rule, String claim) {
    List<String> args = new ArrayList<>(List.of(("formula " + rule).split(" ")));
    args.add("--prove=" + claim);
    return Run.of(new byte[0], args.toArray(new String[0]));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "claims.tsv", delimiter = '\t')
  void aClaimIsProvedAndNoChangeOfItIs(String entry, String rule, String claim, int from) {
    assertThat(prove(rule, claim).lines()).as(entry).containsExactly("proved for n >= " + from);
    for (MatchResult number :
        Pattern.compile("(?<!a\\(n-)\\d+").matcher(claim).results().toList()) {
      Run run =
          prove(
              rule,
              claim.substring(0, number.start())
                  + (Integer.parseInt(number.group()) + 1)
                  + claim.substring(number.end()));
      assertThat(run.out()).as(entry + run.err()).startsWith("false at n = ");
      assertThat(run.status()).isOne();
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "papers.tsv", delimiter = '\t')
  void aCommandPrintsAPapersTerms(String source, String command, String rows) throws Exception {
    String grammar = Path.of(getClass().getResource("brought/pyramids.abnf").toURI()).toString();
    Run run = Run.quoted(command.replace("pyramids.abnf", "'" + grammar + "'"), "");
    assertThat(String.join("|", run.lines()).replace('\t', ' ')).as(source).isEqualTo(rows);
  }

  @Test
  void theJsonOfAFormulaStartsWithItsReleasedKeys() {
    assertThat(Run.of("formula --json --avoid UUU").out())
        .startsWith(
            """
        {"terms":["1","1","2","4","9","21","51","127","323","835"],\
        "equation":"x^2*A^2 + (x - 1)*A + 1","solved":"(1 - x - sqrt(1 - 2*x - 3*x^2))/(2*x^2)",\
        "recurrence":"(n + 2)*a(n) - (2*n + 1)*a(n-1) - (3*n - 3)*a(n-2)","from":2,"rate":3,\
        "growth":"a(n) ~ 1.46581 * 3^n / n^(3/2)","proved":true,"checked":\
        """)
        .contains("\"status\":\"");
  }
}
