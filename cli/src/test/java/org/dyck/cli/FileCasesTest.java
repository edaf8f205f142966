package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Small files of the kinds that programs write. {@code files/cases.tsv} has their right results.
 */
class FileCasesTest {
  @ParameterizedTest
  @CsvFileSource(resources = "files/cases.tsv", delimiter = '\t', quoteCharacter = '`')
  void filesGiveTheirRightResults(String file, String command, int status, String out, String says)
      throws IOException {
    try (InputStream in = getClass().getResourceAsStream("files/" + file)) {
      Run run = Run.of(in.readAllBytes(), command.split(" "));
      assertThat(run.out().replace('\t', ' ').lines().collect(Collectors.joining("|")))
          .isEqualTo(out == null ? "" : out);
      assertThat(run.status()).isEqualTo(status);
      assertThat(run.err()).containsPattern("(?i)" + (says == null ? "" : says));
    }
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void aCutOffGzipFileIsAnErrorAfterItsWholeItems() throws IOException {
    String trees = Run.of("random -n 30 --count 3000 --seed 1 --to newick").out();
    byte[] packed = gzip(trees.getBytes(UTF_8));
    String whole = Run.of(packed, "index").out();
    assertThat(whole).isEqualTo(Run.of("index", trees).out());
    Run cut = Run.of(Arrays.copyOf(packed, packed.length / 2), "index");
    assertThat(cut.status()).isOne();
    assertThat(cut.err()).contains("cut off").hasLineCount(1);
    assertThat(whole).startsWith(cut.out());
    assertThat(cut.out().lines().count()).isBetween(1_200L, 1_600L);
  }

  @Test
  void aGzipFileIsRefusedWhereItUnpacksPastALimit() throws IOException {
    byte[] line = new byte[100_000_010];
    Arrays.fill(line, (byte) '(');
    assertThat(Run.of(gzip(line), "index").err())
        .contains(":1:1: the line goes on past the limit of 100,000,000 bytes");
  }

  @Test
  void severalFilesAreReadInTurnEachInItsOwnFormat(@TempDir Path folder) throws IOException {
    Path words = Files.writeString(folder.resolve("a.txt"), "(())\n");
    Path trees =
        Files.writeString(folder.resolve("b.nex"), "#nexus\nbegin trees;tree x=(a,b);end;");
    assertThat(
            Run.of(new byte[0], "index", "--input", words.toString(), "--input", trees.toString())
                .lines())
        .containsExactly("2", "3");
    assertThat(Run.of(new byte[0], "index", words.toString()).err()).contains("use --input");
  }

  /** Each of these would take hours if reading were quadratic. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          check --family motzkin | G | .
          check --family motzkin | '\t' | .x
          check | '\t' | ()x
          check | [ | (a,b);
          check --column 2 | ',' | ()
          check --from decimal | ',000' | x
          """)
  void longOddLinesEnd(String command, String unit, String end) {
    assertThat(Run.of(command, "(" + ")\n" + unit.repeat(1_000_000) + end + "\n").status()).isOne();
  }
}
