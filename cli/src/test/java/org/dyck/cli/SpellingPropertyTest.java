package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.dyck.series.Families;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.tree.nodes.NewickWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Writes random tables, NEXUS files and gzip files in every way that their definitions allow, and
 * reads them back.
 */
class SpellingPropertyTest {
  private final Random random = new Random(4180);

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String noise(String letters, int most) {
    return random
        .ints(random.nextInt(most + 1), 0, letters.length())
        .mapToObj(i -> letters.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private String cell(String text, String separator) {
    return text.contains(separator)
            || text.contains("\"")
            || text.contains("\n")
            || random.nextInt(4) == 0
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }

  @Test
  void tablesOfRfc4180() {
    for (int round = 0; round < 600; round++) {
      String separator = pick(",", ",", ";", "\t");
      String end = pick("\n", "\r\n");
      int columns = 2 + random.nextInt(4);
      int wanted = random.nextInt(columns);
      StringBuilder table = new StringBuilder();
      List<String> numbers = new ArrayList<>();
      for (int row = 0; row < 5; row++) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < columns; column++) {
          String value = row == 0 ? "index" : "" + (1 + random.nextInt(5_000));
          cells.add(cell(column == wanted ? value : noise("ab1 ,;\"\\#<>()[]'\n", 6), separator));
          if (column == wanted && row > 0) {
            numbers.add(value);
          }
        }
        table.append(String.join(separator, cells)).append(row < 4 ? end : pick("", end));
      }
      Run run = Run.of("word --column index", table.toString());
      assertThat(run.out() + run.err())
          .as(table.toString())
          .isEqualTo(Run.of("word " + String.join(" ", numbers)).out());
    }
  }

  private String gap() {
    return pick(" ", "\n", "\t ", " [a; 'b [c]] ", "\r\n[\n]\n");
  }

  private String anyCase(String word) {
    return pick(word, word.toUpperCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
  }

  private String command(String... tokens) {
    return Arrays.stream(tokens).map(token -> token + gap()).collect(Collectors.joining())
        + ";"
        + gap();
  }

  private String word(String name) {
    String quoted = "'" + name.replace("'", "''") + "'";
    return name.matches("[\\w ]+")
        ? pick(
            quoted,
            name.replace(' ', '_'),
            name.charAt(0) + "[x]" + name.substring(1).replace(' ', '_'))
        : quoted;
  }

  private String block(String name, String... commands) {
    return command(anyCase("begin"), anyCase(name))
        + String.join("", commands)
        + command(anyCase(pick("end", "endblock")));
  }

  private String taxa(List<String> names) {
    if (random.nextBoolean()) {
      return block(
          "taxa",
          command("title", "Ours"),
          command(
              anyCase("taxlabels")
                  + names.stream().map(name -> gap() + word(name)).collect(Collectors.joining())));
    }
    boolean interleaved = random.nextBoolean();
    String rows =
        names.stream()
            .map(
                name ->
                    "\n"
                        + word(name)
                        + " "
                        + (interleaved ? "A-" : pick("A-?G", "A{CG}\n(AT)-", "A C [4] G\nT")))
            .collect(Collectors.joining());
    return block(
        "data",
        command("title", "ours"),
        command("dimensions", "ntax=5", "nchar", "=", "4"),
        command(
            "format", "symbols=\"A C\"", interleaved ? "interleave" : pick("", "interleave=no")),
        command("matrix" + rows + (interleaved ? rows : "") + "\n"));
  }

  @Test
  void nexusFilesOfThePaper() {
    List<String> names = List.of("Ant", "bee two", "c;t", "Dog's", "e=(l)");
    for (int round = 0; round < 400; round++) {
      Topology tree = Families.topologies(Rooting.ROOTED, names).range(5).random(random);
      int translated = random.nextInt(6);
      String table =
          IntStream.range(0, translated)
              .mapToObj(i -> "k" + i + gap() + word(anyCase(names.get(i))))
              .collect(Collectors.joining(gap() + ","));
      String newick =
          NewickWriter.write(
              tree.shape(),
              leaf -> {
                int i = names.indexOf(tree.leaves().get(leaf));
                return pick(
                        i < translated ? anyCase("k" + i) : "" + (i + 1),
                        "" + (i + 1),
                        word(anyCase(names.get(i))))
                    + pick("", ":0.1", "[&r=1]:1e-3");
              });
      String notes =
          block(
              "notes",
              command("text", "taxon=1", "text=" + word("x'" + noise("; [=\n\\a", 8))),
              command("set", "a=b/'c;'"));
      String file =
          anyCase("#NEXUS")
              + gap()
              + pick("", notes)
              + taxa(names)
              + pick("", block("taxa", command("taxlabels v w x y z")))
              + block(
                  "trees",
                  command("link", "taxa", "=", anyCase("ours")),
                  pick("", command("properties", "rooted=yes")),
                  translated == 0 ? "" : command(anyCase("translate"), table),
                  anyCase("tree")
                      + gap()
                      + pick("", "* ")
                      + word("t 1")
                      + gap()
                      + "="
                      + pick(" ", "\n", " [&R] ")
                      + newick
                      + gap())
              + notes;
      Run run = Run.of("convert --family topology --rooted", file);
      assertThat(run.out() + run.err()).as(file).isEqualTo(tree + "\n");
    }
  }

  @Test
  void gzipIsWholeOnlyAtTheEndOfAMember() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write("1\n2\n".getBytes(UTF_8));
    }
    byte[] plain = packed.toByteArray();
    // The second member has every optional field: extra data, a name, a comment and a checksum.
    packed.write(
        new byte[] {
          0x1F, (byte) 0x8B, 8, 30, 0, 0, 0, 0, 0, 3, 4, 0, 'x', 'y', 0, 0, 'n', 0, 'c', 0
        });
    CRC32 crc = new CRC32();
    crc.update(packed.toByteArray(), plain.length, 20);
    packed.write(new byte[] {(byte) crc.getValue(), (byte) (crc.getValue() >> 8)});
    packed.write(plain, 10, plain.length - 10);
    byte[] file = packed.toByteArray();
    for (int length = 2; length <= file.length; length++) {
      Run run = Run.of(Arrays.copyOf(file, length), "word");
      assertThat(run.err().isEmpty() && run.status() == 0)
          .as("%d bytes", length)
          .isEqualTo(length == plain.length || length == file.length);
    }
    assertThat(Run.of(file, "word").lines()).containsExactly("()", "(())", "()", "(())");
    file[file.length - 6] ^= 1;
    assertThat(Run.of(file, "word").err()).contains("checksum is damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      convert --family topology | ((a:{0,0.1:1,0.2},b:{1,0.3}):{0,1},c:{0,2}); | ((a,b),c); |
      convert --family topology | ((A,B),C); 3\\n((A,C),B); 2 | ((A,B),C);((A,C),B); |
      convert --family topology | ((a#1,b #1) #1,c); | (('a#1',b),c); |
      convert --family topology | #NEXUS\\nbegin trees; tree a=(Ant,b); tree b=(ant,B); end; | (Ant,b);(Ant,b); |
      convert --family topology | #NEXUS\\nbegin trees; tre a=(x,y); tree b=(a,b); end; | (a,b); | seems to hold a tree
      convert --family topology --keep-going | one\\n(a,b);\\ntwo\\nthree\\n(a,c); | (a,b);(a,c); | :4:
      convert | \\n~~~text\\n(())\\n~~~ | (()) |
      convert | \\e[32m(())\\e[0m | | colour
      census | (,);\\n(a,b); | 2 1.000000 1.000000 ()() | --family topology
      census | ((a,b,c),d,e); | 1 1.000000 1.000000 ((a,b,c),d,e); | --unrooted
      census --json | ('a\\tb',c); | {"count":"1","share":1.000000,"cumulative":1.000000,"word":"('a\\u0009b',c);"} | 1 item
      list -n 3 --family topology --to ola | x | | binary-topology
      stats --json --by tree-height --from binary-newick | (s,(r,(q,p))); | {"word":"()()()","tree-height":3} |
      convert --family motzkin | (0.00) | (0000) |
      convert --family motzkin | <<_>>,,<>\\n<>,, | ((0))00()() | unpaired
      word --column 2 | (a,b);,3 | ()() |
      word --column n | #,n\\n#1,3 | ()() |
      """)
  void otherFilesOfTheseKinds(String command, String input, String out, String says) {
    Run run =
        Run.of(
            command,
            input
                .replace("\\n", "\n")
                .replace("\\t", "\t")
                .replace("\\e", "\u001B")
                .replace('~', '`'));
    assertThat(run.out().replace("\n", "").replace('\t', ' '))
        .as(run.err())
        .isEqualTo(out == null ? "" : out);
    assertThat(run.err()).containsPattern(says == null ? "^$" : says);
  }
}
