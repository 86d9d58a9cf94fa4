package org.ensent.spark.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.ensent.cli.output.Voice;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;

/**
 * The columns of a table that an estimate uses.
 *
 * @param pieces its rows, in any order
 * @param labels the names of the columns of text
 */
public record Source(
    SparkSession spark, JavaRDD<DataFile> pieces, List<String> names, Set<String> labels) {
  private static final int ROWS_PER_PIECE = 1 << 16;

  /** The named columns. Text is classes. */
  public static Source of(Dataset<Row> table, List<String> columns) {
    Dataset<Row> chosen =
        table.select(
            columns.stream()
                .distinct()
                .map(name -> column(table, name))
                .toArray(org.apache.spark.sql.Column[]::new));
    StructType schema = chosen.schema();
    return new Source(
        table.sparkSession(),
        chosen
            .javaRDD()
            .mapPartitions(
                rows ->
                    Shards.whileAny(
                        rows::hasNext,
                        () -> {
                          List<Row> some = new ArrayList<>();
                          while (rows.hasNext() && some.size() < ROWS_PER_PIECE) {
                            some.add(rows.next());
                          }
                          return Cells.read("", schema, some, 0, ColumnRequest.ALL.withAllLabels());
                        })),
        columns,
        columns.stream()
            .filter(name -> Cells.isText(schema.apply(name).dataType()))
            .collect(Collectors.toSet()));
  }

  /**
   * A piece's values in a column. A label is a hash of 48 bits, which a double holds and two labels
   * hardly ever share.
   */
  static double[] values(DataFile piece, String name) {
    FileColumn column = piece.column(name).filter(found -> found.values().length > 0).orElse(null);
    if (column == null) {
      return Vectors.filled(piece.rows(), Double.NaN);
    }
    if (column.isText()) {
      long[] hashes = column.labels().stream().mapToLong(Source::hash).toArray();
      return Arrays.stream(column.values())
          .map(code -> Double.isNaN(code) ? code : (double) hashes[(int) code])
          .toArray();
    }
    // Adding 0 makes −0 equal to 0.
    return Arrays.stream(column.values()).map(value -> value + 0.0).toArray();
  }

  private static long hash(String label) {
    return label.chars().asLongStream().reduce(0, (hash, c) -> Seeds.mix(hash + c)) >>> 16;
  }

  /** Why a piece's column cannot be used, or else nothing. */
  static String fault(DataFile piece, String name) {
    FileColumn column = piece.column(name).orElse(null);
    if (column == null || column.isText()) {
      return "";
    }
    boolean isVast = Arrays.stream(column.values()).anyMatch(value -> Math.abs(value) > 1e300);
    return isVast
        ? "column '" + name + "' holds a value beyond 1e300; correct or remove that row"
        : column.refusal().map(Voice.LIBRARY::say).orElse("");
  }

  /** By its whole name, in which a dot means nothing. */
  public static org.apache.spark.sql.Column column(Dataset<Row> table, String name) {
    if (!List.of(table.columns()).contains(name)) {
      throw new IllegalArgumentException(
          "the table has no column '" + name + "'; it has " + List.of(table.columns()));
    }
    org.apache.spark.sql.Column column = table.col("`" + name.replace("`", "``") + "`");
    // Text is compared as it is spelt, as in a file, whatever its collation.
    return table.schema().apply(name).dataType() instanceof StringType
        ? column.cast(DataTypes.StringType).as(name)
        : column;
  }
}
