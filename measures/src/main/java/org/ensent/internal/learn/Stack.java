package org.ensent.internal.learn;

import java.util.Arrays;
import java.util.List;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.shuffle.Shuffles;

/**
 * The mixture of some models that is most likely on held-out rows. Each model is given by the
 * logarithm of its likelihood ratio to a base model, which is in the mixture too.
 *
 * @param shares of the models; the base has the rest
 * @param logRatios of the mixture to the base, at each row
 */
public record Stack(double[] shares, double[] logRatios) {
  /** Of expectation-maximisation, which nears a share of 0 only slowly. */
  private static final int ROUNDS = 150;

  /** A few shares are known well enough from this many rows. */
  private static final int MOST_ROWS = 5000;

  /** A larger ratio would make a sum overflow, and no sample can show one. */
  private static final double LARGEST_LOG = 50;

  public static Stack of(List<double[]> models) {
    int rows = models.get(0).length;
    double[][] ratios = new double[models.size() + 1][];
    Arrays.setAll(
        ratios,
        m ->
            m == models.size()
                ? Vectors.filled(rows, 1)
                : Arrays.stream(models.get(m))
                    .map(log -> Double.isNaN(log) ? 1 : Math.exp(Math.min(LARGEST_LOG, log)))
                    .toArray());

    double[] shares = shares(Vectors.select(ratios, Shuffles.spread(rows, MOST_ROWS)));
    return new Stack(
        Arrays.copyOf(shares, models.size()),
        Arrays.stream(Vectors.combine(ratios, shares)).map(Math::log).toArray());
  }

  private static double[] shares(double[][] ratios) {
    int rows = ratios[0].length;
    double[] shares = Vectors.filled(ratios.length, 1.0 / ratios.length);
    double[] inverse = new double[rows];
    for (int round = 0; round < ROUNDS; round++) {
      Vectors.combine(ratios, shares, inverse);
      for (int row = 0; row < rows; row++) {
        inverse[row] = 1 / inverse[row];
      }
      Vectors.multiply(shares, Vectors.dots(inverse, ratios, ratios.length));
      // The base keeps the share of half a row, so that no row is ever impossible.
      shares[shares.length - 1] += 0.5;
      Vectors.scale(shares, 1 / Vectors.sum(shares));
    }
    return shares;
  }
}
