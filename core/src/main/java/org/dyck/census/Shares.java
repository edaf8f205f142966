package org.dyck.census;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How often each item has come, in the order in which they first came. */
public final class Shares {
  private static final int DECIMALS = 6;

  /** One distinct item. Shares are rounded to six decimals, half up. */
  public record Row(Object item, BigDecimal count, BigDecimal share, BigDecimal cumulative) {}

  private final Map<Object, long[]> counts = new LinkedHashMap<>();

  void add(Object item) {
    counts.computeIfAbsent(item, unseen -> new long[1])[0]++;
  }

  int distinct() {
    return counts.size();
  }

  Stream<Row> rows() {
    List<Map.Entry<Object, long[]>> entries = new ArrayList<>(counts.entrySet());
    entries.sort((a, b) -> Long.compare(b.getValue()[0], a.getValue()[0]));
    long[] soFar = new long[entries.size() + 1];
    for (int i = 0; i < entries.size(); i++) {
      soFar[i + 1] = soFar[i] + entries.get(i).getValue()[0];
    }
    long total = soFar[entries.size()];
    return IntStream.range(0, entries.size())
        .mapToObj(
            i ->
                new Row(
                    entries.get(i).getKey(),
                    BigDecimal.valueOf(soFar[i + 1] - soFar[i]),
                    share(soFar[i + 1] - soFar[i], total),
                    share(soFar[i + 1], total)));
  }

  private static BigDecimal share(long part, long whole) {
    return BigDecimal.valueOf(part)
        .divide(BigDecimal.valueOf(whole), DECIMALS, RoundingMode.HALF_UP);
  }
}
