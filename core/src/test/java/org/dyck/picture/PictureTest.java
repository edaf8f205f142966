package org.dyck.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dyck.Oracle;
import org.dyck.series.DyckSeries;
import org.dyck.series.Explanation;
import org.dyck.series.Order;
import org.dyck.triangle.DyckTriangle;
import org.dyck.triangle.Node;
import org.dyck.triangle.SupportingTriangle;
import org.dyck.triangle.Wedge;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PictureTest {
  private static final DyckSeries SERIES = DyckSeries.of(Order.OPEN_FIRST);
  private static final DyckWord WORD = DyckWord.parse("(()())()");

  static List<Picture> pictures() {
    List<Picture> pictures = new ArrayList<>();
    for (int size : new int[] {0, 1, 8, 20, 21, 100, 101, 500}) {
      DyckWord word = Oracle.random(size, new Random(size));
      pictures.addAll(List.of(Picture.path(word), Picture.tree(word), Picture.arcs(word)));
    }
    for (int size : new int[] {1, 8, 13, 50}) {
      Explanation explanation = SERIES.explain(Oracle.random(size, new Random(size)));
      pictures.addAll(
          List.of(
              Picture.jumps(explanation, explanation.jumps().size()),
              Picture.mirrors(explanation),
              Picture.wedge(new Wedge(new Node(size + size / 3, size - size / 3))),
              Table.triangle(size).picture(),
              Table.packed(size).picture(),
              Table.matrix(size).picture(),
              Table.inverse(size, new SupportingTriangle(size)).picture()));
    }
    pictures.add(Picture.path(Oracle.random(100_000, new Random(1))));
    return pictures;
  }

  @ParameterizedTest
  @MethodSource("pictures")
  void labelsLieOnThePaperAndNeverOverlap(Picture picture) throws Exception {
    byte[] svg = picture.render(Picture.Format.SVG).getBytes(UTF_8);
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg))
            .getDocumentElement();
    double[] paper =
        Arrays.stream(root.getAttribute("viewBox").split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    NodeList texts = root.getElementsByTagName("text");
    List<double[]> boxes = new ArrayList<>();
    for (int k = 0, count = texts.getLength(); k < count; k++) {
      Element text = (Element) texts.item(k);
      // Monospaced type at 13 pixels is 7.8 wide.
      double[] box = {
        Double.parseDouble(text.getAttribute("x")),
        Double.parseDouble(text.getAttribute("y")),
        3.9 * text.getTextContent().length()
      };
      assertThat(box[0]).isBetween(paper[0] + box[2], paper[0] + paper[2] - box[2]);
      assertThat(box[1]).isBetween(paper[1] + 10, paper[1] + paper[3]);
      assertThat(
              boxes.stream()
                  .noneMatch(
                      other ->
                          Math.abs(box[0] - other[0]) < box[2] + other[2]
                              && Math.abs(box[1] - other[1]) < 12))
          .as(text.getTextContent())
          .isTrue();
      boxes.add(box);
    }
    assertThat(
            picture.render(Picture.Format.TIKZ).lines().filter(line -> line.startsWith("\\node")))
        .hasSize(boxes.size());
    assertThat(picture.render(Picture.Format.TEXT)).endsWith("\n");
  }

  @Test
  void textPictures() {
    assertThat(Picture.path(WORD).render(Picture.Format.TEXT).lines())
        .containsExactly(" /\\/\\", "/    \\/\\");
    assertThat(Picture.tree(WORD).render(Picture.Format.TEXT).lines())
        .containsExactly("     o", "  +--+--+", "  o     o", "+-+-+", "o   o");
    assertThat(Picture.arcs(WORD).render(Picture.Format.TEXT).lines())
        .containsExactly("+---------+", "| +-+ +-+ | +-+", "( ( ) ( ) ) ( )");
  }

  @Test
  void textKeepsEveryLabelWholeAndRingsTheJumps() {
    String wedge = Picture.wedge(new Wedge(new Node(70, 30))).render(Picture.Format.TEXT);
    DyckTriangle.isolines()
        .limit(51)
        .flatMap(List::stream)
        .forEach(label -> assertThat(wedge).contains(label.toString()));
    String jumps =
        Picture.jumps(SERIES.explain(SERIES.word(BigInteger.valueOf(1329))), 7)
            .render(Picture.Format.TEXT);
    assertThat(
            Pattern.compile("\\((\\d+)\\)").matcher(jumps).results().map(match -> match.group(1)))
        .containsExactlyInAnyOrder("572", "75", "48", "5", "1", "1", "1");
  }

  @Test
  void tablesHoldTheLabelsOfTheirNodes() {
    SupportingTriangle triangle = new SupportingTriangle(6);
    for (int j = 0; j <= 6; j++) {
      for (int column = 0; column <= 12; column++) {
        Node node = new Node(column, j);
        assertThat(Table.triangle(12).row(j).get(column)).isEqualTo(node.label());
        assertThat(Table.inverse(12, triangle).row(j).get(column))
            .isEqualTo(triangle.contains(node) ? triangle.inverseLabel(node) : BigInteger.ZERO);
        assertThat(Table.packed(12).row(j).get(column))
            .isEqualTo(column < j ? BigInteger.ZERO : new Node(2 * column - j, j).label());
      }
    }
  }

  @Test
  void sizesPastALimitAreRefused() {
    List<Runnable> calls =
        List.of(
            () -> Picture.tree(DyckWord.parse("()".repeat(501))),
            () -> Picture.arcs(DyckWord.parse("()".repeat(501))),
            () -> Picture.wedge(new Wedge(new Node(51, 51))),
            () -> Table.triangle(2001),
            () -> Table.triangle(101).picture(),
            () -> Table.matrix(1001));
    calls.forEach(
        call ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageContaining("allowed: 0 to"));
  }
}
