package org.ensent.internal.run;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ensent.internal.sums.Ensemble;

/**
 * An estimate from one set of rows.
 *
 * @param local each row's part, with the estimate as their mean; NaN where a row did not evaluate
 * @param plugins the estimate at each node of the ensemble
 * @param route how it was made, in a few words
 */
public record Fit(
    double value,
    double standardError,
    double[] local,
    Ensemble ensemble,
    double[] plugins,
    String route) {
  /** The fit of a function of this one, with its error by the delta method. */
  public Fit map(DoubleUnaryOperator function, double slope) {
    double mapped = function.applyAsDouble(value);
    return new Fit(
        mapped,
        Math.abs(slope) * standardError,
        Arrays.stream(local).map(own -> mapped + slope * (own - value)).toArray(),
        ensemble,
        Arrays.stream(plugins).map(function).toArray(),
        route);
  }

  /** Moves some way towards another fit of the same rows. */
  public Fit blend(Fit other, double share, String blendedRoute) {
    double[] blended = new double[local.length];
    Arrays.setAll(blended, row -> local[row] + share * (other.local[row] - local[row]));
    return new Fit(
        value + share * (other.value - value),
        standardError + share * (other.standardError - standardError),
        blended,
        ensemble,
        plugins,
        blendedRoute);
  }

  /** With the standard error of an independent source of noise added. */
  public Fit withMoreNoise(double error) {
    return withStandardError(Math.hypot(standardError, error));
  }

  public Fit times(double factor) {
    return map(x -> factor * x, factor);
  }

  public Fit plus(double shift) {
    return map(x -> x + shift, 1);
  }

  public Fit withStandardError(double error) {
    return new Fit(value, error, local, ensemble, plugins, route);
  }

  public boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(standardError);
  }
}
