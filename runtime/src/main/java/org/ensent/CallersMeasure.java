package org.ensent;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import org.ensent.internal.estimate.Cube;
import org.ensent.internal.estimate.Fit;
import org.ensent.internal.estimate.Integrand;

/** The mean of a caller's g(f, x). */
record CallersMeasure(Functional.DensityFunction g) implements DensityMeasure {
  private static final double STEP = 1e-4;

  @Override
  public String name() {
    return "functional";
  }

  @Override
  public boolean isLogarithm() {
    return false;
  }

  @Override
  public Method resolve(Method asked) {
    Estimator.require(
        !Set.of(Method.KNN, Method.PLAIN_KNN, Method.GRAPH).contains(asked),
        "a caller's g needs a kernel method",
        asked);
    return asked == Method.AUTO ? Method.KERNEL : asked;
  }

  @Override
  public Fit fit(Cube cube, Function<Integrand, Fit> integrate) {
    double logUnit = cube.logUnitVolume();
    Integrand plain = (surprisal, row) -> value(cube, Math.exp(-surprisal - logUnit), row);
    // A row sways the estimate through g + f·∂g/∂f, so that sum has the spread that the error
    // needs.
    Integrand influence =
        (surprisal, row) -> {
          double here = plain.value(surprisal, row);
          return here + (plain.value(surprisal - STEP, row) - here) / STEP;
        };
    Fit fit = integrate.apply(plain);
    return fit.withStandardError(
        Math.max(fit.standardError(), integrate.apply(influence).standardError()));
  }

  private double value(Cube cube, double density, int row) {
    double[] point = new double[cube.dimension()];
    Arrays.setAll(point, j -> cube.columns().get(j).values()[row]);
    double value = g.value(density, point);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "g must be finite, and gave "
              + value
              + " for the density "
              + density
              + " at "
              + Arrays.toString(point));
    }
    return value;
  }
}
