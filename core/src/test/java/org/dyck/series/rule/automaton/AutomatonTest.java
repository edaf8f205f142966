package org.dyck.series.rule.automaton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dyck.series.rule.syntax.Expression;
import org.dyck.series.rule.syntax.LetterSet;
import org.junit.jupiter.api.Test;

class AutomatonTest {
  private static Automaton of(String expression) {
    LetterSet letters = LetterSet.range('a', 'c');
    return Automaton.of(Expression.of(expression, letters).term(), letters);
  }

  @Test
  void equalLanguagesPrintAlike() {
    assertThat(of("(a|b)*c")).hasToString("0: 'a', 'b' -> 0; 'c' -> 1\n1*:\n");
    assertThat(of("(?!.*c.)(a*b*)*.(?<![ab])")).hasToString(of("(a|b)*c").toString());
  }

  @Test
  void aWatcherThatOnlyLooksAheadNeedsFewerStates() {
    assertThat(
            new Joint(of(".*"), List.of(new Joint.Watcher(of(".*ab"), false))).automaton.states())
        .isEqualTo(3);
    assertThat(new Joint(of(".*"), List.of(new Joint.Watcher(of(".*ab"), true))).automaton.states())
        .isEqualTo(2);
  }
}
