package org.dyck.web;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dyck.picture.Picture;
import org.dyck.picture.Table;
import org.dyck.triangle.DyckPolynomial;
import org.dyck.triangle.DyckTriangle;
import org.dyck.triangle.Node;
import org.dyck.triangle.SupportingTriangle;
import org.dyck.triangle.Wedge;
import org.dyck.triangle.Wedge.Segment;

/** What the second view shows: a supporting triangle, and the facts about one of its nodes. */
final class TriangleView {
  private static final int MAX_SIZE = 30;

  private TriangleView() {}

  static Map<String, Object> answer(UnaryOperator<String> request) {
    int size = Fields.number("n", request, MAX_SIZE);
    Node node =
        new Node(
            Fields.number("i", request, 2 * MAX_SIZE), Fields.number("j", request, 2 * MAX_SIZE));
    Map<String, Object> answer = new HashMap<>();
    answer.put("isolines", DyckTriangle.isolines().limit(size + 1L).toList());
    answer.put("matrix", Table.matrix(size).picture().render(Picture.Format.SVG));
    answer.put("node", node);
    answer.put("label", node.label());
    try {
      describe(node, new SupportingTriangle(size), answer);
    } catch (IllegalArgumentException e) {
      answer.put("why", String.valueOf(e.getMessage()));
    }
    return answer;
  }

  private static void describe(Node node, SupportingTriangle triangle, Map<String, Object> answer) {
    answer.put("mirror", triangle.mirror(node));
    answer.put("inverse", triangle.inverseLabel(node));
    answer.put("paths", triangle.pathsThrough(node));
    answer.put("isoline", node.isoline());
    answer.put("polynomial", DyckPolynomial.of(node.j()));
    Wedge wedge = new Wedge(node);
    answer.put("segments", Arrays.stream(Segment.values()).map(wedge::count).toList());
    answer.put("top", wedge.top().map(Node::toString).orElse(""));
    answer.put("wedge", Picture.wedge(wedge).render(Picture.Format.SVG));
  }
}
