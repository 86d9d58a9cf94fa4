package org.ensent.spark.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.ensent.DensityEstimator;
import org.ensent.Divergence;
import org.ensent.Estimator;
import org.ensent.MutualInformation;
import org.ensent.cli.command.Engine;
import org.ensent.cli.input.ColumnRequest;
import org.ensent.cli.input.DataFile;
import org.ensent.cli.input.InputException;
import org.ensent.cli.input.Notation;
import org.ensent.cli.input.ReadOptions;
import org.ensent.cli.input.Selection;
import org.ensent.spark.whole.Answer;
import org.ensent.spark.whole.CellReader;
import org.ensent.spark.whole.Jobs;
import org.ensent.spark.whole.Source;

/** Lets the command choose its columns on the first rows, and estimates from all. */
final class WholeEngine implements Engine {
  private final SparkSession spark;
  private final Invocation invocation;
  private final Map<String, SparkFile> files = new HashMap<>();

  WholeEngine(SparkSession spark, Invocation invocation) {
    this.spark = spark;
    this.invocation = invocation;
  }

  private SparkFile file(String path) {
    return files.computeIfAbsent(
        path,
        key ->
            SparkMain.plainly(path, () -> SparkFile.open(spark, path, invocation.readOptions())));
  }

  @Override
  public DataFile read(String path, ReadOptions options, ColumnRequest request) {
    DataFile head = file(path).text().read(file(path).head(), options, request);
    if (head.rows() != file(path).headRows()) {
      throw new InputException(
          path
              + ": it has lines that are no data, such as titles, units or totals, and Spark would"
              + " count them; "
              + SparkMain.PLAIN_CSV);
    }
    return head;
  }

  @Override
  public Optional<Elsewhere> estimate(
      Estimator<?> estimator, List<org.ensent.cli.input.Dataset> samples, List<Integer> sides) {
    List<Source> sources =
        samples.stream().map(data -> source(data.file(), data.sample().names())).toList();
    Answer answer =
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

  private Source source(String path, List<String> names) {
    SparkFile file = file(path);
    ReadOptions options = invocation.readOptions();
    Selection head = new Selection(file.whole(options), null);
    Dataset<Row> rows =
        file.rows()
            .selectExpr(
                names.stream()
                    .map(name -> "c" + file.position(name, options))
                    .toArray(String[]::new));
    boolean commas = file.text().separator() == ';' && file.head().matches("(?s).*\\d,\\d.*");
    return new Source(
        rows,
        new CellReader(
            names,
            names.stream().filter(name -> head.column(name).isText()).collect(Collectors.toSet()),
            List.copyOf(invocation.value("--missing", List.<String>of())),
            options.notation().orElse(commas ? Notation.COMMA : Notation.POINT)));
  }
}
