package org.dyck;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Slow, obvious trees that share no code with the library. A node is the list of its neighbours.
 */
public final class Graphs {
  private final List<List<Integer>> neighbours = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  /** Reads Newick that has only names, brackets and commas. Node 0 is the root. */
  public Graphs(String newick) {
    Deque<Integer> path = new ArrayDeque<>();
    int node = add(null);
    for (char c : newick.toCharArray()) {
      if (c == '(') {
        path.push(node);
      }
      if (c == '(' || c == ',') {
        node = add(path.element());
      } else if (c == ')') {
        node = path.pop();
      } else if (c != ';') {
        names.set(node, names.get(node) + c);
      }
    }
  }

  private int add(Integer parent) {
    neighbours.add(new ArrayList<>());
    names.add("");
    int node = names.size() - 1;
    if (parent != null) {
      neighbours.get(parent).add(node);
      neighbours.get(node).add(parent);
    }
    return node;
  }

  /** Returns a text that two trees share exactly if they are the same. */
  public String form(boolean unrooted, boolean passesThrough) {
    return IntStream.range(0, unrooted ? names.size() : 1)
        .filter(
            root ->
                !unrooted || !passesThrough || neighbours.get(root).size() > 2 || names.size() <= 3)
        .mapToObj(root -> write(root, -1, passesThrough, Collections::sort))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  /**
   * Writes the same tree with its children shuffled and, if it is unrooted, from any inner node.
   */
  public String shuffled(boolean unrooted, Random random) {
    int[] roots =
        IntStream.range(0, names.size())
            .filter(node -> node == 0 || (unrooted && neighbours.get(node).size() > 1))
            .toArray();
    return write(
            roots[random.nextInt(roots.length)],
            -1,
            false,
            children -> Collections.shuffle(children, random))
        + ";";
  }

  private String write(int node, int from, boolean passesThrough, Consumer<List<String>> arrange) {
    List<String> children = new ArrayList<>();
    for (int next : neighbours.get(node)) {
      if (next != from) {
        children.add(write(next, node, passesThrough, arrange));
      }
    }
    arrange.accept(children);
    if (children.isEmpty() || (passesThrough && children.size() == 1 && from >= 0)) {
      return children.isEmpty() ? names.get(node) : children.get(0);
    }
    return "(" + String.join(",", children) + ")" + names.get(node);
  }

  /** All rooted trees on some names, without their {@code ;}: the root splits them in any way. */
  public static List<String> on(List<String> names, int mostChildren) {
    return names.size() == 1
        ? names
        : forests(names, mostChildren, mostChildren, true).stream()
            .map(forest -> "(" + forest + ")")
            .toList();
  }

  private static List<String> forests(
      List<String> names, int trees, int mostChildren, boolean several) {
    List<String> forests = new ArrayList<>(several ? List.of() : on(names, mostChildren));
    for (int mask = 1; trees > 1 && mask < (1 << names.size()) - 1; mask += 2) {
      List<String> first = new ArrayList<>();
      List<String> rest = new ArrayList<>();
      for (int i = 0; i < names.size(); i++) {
        ((mask >> i & 1) == 1 ? first : rest).add(names.get(i));
      }
      for (String tree : on(first, mostChildren)) {
        forests(rest, trees - 1, mostChildren, false)
            .forEach(others -> forests.add(tree + "," + others));
      }
    }
    return forests;
  }
}
