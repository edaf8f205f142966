package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dyck.base.work.Engine;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What seeds give for paths, pooled sizes and ambiguous grammars. Users store seeds, so this may
 * never change.
 */
class SeedsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          -n 10 --steps U=1,H=0:2,D=-1 @ UDHUHDH UUDUDHDUD UDUDUUDUDD
          -n 9 --steps U=2,H=0,D=-1 --floor none --end any --forbid <odd>H @ HHDDHHDDU DDHHHHUHD HDUUDUUUH
          -n 0..12 --steps U=1,D=-1 --floor -2 --max-depth 3 @ DDUUDDUU UDUDUUDDDDUU UUUDDD
          --pooled --regex 25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d @ 255 240 60
          -n 1..5 --pooled --distinct @ ()(()())() ()(((()))) ()(())
          -n 7 --family motzkin --max-depth 1 @ ()(00)0 (0)0(0) 00()()0
          -n 6 --peaks 3 --avoid UUU @ (()(()))(()) (()(()))(()) (())(())(())
          """)
  void aSeedGivesItsWordsWithTheTableAndWithout(String options, String words) {
    for (boolean isOn : new boolean[] {false, true}) {
      Engine.DRAW_TABLE.turn(isOn);
      assertThat(Run.of("random --seed 1 --count 3 " + options).lines())
          .containsExactly(words.split(" ", -1));
    }
  }

  @AfterEach
  void restore() {
    Engine.DRAW_TABLE.turn(true);
  }

  @Test
  void mostDrawsOfAVeryAmbiguousGrammarAreInVain(@TempDir Path folder) throws IOException {
    Path grammar = Files.writeString(folder.resolve("sums"), "e = e ('+'/'-') e / 'x' / 'z'\n");
    assertThat(Run.of("random -n 17 --seed 4 --count 2 --grammar " + grammar).lines())
        .containsExactly("z-z-x+x+x+x-x-z+x", "z-z+x+x+x-z+z-x-z");
  }
}
