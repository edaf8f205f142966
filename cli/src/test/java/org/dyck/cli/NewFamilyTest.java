package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.dyck.cli.command.Commands;
import org.dyck.input.catalogue.ExampleFamily;
import org.junit.jupiter.api.Test;

class NewFamilyTest {
  private static Run run(String line) {
    return Run.of(ExampleFamily.CATALOGUE, new byte[0], line.split(" "));
  }

  @Test
  void aRowIsAnOptionWithHelpAndCompletion() {
    assertThat(run("list -n 1 --kinds 3").lines()).containsExactly("()", "[]", "{}");
    assertThat(run("help rank").out()).contains("--kinds=K", "Words over the first K");
    assertThat(run("count -n 1 --family kinds").err()).contains("--family kinds needs --kinds");
    assertThat(Flag.of(Commands.create("rank"), ExampleFamily.CATALOGUE))
        .extracting(Flag::name)
        .contains("--kinds");
    assertThat(Run.of("list -n 1 --kinds 3").status()).isEqualTo(2);
  }
}
