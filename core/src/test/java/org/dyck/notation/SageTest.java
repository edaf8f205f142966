package org.dyck.notation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import org.dyck.structure.Statistic;
import org.dyck.structure.WordMap;
import org.dyck.word.DyckWord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class SageTest {
  @ParameterizedTest
  @CsvFileSource(resources = "sage.tsv", delimiter = '\t')
  void statisticsNotationsAndMapsHaveSagesValues(String text, String name, String expected) {
    DyckWord word = DyckWord.parse(text);
    Map<String, Object> values = new HashMap<>();
    EnumSet.allOf(Statistic.class)
        .forEach(statistic -> values.put(statistic.toString(), statistic.of(word)));
    EnumSet.allOf(Notation.class)
        .forEach(notation -> values.put(notation.toString(), notation.format(word)));
    EnumSet.allOf(WordMap.class).forEach(map -> values.put(map.toString(), map.apply(word)));
    assertThat(values.get(name)).hasToString(expected);
  }
}
