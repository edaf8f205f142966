package org.dyck.triangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dyck.Oracle.big;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dyck.Oracle;
import org.dyck.triangle.Wedge.Segment;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.Test;

class TriangleTest {
  @Test
  void theFourWaysToALabelAgree() {
    List<List<BigInteger>> columns = DyckTriangle.columns().limit(81).toList();
    List<List<BigInteger>> isolines = DyckTriangle.isolines().limit(81).toList();
    for (int i = 0; i <= 80; i++) {
      for (int j = 0; j <= i; j++) {
        Node node = new Node(i, j);
        assertThat(node.label()).isEqualTo(columns.get(i).get(j));
        assertThat(node.isReachable()).isEqualTo(node.label().signum() > 0);
        if (node.isReachable()) {
          assertThat(node.label())
              .isEqualTo(isolines.get(node.isoline()).get(j))
              .isEqualTo(DyckPolynomial.of(j).at(node.isoline()))
              .isEqualTo(DyckTriangle.row(j).skip((i - j) / 2).findFirst().orElseThrow());
        }
      }
    }
    assertThat(columns.get(10))
        .as("A053121")
        .isEqualTo(Oracle.numbers("42,0,90,0,75,0,35,0,9,0,1"));
    assertThat(isolines.get(7))
        .as("A009766, reversed")
        .isEqualTo(Oracle.numbers("429,429,297,165,75,27,7,1"));
  }

  @Test
  void example51() {
    assertThat(new Node(15, 7).label()).isEqualTo(big(910));
    assertThat(new Node(32, 10).label()).isEqualTo(big(64_512_240));
    assertThat(DyckPolynomial.of(10).at(71)).hasToString("39575872930789889398293766300107613200");
  }

  @Test
  void theRecursionGivesTheClosedForm() {
    List<DyckPolynomial> matrix = DyckPolynomial.matrix(120);
    for (int j = 0; j <= 120; j++) {
      assertThat(matrix.get(j).coefficients()).isEqualTo(DyckPolynomial.of(j).coefficients());
    }
    assertThat(matrix.get(14).coefficients())
        .as("A115139")
        .isEqualTo(Oracle.numbers("1,-13,66,-165,210,-126,28,-1"));
    assertThat(matrix.get(6)).hasToString("c(n) - 5c(n-1) + 6c(n-2) - c(n-3)");
  }

  @Test
  void pathsThroughANodeAreThoseCountedOneByOne() {
    SupportingTriangle triangle = new SupportingTriangle(7);
    Map<Node, Long> visits = new HashMap<>();
    for (DyckWord word : Oracle.words(7)) {
      for (int i = 0; i <= 14; i++) {
        visits.merge(new Node(i, 2 * word.toBitSet().get(0, i).cardinality() - i), 1L, Long::sum);
      }
    }
    assertThat(visits)
        .hasSize(36)
        .allSatisfy((node, count) -> assertThat(triangle.pathsThrough(node)).isEqualTo(big(count)));
    for (int n = 0; n < 60; n++) {
      assertThat(new SupportingTriangle(n).sumOfSquares()).isEqualTo(new Node(2 * n, 0).label());
    }
  }

  @Test
  void segmentsAreWhatTheEquationsReach() {
    for (int n = 0; n <= 12; n++) {
      for (int j = 0; j <= n; j++) {
        Wedge wedge = new Wedge(new Node(2 * n - j, j));
        Set<Node> main = reach(wedge.node(), -1, -1, -1, 1);
        Set<Node> difference = reach(wedge.node(), 1, -1, 0, -2);
        Set<Node> dead = reach(new Node(2 * n, 0), -1, -1, -1, 1);
        dead.removeAll(main);
        dead.removeAll(difference);
        Map.of(Segment.MAIN, main, Segment.DIFFERENCE, difference, Segment.DEAD, dead)
            .forEach(
                (segment, nodes) -> {
                  assertThat(wedge.count(segment)).isEqualTo(nodes.size());
                  assertThat(
                          IntStream.range(0, 900)
                              .mapToObj(k -> new Node(k / 30, k % 30))
                              .filter(node -> wedge.contains(segment, node)))
                      .containsExactlyInAnyOrderElementsOf(nodes);
                });
        assertThat(wedge.top()).isEqualTo(dead.stream().max(Comparator.comparingInt(Node::j)));
      }
    }
  }

  private static Set<Node> reach(Node from, int... moves) {
    Set<Node> reached = new HashSet<>(Set.of(from));
    for (Deque<Node> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      Node node = open.pop();
      for (int m = 0; m < moves.length; m += 2) {
        int i = node.i() + moves[m];
        int j = node.j() + moves[m + 1];
        if (j >= 0 && j <= i && reached.add(new Node(i, j))) {
          open.push(new Node(i, j));
        }
      }
    }
    return reached;
  }

  @Test
  void refusalsSayWhy() {
    assertThatThrownBy(() -> new Wedge(new Node(5, 2))).hasMessageContaining("even sum");
    assertThatThrownBy(() -> new Wedge(new Node(2, 4))).hasMessageContaining("cannot climb");
    assertThatThrownBy(() -> new SupportingTriangle(6).mirror(new Node(10, 4)))
        .hasMessageContaining("at least 7");
    assertThatThrownBy(() -> DyckPolynomial.of(7).at(3)).hasMessageContaining("at least 7, not 3");
  }
}
