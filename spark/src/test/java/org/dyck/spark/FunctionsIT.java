package org.dyck.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctionsIT {
  private static final SparkSession SPARK = Sessions.on("local[2]").getOrCreate();

  @AfterAll
  static void stop() {
    SPARK.stop();
  }

  private static Object select(String expression) {
    return SPARK.sql("select " + expression).first().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "index('((()(()())))')|86",
        "word(1329)|(()(())(()()))()",
        "index(dyck.word('1e30'))|1000000000000000000000000000000",
        "rank('()(())', map('order', 'close-first'))|1",
        "unrank(0, 3, map('to', 'binary'))|111000",
        "statistic('((()))', 'area')|3",
        "statistic('(a,(b,c));', 'sackin', map('family', 'shape'))|5",
        "topology('(c:1,(b,a):2);')|((a,b),c);",
        "topology('((d,c),(b,a));', map('rooting', 'unrooted'))|(a,b,(c,d));",
        "occurrences('UDUDUUDD', 'UDU')|2",
        "occurrences('UHDH', '<odd>H', map('steps', 'U=1,H=0:2,D=-1'))|1",
        "occurrences('UUUD_UD_', '<0 mod 3>D', map('steps', 'U=1,D=..-1'))|1",
        "unrank(0, 3, map('steps', 'U=1,D=..-1', 'forbid', 'DD'))|UUD_",
        "statistic('DU', 'returns', map('steps', 'U=1,D=-1', 'floor', 'none'))|1",
        "topology('((a,b)40,(c,d)90);', map('min-support', '75'))|(a,b,(c,d));",
        "index(null)|"
      })
  void bothFormsAnswerGoodRows(String call, String answer) {
    assertThat(Objects.toString(select("dyck." + call), null)).isEqualTo(answer);
    assertThat(Objects.toString(select("dyck.try_" + call), null)).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "index('(()')|is never closed",
        "word(0)|indices start at 1",
        "word('twelve')|twelve",
        "unrank(5, 3)|out of range",
        "statistic('(a,b,c);', 'colless')|binary",
        "topology('(a,a);')|is repeated"
      })
  void aBadRowFailsOrGivesNull(String call, String message) {
    assertThatThrownBy(() -> select("dyck." + call))
        .hasMessageContaining(message)
        .hasMessageContaining("use try_");
    assertThat(select("dyck.try_" + call)).isNull();
  }

  @Test
  void aBadQueryFailsInBothForms() {
    assertThatThrownBy(() -> select("dyck.try_index('()', map('famly', 'shape'))"))
        .hasMessageContaining("'famly' is not known");
    assertThatThrownBy(() -> select("dyck.try_statistic('()', 'girth')"))
        .hasMessageContaining("'girth' is not known");
    assertThatThrownBy(() -> select("dyck.index()")).hasMessageContaining("index(word[, options])");
  }
}
