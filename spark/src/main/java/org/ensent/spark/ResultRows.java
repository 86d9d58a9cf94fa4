package org.ensent.spark;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.ensent.Estimate;
import org.ensent.Sample;
import org.ensent.cli.input.Remark;
import org.ensent.cli.output.Printer;
import org.ensent.cli.output.Result;
import org.ensent.cli.output.Results;
import org.jspecify.annotations.Nullable;

/** Results as rows of a table, with the fields of the command's JSON output. */
final class ResultRows {
  private static final DataType NUMBERS = DataTypes.createArrayType(DataTypes.DoubleType);
  private static final DataType TEXTS = DataTypes.createArrayType(DataTypes.StringType);

  static final StructType SCHEMA =
      new StructType()
          .add("measure", DataTypes.StringType)
          .add("estimate", DataTypes.DoubleType)
          .add("standardError", DataTypes.DoubleType)
          .add("interval", NUMBERS)
          .add("biasAllowance", DataTypes.DoubleType)
          .add("confidence", DataTypes.DoubleType)
          .add("unit", DataTypes.StringType)
          .add("method", DataTypes.StringType)
          .add("route", DataTypes.StringType)
          .add("rows", DataTypes.LongType)
          .add("secondRows", DataTypes.LongType)
          .add("columns", TEXTS)
          .add("pValue", DataTypes.DoubleType)
          .add("correlation", DataTypes.DoubleType)
          .add("bayesError", NUMBERS)
          .add("history", DataTypes.LongType)
          .add("sourceHistory", DataTypes.LongType)
          .add("delay", DataTypes.LongType)
          .add("window", DataTypes.LongType)
          .add("blockLength", DataTypes.LongType)
          .add("warnings", TEXTS)
          .add("warningKinds", TEXTS)
          .add("error", DataTypes.StringType)
          .add("normalised", DataTypes.DoubleType);

  private ResultRows() {}

  /** The command's result, from no file. */
  static Result result(Estimate estimate, List<String> notes) {
    return Results.of(
        "",
        new org.ensent.cli.input.Dataset(
            "",
            Optional.empty(),
            Sample.ofColumns(List.of(""), new double[1]),
            "row",
            row -> row,
            notes.stream().map(Remark::note).toList()),
        estimate);
  }

  static Row of(Row key, Result result) {
    return of(key, Printer.allFields(result));
  }

  static Row failure(Row key, String message) {
    return of(key, Collections.singletonMap("error", message));
  }

  private static Row of(Row key, Map<String, @Nullable Object> fields) {
    return RowFactory.create(
        Stream.concat(
                IntStream.range(0, key.size()).mapToObj(key::get),
                Arrays.stream(SCHEMA.fields())
                    .map(field -> cell(fields.get(field.name()), field.dataType())))
            .toArray());
  }

  private static @Nullable Object cell(@Nullable Object value, DataType type) {
    if (value instanceof Number number) {
      return type.equals(DataTypes.LongType)
          ? (Object) number.longValue()
          : (Object) number.doubleValue();
    } else if (value instanceof List<?> items) {
      return items.toArray(Object[]::new);
    }
    return value instanceof Enum<?> ? value.toString() : value;
  }
}
