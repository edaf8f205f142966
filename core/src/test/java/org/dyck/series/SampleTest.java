package org.dyck.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SampleTest {
  static List<Sample<String>> pools() {
    return List.of(
        Families.regex("25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d").sample(1, 3),
        Families.motzkin().sample(0, 7),
        Steps.of("U=1,D=-1,H=0:2").series().sample(1, 8).prefix("U"));
  }

  @ParameterizedTest
  @MethodSource("pools")
  void aPoolIsSampledEvenlyAcrossItsSizes(Sample<String> sample) {
    List<String> all =
        IntStream.rangeClosed(sample.first, sample.last)
            .boxed()
            .flatMap(n -> sample.series.range(n).stream())
            .filter(word -> word.startsWith(sample.prefix))
            .toList();
    Map<String, Long> seen =
        sample
            .pooled()
            .draw(100L * all.size(), 5)
            .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
    assertThat(seen).containsOnlyKeys(all);
    double chiSquared =
        seen.values().stream().mapToDouble(count -> (count - 100.0) * (count - 100.0) / 100).sum();
    // Four standard deviations either side of the mean.
    assertThat(Math.abs(chiSquared - (all.size() - 1)))
        .isLessThan(4 * Math.sqrt(2.0 * (all.size() - 1)));
    assertThat(sample.pooled().distinct().draw(all.size(), 5))
        .containsExactlyInAnyOrderElementsOf(all);
    assertThatThrownBy(() -> sample.pooled().distinct().draw(all.size() + 1, 5))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
