package org.dyck.benchmarks.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dyck.series.Families;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;

/** Seeded files of trees, of the kind and size that phylogenetics programs write. */
final class TreeSamples {
  private static final int LEAVES = 100;

  /** A sample from a posterior repeats its topologies. */
  private static final int DISTINCT = 3_000;

  private static final Pattern NODE = Pattern.compile("\\d+|\\)(?!;)");

  private TreeSamples() {}

  static void write(String path, Stream<String> lines) {
    try (BufferedWriter out = Files.newBufferedWriter(Path.of(path))) {
      for (Iterator<String> rest = lines.iterator(); rest.hasNext(); ) {
        out.append(rest.next()).append('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the binary tree in which a node with n leaves has {@code left(n)} on its left. */
  static Stream<String> binary(int leaves, IntUnaryOperator left) {
    String[] trees = new String[leaves + 1];
    Arrays.setAll(
        trees,
        n ->
            n < 2
                ? ""
                : "(" + trees[left.applyAsInt(n)] + "," + trees[n - left.applyAsInt(n)] + ")");
    return Stream.of(trees[leaves] + ";");
  }

  static Stream<String> newick(int trees) {
    Random random = new Random(1);
    return topologies()
        .limit(trees)
        .map(
            tree ->
                NODE.matcher(tree)
                    .replaceAll(
                        node ->
                            (node.group().equals(")") ? ")" : "taxon_$0")
                                + ":0.0"
                                + random.nextInt(100_000, 1_000_000)));
  }

  static Stream<String> nexus(int trees) {
    Random random = new Random(1);
    List<String> distinct = topologies().limit(DISTINCT).toList();
    String table =
        IntStream.rangeClosed(1, LEAVES)
            .mapToObj(i -> i + " taxon_" + i)
            .collect(Collectors.joining(",\n"));
    Stream<String> body =
        IntStream.range(0, trees)
            .mapToObj(
                i ->
                    "tree gen."
                        + i
                        + " = [&U] "
                        + NODE.matcher(distinct.get(random.nextInt(DISTINCT)))
                            .replaceAll(
                                node ->
                                    "$0:"
                                        + random.nextInt(1, 10)
                                        + "."
                                        + random.nextInt(100_000, 1_000_000)
                                        + "e-02"));
    return Stream.concat(
        Stream.concat(Stream.of("#NEXUS\nbegin trees;\ntranslate\n" + table + ";"), body),
        Stream.of("end;"));
  }

  private static Stream<String> topologies() {
    return Families.binaryTopologies(Rooting.UNROOTED)
        .range(LEAVES)
        .sample(1)
        .map(Topology::toString);
  }
}
