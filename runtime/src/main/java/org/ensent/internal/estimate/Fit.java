package org.ensent.internal.estimate;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ensent.internal.math.Moments;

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
  /**
   * Neighbours count each other, so their noise is correlated, and its mean varies by this many
   * times what independent noise would give. Measured on uniform samples.
   */
  static final double MUTUAL_NOISE = 1.7;

  /**
   * The mean of a pass. The rows' values vary with the density and with counting noise, and the two
   * reach the estimate with different factors.
   *
   * @param gain the factor on the variance that comes from the density
   * @param population how many rows could have evaluated
   */
  public static Fit of(PluginSums.Pass pass, double gain, int population, String route) {
    Moments rows = Moments.of(pass.local());
    double noise = Math.min(pass.sums().noise() / rows.count(), rows.variance());
    double variance =
        (gain * (rows.variance() - noise) + MUTUAL_NOISE * noise) / population
            + rows.variance() * (1.0 / rows.count() - 1.0 / population);
    double[] plugins = pass.sums().means();
    return new Fit(
        pass.ensemble().combine(plugins),
        Math.sqrt(variance),
        pass.local(),
        pass.ensemble(),
        plugins,
        route);
  }

  /**
   * The fit of a function of this one, with its error by the delta method. Reuses {@link #local}.
   */
  public Fit map(DoubleUnaryOperator function, double slope) {
    double mapped = function.applyAsDouble(value);
    for (int i = 0; i < local.length; i++) {
      local[i] = mapped + slope * (local[i] - value);
    }
    return new Fit(
        mapped,
        Math.abs(slope) * standardError,
        local,
        ensemble,
        Arrays.stream(plugins).map(function).toArray(),
        route);
  }

  /** Moves some way towards another fit of the same rows. Reuses {@link #local}. */
  public Fit blend(Fit other, double share, String blendedRoute) {
    Arrays.setAll(local, row -> local[row] + share * (other.local[row] - local[row]));
    return new Fit(
        value + share * (other.value - value),
        standardError + share * (other.standardError - standardError),
        local,
        ensemble,
        plugins,
        blendedRoute);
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
