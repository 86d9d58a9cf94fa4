package org.ensent;

import org.ensent.internal.estimate.Cube;
import org.ensent.internal.estimate.DimensionEstimator;

/**
 * Estimates intrinsic dimension: how many coordinates the rows need, near each other. Columns are
 * scaled by their spread, and there may be hundreds.
 *
 * <pre>{@code
 * Estimate m = Dimension.intrinsic().estimate(sample);
 * }</pre>
 */
public final class Dimension extends Estimator<Dimension> {
  private Dimension(Settings settings) {
    super(settings);
  }

  /** Returns the estimator. Its methods are {@link Method#AUTO} and {@link Method#KNN}. */
  public static Dimension intrinsic() {
    return new Dimension(Settings.DEFAULT);
  }

  /** Estimates from {@code sample[row][column]}. */
  public Estimate estimate(double[][] sample) {
    return estimate(Sample.ofRows(sample));
  }

  /**
   * Estimates from named columns. A constant column adds no dimension.
   *
   * @throws InvalidSampleException if no estimate can be made from the sample
   */
  public Estimate estimate(Sample sample) {
    settings.requireNeighbours("a dimension");
    PreparedSample prepared = PreparedSample.ofAnyShape(sample.withoutConstants(), settings);
    return Estimation.run(
        new Estimation.Problem(
            "dimension",
            false,
            prepared.rows(),
            prepared.warnings(),
            "The estimate is negative.",
            (rows, job) ->
                DimensionEstimator.fit(
                    new Cube(prepared.columns(), rows).points(),
                    d -> Routes.spacedNeighbours(settings, d, rows),
                    job)),
        settings);
  }

  @Override
  Dimension copy(Settings changed) {
    return new Dimension(changed);
  }
}
