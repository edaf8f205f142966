package org.dyck.base.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
  @Test
  void resultsComeInOrderAndOnTheCallersThread() {
    Thread caller = Thread.currentThread();
    List<Integer> results = new ArrayList<>();
    Pipeline<Integer, Integer> pipeline =
        new Pipeline<>(
            task -> -task,
            (task, result) -> results.add(Thread.currentThread() == caller ? -result : -1),
            () -> null);
    for (int task = 0; task < 100_000; task++) {
      pipeline.add(task, task % 9_999 == 0 ? 1 << 20 : 10);
      assertThat(task - results.size()).isLessThan(4096 * (2 * Platform.threads() + 2));
    }
    pipeline.drain();
    assertThat(results.equals(IntStream.range(0, 100_000).boxed().toList())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 5_000, 19_999})
  void aFailureComesAfterAllTheResultsBeforeIt(int failing) {
    List<Integer> results = new ArrayList<>();
    Pipeline<Integer, Integer> pipeline =
        new Pipeline<>(
            task -> 1 / (task - failing), (task, result) -> results.add(task), () -> null);
    assertThatThrownBy(
            () -> {
              IntStream.range(0, 20_000).forEach(task -> pipeline.add(task, 10));
              pipeline.drain();
            })
        .isInstanceOf(ArithmeticException.class);
    pipeline.drain();
    assertThat(results).hasSize(failing);
  }
}
