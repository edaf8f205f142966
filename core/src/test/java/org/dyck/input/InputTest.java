package org.dyck.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.dyck.notation.Notation;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputTest {
  private final List<String> notes = new ArrayList<>();

  private Input input(String text) {
    return Input.of("f", new ByteArrayInputStream(text.getBytes(UTF_8)), notes::add);
  }

  @Test
  void streamsEachKindOfItem(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("run.t"),
            "#NEXUS\nbegin trees; translate 1 c, 2 b, 3 'a a';\ntree t = [&U] ((1,2),3);\nend;");
    try (Input input = Input.open(file, notes::add)) {
      assertThat(input.topologies(Rooting.ROOTED).map(Topology::toString))
          .containsExactly("(a_a,(b,c));");
      assertThatThrownBy(input::words).isInstanceOf(IllegalStateException.class);
    }
    assertThat(input("UUDD\n(a,b);").words().map(DyckWord::toString))
        .containsExactly("(())", "()()");
    assertThat(input("2 1 3").words(Notation.PERMUTATION_312).map(DyckWord::toString))
        .containsExactly("(())()");
    assertThat(input(">x\nGAC\n(.) ( -1.00)").structures()).containsExactly("(0)");
    assertThat(input("id,n\n1,329").column("n").numbers()).containsExactly(BigInteger.valueOf(329));
    assertThat(input("(a,(b,c));").shapes(Rooting.ROOTED).map(DyckWord::toString))
        .containsExactly("()(()())");
    assertThat(input("(S (NP dogs))").brackets().map(DyckWord::toString)).containsExactly("(())");
    assertThat(notes).singleElement().asString().contains("marked [&U]");
  }

  @Test
  void aFaultComesInItsTurnWithItsPlace() {
    Iterator<DyckWord> words = input("Words here\n()\n ())\n()").words().iterator();
    assertThat(words.next().size()).isOne();
    assertThatThrownBy(words::next)
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(List.of(e.line(), (long) e.column())).containsExactly(3L, 4L));
    assertThat(notes).containsExactly("f:1: note: skipped the title 'Words here'");
    List<InputException> faults = new ArrayList<>();
    assertThat(input("()\n)(\n(())").keepGoing(faults::add).words()).hasSize(2);
    assertThat(faults).hasSize(1);
  }

  @Test
  void aCensusIsTypedAndTakesItsOptionsFirst(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("run"), "(x,y);\n((a,b),c);\n(a,(b,c));\n(c,(b,a));\n");
    Census<Topology> census =
        Census.ofTopologies(Rooting.ROOTED).burnInPercent(25).read(file, notes::add);
    assertThat(census.rows())
        .map(row -> row.count() + " " + row.share() + " " + row.item())
        .containsExactly("2 0.666667 ((a,b),c);", "1 0.333333 (a,(b,c));");
    assertThatThrownBy(() -> census.burnIn(1)).isInstanceOf(IllegalStateException.class);
    assertThat(Census.ofShapes(Rooting.ROOTED).burnIn(1).read(file, notes::add).rows()).hasSize(1);
    assertThatThrownBy(() -> Census.ofWords().read(folder.resolve("none"), notes::add))
        .isInstanceOf(IOException.class);
    assertThatThrownBy(() -> Census.ofWords().burnInPercent(101))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
