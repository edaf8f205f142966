package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.dyck.Rounds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * With a fault in any one item of a file, rows out equal items in, and the other rows are
 * unchanged.
 */
class FaultPropertyTest {
  private static final int ITEMS = 5;

  /**
   * A format.
   *
   * @param source the command that writes its items
   * @param item the text around an item, which stands for {@code @}
   * @param faults what may be put into an item
   */
  record Format(
      String command, String source, String head, String item, String tail, String faults) {}

  static List<Format> formats() {
    String words = "random -n 6";
    String trees = "random -n 7 --family topology";
    String rna = "random -n 12 --family motzkin --to dot-bracket";
    return List.of(
        new Format("index", words, "", "@\n", "", "(),x'\"[.0"),
        new Format("index --column word", words, "id,word,n\n", "w,@,7\n", "", "(),x'\"[.;"),
        new Format("index --column 2", words, "", "1\t@\n", "", "(),x'\"[.\t"),
        new Format("index --from closings", words + " --to closings", "", "@\n", "", "[],x'\"(.-"),
        new Format("index", trees, "", "@\n", "", "(),:'\"[]; "),
        new Format("index --family topology --rooted", trees, "3 5\n", "g: @\n", "", "(),:'\"[]; "),
        new Format(
            "index --family topology --rooted",
            trees,
            "#NEXUS\nbegin trees;\n",
            "  tree t = [&R] @\n",
            "end;\n",
            "(),:'\"[]; "),
        new Format("index", trees, "tread 'x'\n", "@\n", "proc-;\n", "(),'[*;"),
        new Format(
            "index --family motzkin", rna, "", ">r\nGGGAAACCCAAA\n@ ( -1.20)\n", "", "()[x&+,"),
        new Format(
            "index --family motzkin",
            rna,
            "",
            "# STOCKHOLM 1.0\ns GGGAAACCCAAA\n#=GC SS_cons @\n//\n",
            "",
            "()[x&<"),
        new Format("index --from brackets-only", words, "", "(S @\n  (V ran))\n", "", "()"));
  }

  @ParameterizedTest
  @MethodSource("formats")
  void aFaultSpoilsOnlyItsOwnRow(Format format) {
    Random random = new Random(format.hashCode());
    for (int round = 0; round < Rounds.of(5, 10); round++) {
      List<String> items =
          new ArrayList<>(Run.of(format.source + " --count " + ITEMS + " --seed " + round).lines());
      if (format.head.startsWith("tread")) {
        items.replaceAll(tree -> tree.replace(",", " ").replace(")", " )").replace(';', '*'));
        items.set(ITEMS - 1, items.get(ITEMS - 1).replace('*', ';'));
      }
      List<String> clean = run(format, items).lines();
      assertThat(clean).hasSize(ITEMS);
      for (int trial = 0; trial < 25; trial++) {
        int bad = random.nextInt(ITEMS);
        StringBuilder item = new StringBuilder(items.get(bad));
        int at = 1 + random.nextInt(item.length() - 2);
        if (random.nextInt(4) == 0) {
          item.deleteCharAt(at);
        } else {
          item.insert(at, format.faults.charAt(random.nextInt(format.faults.length())));
        }
        List<String> damaged = new ArrayList<>(items);
        damaged.set(bad, item.toString());
        Run run = run(format, damaged);
        List<String> rows = new ArrayList<>(run.out().lines().toList());
        assertThat(rows).as("%s %s", damaged, run.err()).hasSize(ITEMS);
        rows.set(bad, clean.get(bad));
        assertThat(rows).as("%s %s", damaged, run.err()).isEqualTo(clean);
      }
    }
  }

  private static Run run(Format format, List<String> items) {
    return Run.of(
        format.command + " --keep-going",
        items.stream()
            .map(item -> format.item.replace("@", item))
            .collect(Collectors.joining("", format.head, format.tail)));
  }
}
