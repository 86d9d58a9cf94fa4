package org.ensent.spark;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.ensent.DensityEstimator;
import org.ensent.Divergence;
import org.ensent.MutualInformation;
import org.ensent.Sample;
import org.ensent.spark.whole.Jobs;
import org.ensent.spark.whole.Source;
import org.ensent.spark.whole.WholeEstimate;

/**
 * One estimate from all rows of a table that no JVM can hold, by {@code Method.AUTO} or {@code
 * Method.KNN}. Neighbours are exact. About 200,000 seeded rows evaluate, unless the estimator's
 * {@code withMaxEvaluations} says otherwise. Rows with a null or a NaN are dropped, with a note.
 * Each method returns a table of one row, with the fields of the command's JSON output, and throws
 * an {@link IllegalArgumentException} at bad input.
 */
public final class WholeTable {
  private final Dataset<Row> table;

  private WholeTable(Dataset<Row> table) {
    this.table = table;
  }

  /** {@return the estimates of this table} */
  public static WholeTable of(Dataset<Row> table) {
    return new WholeTable(table);
  }

  /** {@return an entropy or an integral of f^α, of the named columns} */
  public Dataset<Row> estimate(DensityEstimator<?> estimator, List<String> columns) {
    return asTable(Jobs.density(estimator, Source.of(table, columns)));
  }

  /** {@return the mutual information of X and Y} Columns of text are classes. */
  public Dataset<Row> estimate(MutualInformation estimator, List<String> x, List<String> y) {
    return estimate(estimator, x, y, List.of());
  }

  /** {@return the mutual information of X and Y, given some other columns} */
  public Dataset<Row> estimate(
      MutualInformation estimator, List<String> x, List<String> y, List<String> given) {
    return asTable(
        Jobs.information(
            estimator,
            Source.of(table, Stream.of(x, y, given).flatMap(List::stream).toList()),
            x.size(),
            y.size()));
  }

  /** {@return the divergence of this table, P, from another, Q, in the named columns of both} */
  public Dataset<Row> estimate(Divergence estimator, Dataset<Row> other, List<String> columns) {
    return asTable(
        Jobs.divergence(estimator, Source.of(table, columns), Source.of(other, columns)));
  }

  private Dataset<Row> asTable(WholeEstimate whole) {
    org.ensent.cli.input.Dataset none =
        new org.ensent.cli.input.Dataset(
            "", Optional.empty(), Sample.ofRows(new double[1][1]), "row", row -> row, List.of());
    Row row =
        ResultRows.of(RowFactory.create(), whole.amend(ResultRows.result(none, whole.estimate())));
    return table.sparkSession().createDataFrame(List.of(row), ResultRows.SCHEMA);
  }
}
