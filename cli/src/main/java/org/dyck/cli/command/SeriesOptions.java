package org.dyck.cli.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dyck.cli.io.Terminal;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.series.Series;
import org.dyck.text.Characters;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a family and its order. */
final class SeriesOptions {
  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "open-first (default), or close-first as in Sage, Knuth and the OEIS.")
  private Order order = Order.OPEN_FIRST;

  @Option(
      names = "--family",
      paramLabel = "FAMILY",
      description = "dyck (default), motzkin, truncated-motzkin or natural.")
  private String family = "dyck";

  @Option(
      names = "--brackets",
      paramLabel = "PAIRS",
      description = "Several kinds of bracket, in alphabetical order, such as '()[]'.")
  private @Nullable String brackets;

  @Option(
      names = "--max-depth",
      paramLabel = "H",
      description = "Only words nested at most H deep.")
  private @Nullable Integer maxDepth;

  /** Returns the chosen family, with the ways to read and write its words. */
  Dialect<?> dialect(Terminal terminal, ReadOptions read, WriteOptions write) {
    Choice.among(List.of("dyck", "motzkin", "truncated-motzkin", "natural"), family);
    UsageException.refuse(maxDepth != null && maxDepth < 1, "--max-depth must be at least 1");
    if (family.equals("dyck") && brackets == null) {
      return maxDepth == null
          ? DyckDialect.plain(DyckSeries.of(order).withProgress(terminal.progress()), read, write)
          : new DyckDialect<>(
              Families.boundedDepth(maxDepth, order).withProgress(terminal.progress()),
              read,
              write);
    }
    String chosen = family.equals("dyck") ? "--brackets" : "--family " + family;
    UsageException.refuse(
        order != Order.OPEN_FIRST, "--order close-first is not supported with " + chosen);
    UsageException.refuse(
        !family.equals("dyck") && (brackets != null || maxDepth != null),
        "--brackets and --max-depth are not supported with " + chosen);
    Series<String> series =
        switch (family) {
          case "motzkin" -> Families.motzkin();
          case "truncated-motzkin" -> Families.truncatedMotzkin();
          case "natural" -> Families.natural();
          default -> bracketSeries(requireNonNull(brackets));
        };
    return new LetterDialect(
        series.withProgress(terminal.progress()), family.endsWith("motzkin"), chosen, read, write);
  }

  private Series<String> bracketSeries(String pairs) {
    UsageException.refuse(
        pairs.chars().anyMatch(c -> Characters.isSpace(c) || Character.isISOControl(c)),
        "--brackets may not hold spaces or control characters");
    try {
      return maxDepth == null ? Families.brackets(pairs) : Families.brackets(pairs, maxDepth);
    } catch (IllegalArgumentException e) {
      throw new UsageException("--brackets: " + e.getMessage());
    }
  }
}
