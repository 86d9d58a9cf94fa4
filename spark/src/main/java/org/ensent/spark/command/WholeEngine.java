package org.ensent.spark.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.ensent.DensityEstimator;
import org.ensent.Divergence;
import org.ensent.Estimator;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.cli.command.Engine;
import org.ensent.cli.input.RowOptions;
import org.ensent.cli.input.Selection;
import org.ensent.internal.check.GapCodes;
import org.ensent.internal.options.Setting;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.io.internal.table.ColumnRequest;
import org.ensent.io.internal.table.DataFile;
import org.ensent.io.internal.table.FileColumn;
import org.ensent.io.internal.table.ReadOptions;
import org.ensent.spark.whole.Jobs;
import org.ensent.spark.whole.Source;
import org.ensent.spark.whole.WholeEstimate;

/** Lets the command choose its columns on the head of a table, and estimates from all. */
final class WholeEngine implements Engine {
  /**
   * The head of the table shows dependent rows, counts or codes for gaps, so its rows must meet on
   * one machine.
   */
  static final class NeedsOneMachine extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final SparkSession spark;

  private final Map<String, SparkTable> tables = new HashMap<>();

  WholeEngine(SparkSession spark) {
    this.spark = spark;
  }

  @Override
  public DataFile read(String path, ReadOptions options, ColumnRequest request) {
    SparkTable table =
        SparkMain.plainly(path, () -> SparkTable.open(spark, path, options, request));
    tables.put(path, table);
    return table.head();
  }

  @Override
  public Optional<Elsewhere> estimate(
      Estimator<?> estimator, List<org.ensent.cli.input.Dataset> samples, List<Integer> sides) {
    Sample first = samples.get(0).sample();
    List<Sample> asked =
        sides.isEmpty()
            ? samples.stream().map(org.ensent.cli.input.Dataset::sample).toList()
            : List.of(
                first.columnRange(0, sides.get(0)),
                first.columnRange(sides.get(0), sides.get(0) + sides.get(1)));
    if (samples.stream().anyMatch(data -> data.counted() > 0 || hasCodes(data.sample(), estimator))
        || estimator.internals().areDependent().test(asked, !sides.isEmpty())) {
      throw new NeedsOneMachine();
    }
    List<Source> sources =
        samples.stream().map(data -> source(data.file(), data.sample().names())).toList();
    WholeEstimate answer =
        SparkMain.plainly(
            samples.get(0).file(),
            () -> {
              if (estimator instanceof MutualInformation information) {
                return Jobs.information(information, sources.get(0), sides.get(0), sides.get(1));
              } else if (estimator instanceof Divergence divergence) {
                return Jobs.divergence(divergence, sources.get(0), sources.get(1));
              }
              return Jobs.density((DensityEstimator<?>) estimator, sources.get(0));
            });
    return Optional.of(new Elsewhere(answer.estimate(), answer::amend));
  }

  private static boolean hasCodes(Sample head, Estimator<?> estimator) {
    return !estimator.internals().settings().get(Setting.KEEP_CODES)
        && IntStream.range(0, head.names().size())
            .mapToObj(j -> RankedColumn.of(head.values(j)))
            .anyMatch(column -> !GapCodes.find(column).isEmpty());
  }

  private Source source(String path, List<String> names) {
    SparkTable table = Objects.requireNonNull(tables.get(path));
    Selection head = new Selection(table.head(), null, new RowOptions());
    return new Source(
        spark,
        table.pieces().values(),
        names.stream().map(name -> head.column(name).name()).toList(),
        names.stream()
            .map(head::column)
            .filter(FileColumn::isText)
            .map(FileColumn::name)
            .collect(Collectors.toSet()));
  }
}
