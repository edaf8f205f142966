package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RehearsalTest {
  @Test
  void everyJobSucceeds() {
    assertThat(Rehearsal.JOBS).allSatisfy(job -> assertThat(Rehearsal.run(job)).isZero());
  }
}
