package org.ensent.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.ensent.Estimate;
import org.ensent.Sample;
import org.ensent.cli.output.Result;
import org.ensent.internal.prepare.Refusal;
import org.ensent.spark.whole.CellReader;
import org.ensent.spark.whole.Source;
import org.ensent.tables.TableException;

/**
 * One estimate for each group of a table, by any estimator. A group must fit on one executor, and
 * gets the bits that one machine would give it.
 *
 * <pre>{@code
 * Groups.of(table, "sensor").estimate(Entropy.shannon()::estimate, List.of("x", "y")).show();
 * }</pre>
 *
 * <p>A result has the group's key, and then the fields of the command's JSON output. A group that
 * fails has its message in the column {@code error}. Rows with a null or a NaN are dropped, with a
 * note. Text becomes a number for each label, so name such columns in the estimator's {@code
 * withDiscrete}.
 */
public final class Groups {
  /** An estimate from one set of columns. */
  @FunctionalInterface
  public interface OfOne extends Serializable {
    /** {@return the estimate} */
    Estimate estimate(Sample sample);
  }

  /** An estimate from two sets of columns, or from two tables. */
  @FunctionalInterface
  public interface OfTwo extends Serializable {
    /** {@return the estimate} */
    Estimate estimate(Sample first, Sample second);
  }

  /** An estimate from two sets of columns, given a third. */
  @FunctionalInterface
  public interface OfThree extends Serializable {
    /** {@return the estimate} */
    Estimate estimate(Sample first, Sample second, Sample given);
  }

  private interface Measure extends Function<List<GroupSample>, Estimate>, Serializable {}

  private final Dataset<Row> table;
  private final List<String> keys;
  private final Optional<String> time;

  private Groups(Dataset<Row> table, List<String> keys, Optional<String> time) {
    this.table = table;
    this.keys = keys;
    this.time = time;
  }

  /** {@return the groups of rows that agree in these columns} With none, all rows are one group. */
  public static Groups of(Dataset<Row> table, String... keys) {
    return new Groups(table, List.of(keys), Optional.empty());
  }

  /** {@return the same groups, with their rows ordered by this column, as a time series needs} */
  public Groups orderedBy(String column) {
    return new Groups(table, keys, Optional.of(column));
  }

  /** {@return for each group, an estimate such as an entropy, a dimension or a storage} */
  public Dataset<Row> estimate(OfOne measure, List<String> columns) {
    return run(List.of(table), columns, samples -> measure.estimate(samples.get(0).sample()));
  }

  /** {@return for each group, a mutual information, a conditional entropy or a transfer entropy} */
  public Dataset<Row> estimate(OfTwo measure, List<String> first, List<String> second) {
    List<List<String>> sides = List.of(List.copyOf(first), List.copyOf(second));
    return run(
        List.of(table),
        all(sides),
        samples ->
            measure.estimate(
                samples.get(0).columns(sides.get(0)), samples.get(0).columns(sides.get(1))));
  }

  /** {@return for each group, a mutual information or a transfer entropy, given other columns} */
  public Dataset<Row> estimate(
      OfThree measure, List<String> first, List<String> second, List<String> given) {
    List<List<String>> sides = List.of(List.copyOf(first), List.copyOf(second), List.copyOf(given));
    return run(
        List.of(table),
        all(sides),
        samples ->
            measure.estimate(
                samples.get(0).columns(sides.get(0)),
                samples.get(0).columns(sides.get(1)),
                samples.get(0).columns(sides.get(2))));
  }

  /** {@return for each group, its divergence from the same group of another table} */
  public Dataset<Row> against(Dataset<Row> other, OfTwo measure, List<String> columns) {
    return run(
        List.of(table, other),
        columns,
        samples -> measure.estimate(samples.get(0).sample(), samples.get(1).sample()));
  }

  private static List<String> all(List<List<String>> sides) {
    return sides.stream().flatMap(List::stream).distinct().toList();
  }

  /** The key, the table's number, the order, and the values. */
  private Dataset<Row> arranged(Dataset<Row> rows, int number, List<String> columns) {
    return rows.select(
        Stream.of(
                keys.stream().map(key -> Source.column(rows, key)),
                Stream.of(
                    functions.lit(number),
                    time.map(column -> Source.column(rows, column))
                        .orElse(functions.monotonically_increasing_id())),
                columns.stream().map(column -> Source.column(rows, column)))
            .flatMap(each -> each)
            .toArray(Column[]::new));
  }

  private Dataset<Row> run(List<Dataset<Row>> tables, List<String> columns, Measure measure) {
    Dataset<Row> rows =
        IntStream.range(0, tables.size())
            .mapToObj(i -> arranged(tables.get(i), i, columns))
            .reduce(Dataset::union)
            .orElseThrow();
    StructType schema =
        new StructType(
            Stream.concat(
                    Arrays.stream(rows.schema().fields())
                        .limit(keys.size())
                        // A key may be called what a field is.
                        .map(
                            key ->
                                DataTypes.createStructField(
                                    List.of(ResultRows.SCHEMA.fieldNames()).contains(key.name())
                                        ? "group_" + key.name()
                                        : key.name(),
                                    key.dataType(),
                                    true)),
                    Arrays.stream(ResultRows.SCHEMA.fields()))
                .toArray(StructField[]::new));
    Work work =
        new Work(
            keys.size(),
            tables.size(),
            time.isPresent(),
            Source.of(table, columns).cells(),
            measure);
    // Rows at one time are ordered by their values, so that the partitions have no say.
    return table
        .sparkSession()
        .createDataFrame(Grouping.map(rows, keys.size(), 2 + columns.size(), work), schema);
  }

  private record Work(int keys, int tables, boolean isOrdered, CellReader cells, Measure measure)
      implements Grouping.Task<Row> {
    @Override
    public Row run(List<Row> rows) {
      Row key = Grouping.key(rows.get(0), keys);
      try {
        List<GroupSample> samples =
            IntStream.range(0, tables)
                .mapToObj(
                    number ->
                        GroupSample.of(
                            rows.stream()
                                .filter(row -> row.getInt(keys) == number)
                                .map(row -> Grouping.cells(row, keys + 2, row.size()))
                                .toList(),
                            cells))
                .toList();
        Estimate estimate = measure.apply(samples);
        if (estimate.window().isPresent() && !isOrdered) {
          return ResultRows.failure(
              key, "a time series needs its order; name the column of times in orderedBy");
        }
        Result result =
            ResultRows.result(
                estimate, samples.stream().flatMap(sample -> sample.notes().stream()).toList());
        return ResultRows.of(
            key, tables == 1 ? result : result.with("secondRows", samples.get(1).sample().rows()));
      } catch (IllegalArgumentException | Refusal | TableException e) {
        return ResultRows.failure(key, String.valueOf(e.getMessage()));
      }
    }
  }
}
