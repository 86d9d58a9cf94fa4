package org.ensent.spark.whole;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.ensent.cli.input.Gaps;
import org.ensent.cli.input.Notation;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.prepare.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Turns Spark's cells into numbers. A gap is NaN, a date is in days, and a label is a hash.
 *
 * @param labels the columns whose text is classes; other text is parsed
 * @param missing more spellings of a gap
 */
public record CellReader(
    List<String> names, Set<String> labels, List<String> missing, Notation notation)
    implements Serializable {
  private static final double MILLISECONDS_PER_DAY = 86_400_000;

  /** Text is classes, and there are no more spellings of a gap. */
  public static CellReader of(Dataset<Row> table) {
    return new CellReader(
        List.of(table.columns()),
        Arrays.stream(table.schema().fields())
            .filter(field -> field.dataType().equals(DataTypes.StringType))
            .map(field -> field.name())
            .collect(Collectors.toSet()),
        List.of(),
        Notation.POINT);
  }

  /** The function throws a {@link Refusal} at a cell that is neither a value nor a gap. */
  public Function<Row, double[]> reader() {
    Gaps gaps = new Gaps(missing);
    return row -> {
      double[] values = new double[names.size()];
      Arrays.setAll(values, j -> read(row.get(j), names.get(j), gaps));
      return values;
    };
  }

  private double read(@Nullable Object cell, String column, Gaps gaps) {
    if (cell == null) {
      return Double.NaN;
    } else if (cell instanceof String text && labels.contains(column)) {
      // 48 bits, so that a double holds them and two labels hardly ever share them.
      return gaps.containsLabel(text.strip())
          ? Double.NaN
          : (double)
              (text.strip().chars().asLongStream().reduce(0, (hash, c) -> Seeds.mix(hash + c))
                  >>> 16);
    } else if (cell instanceof String text && gaps.contains(text.strip())) {
      return Double.NaN;
    }
    double value = number(cell);
    if (Math.abs(value) > 1e300 || (Double.isNaN(value) && !(cell instanceof Number))) {
      throw new Refusal(
          "column '"
              + column
              + "' holds '"
              + cell
              + "', which is no finite number; correct it, or name it as a missing value");
    }
    // Adding 0 makes −0 equal to 0.
    return gaps.contains(value) ? Double.NaN : value + 0.0;
  }

  @SuppressWarnings("JavaUtilDate") // Spark gives its dates so.
  private double number(Object cell) {
    if (cell instanceof Number number) {
      return number.doubleValue();
    } else if (cell instanceof Boolean flag) {
      return flag ? 1 : 0;
    } else if (cell instanceof Date date) {
      return date.getTime() / MILLISECONDS_PER_DAY;
    }
    return cell instanceof String text ? notation.parse(text.strip()) : Double.NaN;
  }
}
