package org.ensent.internal.run;

import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;

/**
 * The one place where the spread of rows becomes the error of an estimate. Rows are independent.
 */
public final class ErrorModel {
  /**
   * Neighbours count each other, so their noise is correlated, and its mean varies by this many
   * times what independent noise would give. Measured on uniform samples.
   */
  public static final double MUTUAL_NOISE = 1.7;

  private ErrorModel() {}

  /**
   * The rows' values vary with the density and with counting noise, and the two reach the estimate
   * with different factors. Evaluating only some rows adds the noise of choosing them.
   */
  static double standardError(Pass pass) {
    Moments rows = Moments.of(pass.local());
    double noise = Math.min(pass.sums().noise() / rows.count(), rows.variance());
    return Math.sqrt(
        (pass.gain() * (rows.variance() - noise) + MUTUAL_NOISE * noise) / pass.population()
            + rows.variance() * (1.0 / rows.count() - 1.0 / pass.population()));
  }

  /** The variance of the mean of values that hold no counting noise. */
  public static double variance(Moments values, double gain, int population) {
    return values.variance() * (gain / population + 1.0 / values.count() - 1.0 / population);
  }

  /** The standard error of the mean of all these values. */
  public static double standardError(Moments values) {
    return Math.sqrt(values.variance() / values.count());
  }

  /** Half the width of an interval. */
  public static double halfWidth(double standardError, double confidence) {
    return -Normal.quantile((1 - confidence) / 2) * standardError;
  }
}
