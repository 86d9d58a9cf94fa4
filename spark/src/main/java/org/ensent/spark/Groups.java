package org.ensent.spark;

import java.io.Serializable;
import java.util.ArrayList;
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
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.ensent.Estimate;
import org.ensent.Sample;
import org.ensent.cli.answer.Result;
import org.ensent.cli.answer.Results;
import org.ensent.cli.input.RowOptions;
import org.ensent.cli.input.Selection;
import org.ensent.cli.output.Voice;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.InputException;
import org.ensent.spark.whole.Cells;
import org.ensent.spark.whole.Source;
import org.ensent.tables.TableException;
import org.jspecify.annotations.Nullable;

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
 * note. Columns of text or booleans are classes. Rows with a null key form a group of their own.
 * The result is lazy, so {@code cache()} it before more than one action.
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

  /** From the samples of its sides, or of its tables. */
  private interface Measure extends Function<List<Sample>, Estimate>, Serializable {}

  private final Dataset<Row> table;
  private final List<String> keys;
  private final Optional<String> time;

  private final Rules rules;

  /** How a group's rows were collected. */
  private record Rules(@Nullable String cluster, @Nullable String counts, boolean keepsGaps)
      implements Serializable {
    RowOptions options() {
      RowOptions options = new RowOptions();
      options.cluster = cluster;
      options.counts = counts;
      options.gaps = keepsGaps ? RowOptions.GapRule.KEEP : RowOptions.GapRule.DROP;
      return options;
    }
  }

  private Groups(Dataset<Row> table, List<String> keys, Optional<String> time, Rules rules) {
    this.table = table;
    this.keys = keys;
    this.time = time;
    this.rules = rules;
  }

  /** {@return the groups of rows that agree in these columns} With none, all rows are one group. */
  public static Groups of(Dataset<Row> table, String... keys) {
    return new Groups(table, List.of(keys), Optional.empty(), new Rules(null, null, false));
  }

  /** {@return the same groups, with their rows ordered by this column, as a time series needs} */
  public Groups orderedBy(String column) {
    return new Groups(table, keys, Optional.of(column), rules);
  }

  /**
   * {@return the same groups, in which rows with one value of this column may depend on each other}
   */
  public Groups clusteredBy(String column) {
    return new Groups(table, keys, time, new Rules(column, rules.counts, rules.keepsGaps));
  }

  /** {@return the same groups, in which each row stands for as many as this column says} */
  public Groups countedBy(String column) {
    return new Groups(table, keys, time, new Rules(rules.cluster, column, rules.keepsGaps));
  }

  /** {@return the same groups, in which a null counts as a value of its own} */
  public Groups keepingGaps() {
    return new Groups(table, keys, time, new Rules(rules.cluster, rules.counts, true));
  }

  /** {@return for each group, an estimate such as an entropy, a dimension or a storage} */
  public Dataset<Row> estimate(OfOne measure, List<String> columns) {
    return run(List.of(table), List.of(columns), samples -> measure.estimate(samples.get(0)));
  }

  /** {@return for each group, a mutual information, a conditional entropy or a transfer entropy} */
  public Dataset<Row> estimate(OfTwo measure, List<String> first, List<String> second) {
    return run(
        List.of(table),
        List.of(first, second),
        samples -> measure.estimate(samples.get(0), samples.get(1)));
  }

  /** {@return for each group, a mutual information or a transfer entropy, given other columns} */
  public Dataset<Row> estimate(
      OfThree measure, List<String> first, List<String> second, List<String> given) {
    return run(
        List.of(table),
        List.of(first, second, given),
        samples -> measure.estimate(samples.get(0), samples.get(1), samples.get(2)));
  }

  /** {@return for each group, its divergence from the same group of another table} */
  public Dataset<Row> against(Dataset<Row> other, OfTwo measure, List<String> columns) {
    return run(
        List.of(table, other),
        List.of(columns),
        samples -> measure.estimate(samples.get(0), samples.get(1)));
  }

  /** The key, the table's number, the order, and the values. */
  private Dataset<Row> arranged(Dataset<Row> rows, int number, List<String> columns) {
    List<Column> chosen = new ArrayList<>();
    keys.forEach(key -> chosen.add(Source.column(rows, key)));
    chosen.add(functions.lit(number));
    chosen.add(
        time.isEmpty() ? functions.monotonically_increasing_id() : Source.column(rows, time.get()));
    columns.forEach(column -> chosen.add(Source.column(rows, column)));
    return rows.select(chosen.toArray(Column[]::new));
  }

  private Dataset<Row> run(List<Dataset<Row>> tables, List<List<String>> sides, Measure measure) {
    // The column of times is read too, since a jump in it breaks a series.
    List<String> columns =
        Stream.of(
                sides.stream().flatMap(List::stream),
                time.stream(),
                rules.options().named().stream())
            .flatMap(names -> names)
            .distinct()
            .toList();
    Dataset<Row> rows =
        IntStream.range(0, tables.size())
            .mapToObj(i -> arranged(tables.get(i), i, columns))
            .reduce(Dataset::union)
            .orElseThrow();
    StructType schema = new StructType();
    for (StructField key : Arrays.copyOf(rows.schema().fields(), keys.size())) {
      // A key may be called what a field is.
      boolean isTaken = List.of(ResultRows.SCHEMA.fieldNames()).contains(key.name());
      schema = schema.add(isTaken ? "group_" + key.name() : key.name(), key.dataType());
    }
    for (StructField field : ResultRows.SCHEMA.fields()) {
      schema = schema.add(field);
    }
    Work work =
        new Work(
            keys.size(),
            tables.size(),
            time.isPresent(),
            rules,
            new StructType(
                Arrays.copyOfRange(rows.schema().fields(), keys.size() + 2, rows.schema().size())),
            sides.stream().map(List::copyOf).toList(),
            measure);
    // Rows at one time are ordered by their values, so that the partitions have no say.
    return table
        .sparkSession()
        .createDataFrame(Grouping.map(rows, keys.size(), 2 + columns.size(), work), schema);
  }

  private record Work(
      int keys,
      int tables,
      boolean isOrdered,
      Rules rules,
      StructType schema,
      List<List<String>> sides,
      Measure measure)
      implements Grouping.Task<Row> {
    /**
     * Nothing says whether the measure takes lags. One that does not refuses gaps at once, and then
     * loses their rows.
     */
    @Override
    public Row run(List<Row> rows) {
      Row result = run(rows, isOrdered);
      return isOrdered && !result.isNullAt(keys + ResultRows.SCHEMA.fieldIndex("error"))
          ? run(rows, false)
          : result;
    }

    private Row run(List<Row> rows, boolean takesLags) {
      Row key = Grouping.key(rows.get(0), keys);
      try {
        List<org.ensent.cli.input.Dataset> data = datasets(rows, takesLags);
        List<Sample> samples = new ArrayList<>();
        for (org.ensent.cli.input.Dataset each : data) {
          int start = 0;
          for (List<String> side : sides) {
            samples.add(each.sample().columnRange(start, start + side.size()));
            start += side.size();
          }
        }
        Estimate estimate = measure.apply(samples);
        if (estimate.window().isPresent()
            && !isOrdered
            && (estimate.embedding().isPresent() || !estimate.design().isDetected())) {
          return ResultRows.failure(
              key, "a time series needs its order; name the column of times in orderedBy");
        }
        return ResultRows.of(
            key,
            tables == 1
                ? ResultRows.result(data.get(0), estimate)
                : Results.between(Result.Question.DIVERGENCE, data.get(0), data.get(1), estimate));
      } catch (IllegalArgumentException | TableException e) {
        return ResultRows.failure(
            key,
            e instanceof InputException refusal
                ? Voice.LIBRARY.say(refusal.remarks().get(0))
                : String.valueOf(e.getMessage()));
      }
    }

    /** One for each table. */
    private List<org.ensent.cli.input.Dataset> datasets(List<Row> rows, boolean takesLags) {
      List<org.ensent.cli.input.Dataset> datasets = new ArrayList<>();
      List<FileColumn> used = List.of();
      for (int i = 0; i < tables; i++) {
        int number = i;
        String name = tables == 1 ? "this group" : i == 0 ? "P" : "Q";
        List<Row> own = rows.stream().filter(row -> row.getInt(keys) == number).toList();
        if (own.isEmpty()) {
          throw new InputException(name + " has no rows of this group");
        }
        Selection selection =
            new Selection(
                Cells.read(name, schema, own, keys + 2, ColumnRequest.ALL), null, rules.options());
        if (takesLags) {
          selection.takeLags();
        }
        used =
            i == 0
                ? sides.stream().flatMap(List::stream).map(selection::column).toList()
                : selection.like(used);
        datasets.addAll(selection.rows().datasets(used));
      }
      return datasets;
    }
  }
}
