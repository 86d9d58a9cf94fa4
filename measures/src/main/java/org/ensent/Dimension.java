package org.ensent;

import org.ensent.internal.measure.Contract;
import org.ensent.internal.measure.DimensionMeasure;
import org.ensent.internal.options.Settings;

/**
 * Estimates intrinsic dimension: how many coordinates the rows need, near each other. Columns are
 * scaled by their spread, and there may be hundreds.
 *
 * <pre>{@code
 * Estimate m = Dimension.intrinsic().estimate(sample);
 * }</pre>
 *
 * <p>With r<sub>j</sub> the distance to a row's j-th neighbour, 1/m is the mean of
 * ln(r<sub>k</sub>/r<sub>j</sub>) over the rows and j &lt; k, weighted over k. See E. Levina and P.
 * J. Bickel, <i>Maximum likelihood estimation of intrinsic dimension</i>, NIPS 17 (2004).
 */
public final class Dimension extends Estimator<Dimension> {
  private static final long serialVersionUID = 1;

  private Dimension(Settings settings) {
    super(settings);
  }

  /** {@return the estimator} Its methods are {@link Method#AUTO} and {@link Method#KNN}. */
  public static Dimension intrinsic() {
    return new Dimension(Settings.DEFAULT);
  }

  /**
   * Estimates from {@code sample[row][column]}.
   *
   * @param sample the rows
   * @return the estimate
   * @throws InvalidSampleException if no estimate can be made from the data
   * @throws org.ensent.tables.MissingWeightsException if the tables do not cover them
   */
  public Estimate estimate(double[][] sample) {
    return estimate(Sample.ofRows(sample));
  }

  /**
   * Estimates from named columns. A constant column adds no dimension.
   *
   * @param sample the columns
   * @return the estimate
   * @throws InvalidSampleException if no estimate can be made from the data
   * @throws org.ensent.tables.MissingWeightsException if the tables do not cover them
   */
  public Estimate estimate(Sample sample) {
    sample
        .discrete()
        .findFirst()
        .ifPresent(
            name -> {
              throw new InvalidSampleException(
                  "column '" + name + "' holds classes, which have no dimension; leave it out");
            });
    Request request = new Request(settings, Contract.DIMENSION, sample);
    return request.estimate(
        options -> DimensionMeasure.estimate(request.data().withDensity(0), options));
  }

  @Override
  Dimension copy(Settings changed) {
    return new Dimension(changed);
  }
}
