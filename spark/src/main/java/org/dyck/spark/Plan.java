package org.dyck.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.expressions.aggregate.Aggregation;
import org.apache.spark.sql.connector.expressions.aggregate.CountStar;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownAggregates;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.dyck.base.text.Quote;

/**
 * One scan, as Spark's optimiser narrows it: by filters on the rank, to some columns, or to a
 * count.
 */
final class Plan
    implements SupportsPushDownFilters,
        SupportsPushDownRequiredColumns,
        SupportsPushDownAggregates,
        Scan,
        Batch {
  /** Unless told otherwise, a task gets about so many rows. */
  private static final long TASK_ROWS = 1 << 24;

  private static final int MOST_TASKS = 100_000;

  private final Request request;
  private final int partitions;
  private StructType columns;
  private Intervals rows;
  private Filter[] pushed = {};
  private boolean counts;

  Plan(Request request, StructType columns, long rows, int partitions) {
    this.request = request;
    this.columns = columns;
    this.rows = Intervals.below(rows);
    this.partitions = partitions;
  }

  @Override
  public Filter[] pushFilters(Filter[] filters) {
    List<Filter> taken = new ArrayList<>();
    List<Filter> left = new ArrayList<>();
    for (Filter filter : filters) {
      Intervals ranks = request.isSample() ? null : RankFilters.ranks(filter);
      (ranks == null ? left : taken).add(filter);
      if (ranks != null) {
        rows = rows.and(ranks);
      }
    }
    pushed = taken.toArray(Filter[]::new);
    return left.toArray(Filter[]::new);
  }

  @Override
  public Filter[] pushedFilters() {
    return pushed.clone();
  }

  @Override
  public void pruneColumns(StructType required) {
    columns = required;
  }

  @Override
  public boolean supportCompletePushDown(Aggregation aggregation) {
    return aggregation.groupByExpressions().length == 0
        && aggregation.aggregateExpressions().length == 1
        && aggregation.aggregateExpressions()[0] instanceof CountStar;
  }

  @Override
  public boolean pushAggregation(Aggregation aggregation) {
    counts = supportCompletePushDown(aggregation);
    return counts;
  }

  @Override
  public Scan build() {
    return this;
  }

  @Override
  public StructType readSchema() {
    return counts ? new StructType().add("count", DataTypes.LongType, false) : columns;
  }

  @Override
  public String description() {
    return (counts ? "count of " : "") + Quote.plural(rows.count(), "row");
  }

  @Override
  public Batch toBatch() {
    return this;
  }

  @Override
  public InputPartition[] planInputPartitions() {
    int cores = SparkSession.active().sparkContext().defaultParallelism();
    long usual = Math.max(cores, Math.min(MOST_TASKS, rows.count() / TASK_ROWS));
    List<Intervals> parts =
        counts ? List.of(rows) : rows.split(partitions > 0 ? partitions : (int) usual);
    return parts.stream().map(Rows.Part::new).toArray(InputPartition[]::new);
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return new Rows(request, counts ? List.of(Rows.COUNT) : List.of(columns.fieldNames()));
  }
}
