package org.dyck.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.ExampleFamily;
import org.junit.jupiter.api.Test;

class NewFamilyTest {
  @Test
  void aRowIsInTheMenuHasAFieldAndIsReadFromALink() {
    Catalogue catalogue = ExampleFamily.CATALOGUE;
    assertThat(Fields.families(catalogue.rows().stream()))
        .contains("value=\"kinds\" data-unit=\"pairs\" data-takes=\"kinds\"");
    assertThat(Fields.fields("", catalogue.parameters()))
        .contains("Kinds</span> <input id=\"kinds\" data-key=\"kinds\" data-start=\"2\"");
    Map<String, String> link =
        Map.of("family", "kinds", "kinds", "3", "source", "index", "text", "3");
    assertThat(new WordView(catalogue, key -> link.getOrDefault(key, "")).answer())
        .containsEntry("word", "{}");
  }
}
