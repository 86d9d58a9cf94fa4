package org.ensent.spark;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.ensent.Estimate;
import org.ensent.cli.answer.Assumed;
import org.ensent.cli.answer.Field;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.Dataset;
import org.ensent.cli.output.Voice;
import org.jspecify.annotations.Nullable;

/** Results as rows of a table, with the fields of the command's JSON output. */
final class ResultRows {
  private static final List<Field> FIELDS =
      Arrays.stream(Field.values()).filter(Field::isOfEstimate).toList();

  static final StructType SCHEMA =
      DataTypes.createStructType(
          FIELDS.stream()
              .map(field -> DataTypes.createStructField(field.key(), type(field), true))
              .toList());

  private ResultRows() {}

  private static DataType type(Field field) {
    return switch (field.type) {
      case TEXT -> DataTypes.StringType;
      case NUMBER -> DataTypes.DoubleType;
      case WHOLE -> DataTypes.LongType;
      case FLAG -> DataTypes.BooleanType;
      case DESIGN ->
          new StructType()
              .add("kind", DataTypes.StringType)
              .add("column", DataTypes.StringType)
              .add("detected", DataTypes.BooleanType);
      case TEXTS -> DataTypes.createArrayType(DataTypes.StringType);
      case NUMBERS -> DataTypes.createArrayType(DataTypes.DoubleType);
    };
  }

  /** Of all questions, this one has every field, and a row has no words for it. */
  static Result result(Dataset data, Estimate estimate) {
    return Results.of(Result.Question.INFORMATION, data, estimate);
  }

  static Row of(Row key, Result result) {
    return of(key, Voice.LIBRARY.fields(result));
  }

  static Row failure(Row key, String message) {
    return of(key, Collections.singletonMap(Field.ERROR, message));
  }

  private static Row of(Row key, Map<Field, @Nullable Object> fields) {
    return RowFactory.create(
        Stream.concat(
                IntStream.range(0, key.size()).mapToObj(key::get),
                FIELDS.stream()
                    .map(fields::get)
                    .map(
                        value ->
                            value instanceof List<?> items
                                ? items.toArray()
                                : value instanceof Assumed design
                                    ? RowFactory.create(design.fields().values().toArray())
                                    : value))
            .toArray());
  }
}
