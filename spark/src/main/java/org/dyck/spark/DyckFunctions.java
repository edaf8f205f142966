package org.dyck.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.analysis.NoSuchFunctionException;
import org.apache.spark.sql.connector.catalog.FunctionCatalog;
import org.apache.spark.sql.connector.catalog.Identifier;
import org.apache.spark.sql.connector.catalog.functions.BoundFunction;
import org.apache.spark.sql.connector.catalog.functions.UnboundFunction;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.dyck.input.option.Problem;

/**
 * The SQL functions. With the setting {@code spark.sql.catalog.dyck=org.dyck.spark.DyckFunctions},
 * they are {@code dyck.index}, {@code dyck.try_index} and so on, in every language.
 */
public final class DyckFunctions implements FunctionCatalog {
  private static final List<Unbound> FUNCTIONS =
      Arrays.stream(Operation.values())
          .flatMap(
              operation -> Stream.of(new Unbound(operation, false), new Unbound(operation, true)))
          .toList();

  private String name = "dyck";

  /** For Spark's loader. */
  public DyckFunctions() {}

  @Override
  public void initialize(String name, CaseInsensitiveStringMap options) {
    Problem.refuse(
        !options.isEmpty(),
        "the catalog " + name + " takes no settings, but has " + options.keySet());
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Identifier[] listFunctions(String[] namespace) {
    return FUNCTIONS.stream()
        .map(function -> Identifier.of(namespace, function.name()))
        .toArray(Identifier[]::new);
  }

  @Override
  public UnboundFunction loadFunction(Identifier identifier) throws NoSuchFunctionException {
    for (Unbound function : FUNCTIONS) {
      if (identifier.namespace().length == 0
          && function.name().equalsIgnoreCase(identifier.name())) {
        return function;
      }
    }
    throw new NoSuchFunctionException(identifier);
  }

  /** A function whose arguments are not known yet. If {@code lenient}, a bad row gives null. */
  record Unbound(Operation operation, boolean lenient) implements UnboundFunction, Serializable {
    @Override
    public String name() {
      return (lenient ? "try_" : "") + operation;
    }

    @Override
    public String description() {
      return name() + "(" + String.join(", ", operation.parameters) + "[, options])";
    }

    @Override
    public BoundFunction bind(StructType arguments) {
      int extra = arguments.size() - operation.parameters.size();
      if (extra != 0 && extra != 1) {
        throw new UnsupportedOperationException("it is " + description());
      }
      return new Call(this, extra == 1);
    }
  }
}
