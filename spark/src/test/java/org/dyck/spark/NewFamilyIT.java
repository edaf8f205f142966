package org.dyck.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.ExampleFamily;
import org.junit.jupiter.api.Test;

class NewFamilyIT {
  @Test
  void aRowIsAnOption() {
    assertThat(
            Request.dialect(ExampleFamily.CATALOGUE, Map.of("kinds", "3")).series.range(1).count())
        .isEqualTo(3);
    assertThatThrownBy(() -> Request.dialect(Catalogue.STANDARD, Map.of("kinds", "3")))
        .hasMessageContaining("not known");
  }
}
