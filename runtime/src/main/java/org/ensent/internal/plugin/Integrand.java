package org.ensent.internal.plugin;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ensent.internal.math.Counts;

/** The g of a functional ∫ g(f(x), x) f(x) dx, with densities in the units of a {@link Cube}. */
public interface Integrand {
  /** g at a row, given −ln f there. */
  double value(double surprisal, int row);

  /**
   * For each count n, what to add to ln V so that {@link #value} is unbiased when n of {@code rows}
   * rows lie in the volume V.
   */
  default IntToDoubleFunction countCorrection(long rows) {
    double all = Counts.digamma(rows);
    return n -> all - Counts.digamma(n);
  }

  /** How fast g changes with −ln f, where it has the given value. */
  default double slope(double value) {
    return 1;
  }

  /** b = 1 − α if g = f^(−b), and otherwise 0. */
  default double exponent() {
    return 0;
  }

  /** The same, where −ln f has noise of this variance. A second difference takes off its bias. */
  default double value(double surprisal, double noise, int row) {
    double step = Math.sqrt(noise);
    return 2 * value(surprisal, row)
        - (value(surprisal - step, row) + value(surprisal + step, row)) / 2;
  }

  /** This g's corrections and slope, with other values, as after a change of coordinates. */
  default Integrand withValues(Integrand values) {
    return new Revalued(this, values);
  }

  /** See {@link #withValues}. */
  record Revalued(Integrand plain, Integrand values) implements Integrand {
    @Override
    public double value(double surprisal, int row) {
      return values.value(surprisal, row);
    }

    @Override
    public IntToDoubleFunction countCorrection(long rows) {
      return plain.countCorrection(rows);
    }

    @Override
    public double slope(double value) {
      return plain.slope(value);
    }

    @Override
    public double exponent() {
      return plain.exponent();
    }
  }

  /** A caller's g of the density and the row, both in the caller's units. */
  static Integrand ofCaller(ToDoubleBiFunction<Double, double[]> g, Cube cube) {
    double logUnit = cube.logUnitVolume();
    return (surprisal, row) -> {
      double density = Math.exp(-surprisal - logUnit);
      double[] point = new double[cube.dimension()];
      Arrays.setAll(point, j -> cube.columns().get(j).values()[row]);
      double value = g.applyAsDouble(density, point);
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
    };
  }

  /** Shannon's g = −ln f. */
  Integrand SHANNON = (surprisal, row) -> surprisal;

  /** g = f^(α − 1), whose mean is ∫f^α; α is not 1. */
  record Power(double exponent) implements Integrand {
    private static final int TABULATED = 256;

    @Override
    public double value(double surprisal, int row) {
      return Math.exp(exponent * surprisal);
    }

    @Override
    public double value(double surprisal, double noise, int row) {
      return value(surprisal - exponent * noise / 2, row);
    }

    @Override
    public IntToDoubleFunction countCorrection(long rows) {
      double all = Counts.logRising(rows, exponent);
      // Γ(n)/Γ(n + b) is a falling product where n + b ≤ 0: too few rows for a term of that order.
      IntToDoubleFunction correction =
          n ->
              n + exponent > 0
                  ? (all - Counts.logRising(n, exponent)) / exponent
                  : Double.POSITIVE_INFINITY;
      double[] table =
          IntStream.range(0, TABULATED)
              .mapToDouble(n -> n == 0 ? 0 : correction.applyAsDouble(n))
              .toArray();
      return n -> n < TABULATED ? table[n] : correction.applyAsDouble(n);
    }

    @Override
    public double slope(double value) {
      return exponent * value;
    }
  }
}
