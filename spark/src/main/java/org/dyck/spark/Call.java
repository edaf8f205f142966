package org.dyck.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.connector.catalog.functions.ScalarFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;
import org.dyck.base.text.Quote;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Problem;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One use of a SQL function in a query. A null argument gives null. */
record Call(DyckFunctions.Unbound function, boolean hasOptions)
    implements ScalarFunction<@Nullable Object> {
  /** The most dialects that an executor keeps, and the most notes that it logs. */
  private static final int KEPT = 64;

  /** A series has tables, which all rows should share. */
  private static final Map<Map<String, String>, Dialect<?>> DIALECTS = new ConcurrentHashMap<>();

  private static final Set<String> NOTES = ConcurrentHashMap.newKeySet();

  @Override
  public String name() {
    return function.name();
  }

  @Override
  public String canonicalName() {
    return "org.dyck." + name();
  }

  @Override
  public DataType[] inputTypes() {
    List<DataType> types =
        new ArrayList<>(
            Collections.nCopies(function.operation().parameters.size(), DataTypes.StringType));
    if (hasOptions) {
      types.add(DataTypes.createMapType(DataTypes.StringType, DataTypes.StringType));
    }
    return types.toArray(DataType[]::new);
  }

  @Override
  public DataType resultType() {
    return function.operation().resultType();
  }

  @Override
  public @Nullable Object produceResult(InternalRow row) {
    if (row.anyNull()) {
      return null;
    }
    String[] arguments = new String[function.operation().parameters.size()];
    Arrays.setAll(arguments, row::getString);
    Dialect<?> dialect = dialect(hasOptions ? row.getMap(arguments.length) : null);
    try {
      Object result = function.operation().apply(dialect, arguments, Call::note);
      return result instanceof String text ? UTF8String.fromString(text) : result;
    } catch (IllegalArgumentException e) {
      if (Problem.of(e).kind() == Problem.Kind.USAGE) {
        throw e;
      } else if (function.lenient()) {
        return null;
      }
      throw new IllegalArgumentException(
          name()
              + " of "
              + Quote.excerpt(arguments[0], 0)
              + ": "
              + e.getMessage()
              + ". For null instead, use try_"
              + name(),
          e);
    }
  }

  private Dialect<?> dialect(@Nullable MapData given) {
    Map<String, String> options = new HashMap<>();
    if (function.operation() == Operation.TOPOLOGY) {
      options.put("family", "topology");
    }
    for (int i = 0; given != null && i < given.numElements(); i++) {
      String option = given.keyArray().getUTF8String(i).toString();
      Problem.refuse(given.valueArray().isNullAt(i), "an option may not be null");
      options.put(option, given.valueArray().getUTF8String(i).toString());
    }
    if (DIALECTS.size() > KEPT) {
      DIALECTS.clear();
    }
    return DIALECTS.computeIfAbsent(
        options,
        unseen ->
            Request.dialect(
                Catalogue.STANDARD,
                unseen,
                Common.FROM,
                Common.ONLY,
                Common.MIN_SUPPORT,
                Common.SUPPORT,
                Common.MIN_LENGTH));
  }

  private static void note(Message note) {
    if (NOTES.size() < KEPT && NOTES.add(note.toString())) {
      LoggerFactory.getLogger(DyckFunctions.class).warn("note: {}", note);
    }
  }
}
