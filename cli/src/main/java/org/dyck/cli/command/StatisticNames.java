package org.dyck.cli.command;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.dyck.dialect.Dialect;
import org.dyck.option.Problem;
import org.dyck.structure.Measure;

/** The values of {@code --by}. */
final class StatisticNames implements Iterable<String> {
  static <W> List<Measure<W>> measures(List<String> names, Dialect<W> dialect) {
    Problem.refuse(
        names.isEmpty() || Set.copyOf(names).size() < names.size(),
        "--by needs one or more different statistics");
    return names.stream().map(dialect::measure).toList();
  }

  @Override
  public Iterator<String> iterator() {
    return Dialect.statistics().stream().map(Object::toString).iterator();
  }
}
