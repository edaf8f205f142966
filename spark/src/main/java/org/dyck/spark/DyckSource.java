package org.dyck.spark;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.dyck.input.option.Problem;
import org.dyck.series.Range;

/** The data source {@code dyck}. Spark finds it by that name, and no program need call it. */
public final class DyckSource implements TableProvider, DataSourceRegister {
  static final String RANK = "rank";
  static final String WORD = "word";

  /** For Spark's loader. */
  public DyckSource() {}

  @Override
  public String shortName() {
    return "dyck";
  }

  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    Request request = new Request(options);
    return schemaOf(request.range(request.dialect()));
  }

  private static StructType schemaOf(Range<?> range) {
    return new StructType()
        .add(RANK, Request.hasLongRanks(range) ? DataTypes.LongType : DataTypes.StringType, false)
        .add(WORD, DataTypes.StringType, false);
  }

  @Override
  public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
    Request request = new Request(new CaseInsensitiveStringMap(options));
    // Wrong options are refused when the table is made, and not only when it is read.
    request.rows(request.range(request.dialect()));
    request.partitions();
    return new Words(request, schema);
  }

  private record Words(Request request, StructType schema) implements SupportsRead {
    @Override
    public String name() {
      return "dyck " + new TreeMap<>(request.options());
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 4.0 has deprecated it, and still requires it.
    public StructType schema() {
      return schema;
    }

    @Override
    public Set<TableCapability> capabilities() {
      return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
      // A query may give options of its own, as in FROM words WITH (size = 5).
      Request asked = request.with(options);
      Range<?> range = asked.range(asked.dialect());
      Problem.refuse(
          !schemaOf(range).equals(schemaOf(request.range(request.dialect()))),
          "these options would change the type of the table's column rank; make another table");
      return new Plan(asked, schema, asked.rows(range), asked.partitions());
    }
  }
}
