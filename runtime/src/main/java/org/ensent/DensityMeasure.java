package org.ensent;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.ensent.internal.estimate.Cube;
import org.ensent.internal.estimate.Fit;
import org.ensent.internal.estimate.Integrand;

/**
 * A functional of one density: what to integrate, and how to bring the result to the caller's
 * units.
 */
interface DensityMeasure {
  String name();

  /** Whether the measure is a logarithm, and so comes in nats or bits. */
  boolean isLogarithm();

  Fit fit(Cube cube, Function<Integrand, Fit> integrate);

  default Method resolve(Method asked) {
    return asked;
  }

  default Estimation.Problem on(PreparedSample sample, Settings settings) {
    Routes routes = Routes.of(sample, settings, resolve(settings.method));
    return new Estimation.Problem(
        name(),
        isLogarithm(),
        sample.rows(),
        sample.warnings(),
        name().matches("shannon|renyi|tsallis")
            ? "The estimate is negative: differential entropy can be, and it depends on the units"
                + " of the columns."
            : "The estimate is negative.",
        (rows, job) -> {
          Cube cube = new Cube(sample.columns(), rows);
          return fit(cube, integrand -> routes.fit(cube, integrand, job));
        });
  }

  static DensityMeasure shannon(String name) {
    return new Shannon(name);
  }

  static DensityMeasure renyi(double alpha) {
    return alpha == 1
        ? shannon("renyi")
        : ofPower(
            "renyi",
            true,
            alpha,
            (integral, logFactor) ->
                integral.map(
                    x -> (Math.log(x) + logFactor) / (1 - alpha),
                    1 / (integral.value() * (1 - alpha))));
  }

  static DensityMeasure tsallis(double alpha) {
    return alpha == 1
        ? shannon("tsallis")
        : ofPower(
            "tsallis",
            false,
            alpha,
            (integral, logFactor) ->
                integral.times(Math.exp(logFactor)).plus(-1).times(1 / (1 - alpha)));
  }

  static DensityMeasure power(double alpha) {
    return ofPower("power", false, alpha, OfPower::inCallersUnits);
  }

  static DensityMeasure panterDite(long levels, IntUnaryOperator quantizerDimension) {
    return new OfPower(
        "panter-dite",
        false,
        d -> quantizerDimension.applyAsInt(d) / (quantizerDimension.applyAsInt(d) + 2.0),
        d -> -2.0 / quantizerDimension.applyAsInt(d) * Math.log((double) levels),
        OfPower::inCallersUnits);
  }

  private static DensityMeasure ofPower(
      String name, boolean isLogarithm, double alpha, BiFunction<Fit, Double, Fit> finish) {
    Estimator.require(alpha > 0 && alpha <= 20, "alpha must be above 0 and at most 20", alpha);
    return new OfPower(name, isLogarithm, d -> alpha, d -> 0, finish);
  }

  /** −∫f ln f, which gains the logarithm of the unit volume. */
  record Shannon(String name) implements DensityMeasure {
    @Override
    public boolean isLogarithm() {
      return true;
    }

    @Override
    public Fit fit(Cube cube, Function<Integrand, Fit> integrate) {
      return integrate.apply(Integrand.SHANNON).plus(cube.logUnitVolume());
    }
  }

  /**
   * A function of ∫f^α, where α and a constant factor may depend on d. The integrals are combined
   * first, and {@code finish} gets the change of units as a logarithm, which cannot overflow.
   */
  record OfPower(
      String name,
      boolean isLogarithm,
      IntToDoubleFunction alpha,
      IntToDoubleFunction logFactor,
      BiFunction<Fit, Double, Fit> finish)
      implements DensityMeasure {
    @Override
    public Fit fit(Cube cube, Function<Integrand, Fit> integrate) {
      double exponent = 1 - alpha.applyAsDouble(cube.dimension());
      Fit integral =
          integrate.apply(exponent == 0 ? (surprisal, row) -> 1 : new Integrand.Power(exponent));
      if (integral.value() <= 0) {
        throw new InvalidSampleException(
            "the weighted estimate of the integral of f^alpha is not positive, since the ensemble's"
                + " negative weights outweigh these few rows; use more rows, fewer columns, a"
                + " smaller eta or another method");
      }
      return finish.apply(
          integral, exponent * cube.logUnitVolume() + logFactor.applyAsDouble(cube.dimension()));
    }

    private static Fit inCallersUnits(Fit integral, double logFactor) {
      if (Math.abs(logFactor) > 700) {
        throw new InvalidSampleException(
            "in the units of these columns the integral is beyond the range of a double; rescale"
                + " them, or estimate the Renyi entropy");
      }
      return integral.times(Math.exp(logFactor));
    }
  }
}
