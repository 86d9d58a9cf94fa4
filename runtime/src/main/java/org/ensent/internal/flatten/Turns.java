package org.ensent.internal.flatten;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Digamma;
import org.ensent.internal.math.Eigen;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/** Changes of coordinates that move all columns at once. */
final class Turns {
  /** Below this share of its variance, a direction is rounding error. */
  private static final double LEAST_VARIANCE = 1e-13;

  /** Keeps Wilson and Hilferty's cube root of a χ² positive at the least ranks. */
  private static final double SOFTENING = 0.02;

  private static final int SWEEPS = 6;

  /** With fewer rows for each column, fourth moments find sources even in Gaussian noise. */
  private static final int ROWS_PER_SOURCE = 25;

  private Turns() {}

  /** Without correlation; also without shared tails; and also unmixed. */
  static List<MappedRows> of(MappedRows rows) {
    MappedRows white = whitened(rows);
    List<MappedRows> turns = new ArrayList<>(List.of(white, withGaussianRadii(white)));
    if (rows.count() >= ROWS_PER_SOURCE * rows.columns().length) {
      turns.add(unmixed(white));
    }
    return turns;
  }

  /** The bias of the logarithm of a Wishart determinant, beyond that of the variances. */
  static double overfit(MappedRows rows) {
    double sum = 0;
    for (int j = 0; j < rows.columns().length; j++) {
      sum += Digamma.value((rows.count() - 1) / 2.0) - Digamma.value((rows.count() - 1 - j) / 2.0);
    }
    return sum / 2;
  }

  /** The rows along each principal axis of their correlations, the widest first. */
  static double[][] principalAxes(MappedRows rows) {
    double[][] scaled =
        Arrays.stream(rows.columns()).map(Vectors::standardised).toArray(double[][]::new);
    return Arrays.stream(Eigen.of(Vectors.gram(scaled)).vectors())
        .map(direction -> Vectors.combine(scaled, direction))
        .toArray(double[][]::new);
  }

  /** The columns without their correlation, each as near to its own axis as can be. */
  static MappedRows whitened(MappedRows rows) {
    double[][] scaled = Vectors.copy(rows.columns());
    double logDeterminant = 0;
    for (double[] column : scaled) {
      Vectors.centre(column);
      double length = Math.sqrt(Vectors.dot(column, column));
      Vectors.scale(column, 1 / length);
      logDeterminant += Math.log(length / Math.sqrt(rows.count()));
    }
    Eigen axes = Eigen.of(Vectors.gram(scaled));
    double[][] white = new double[scaled.length][rows.count()];
    for (int k = 0; k < scaled.length; k++) {
      double variance = Math.max(axes.values()[k], LEAST_VARIANCE);
      double[] principal = Vectors.combine(scaled, axes.vectors()[k]);
      Vectors.scale(principal, Math.sqrt(rows.count() / variance));
      logDeterminant += Math.log(variance) / 2;
      for (int j = 0; j < white.length; j++) {
        Vectors.addMultiple(white[j], axes.vectors()[k][j], principal);
      }
    }
    return rows.then(white, logDeterminant).charged(overfit(rows));
  }

  /** Each row moves along its ray from the median, until the distances are a Gaussian's. */
  private static MappedRows withGaussianRadii(MappedRows white) {
    int d = white.columns().length;
    double[][] moved = Vectors.copy(white.columns());
    Arrays.stream(moved)
        .forEach(column -> Vectors.shift(column, -RankedColumn.of(column).quantile(0.5)));
    double[] logRadii =
        Arrays.stream(Vectors.squaredNorms(moved))
            .map(square -> Math.log(square + Double.MIN_NORMAL) / 2)
            .toArray();
    MappedRows scores = white.then(new double[][] {logRadii}, 0).ranked().normal();
    double spread = Math.sqrt(2.0 / (9 * d));
    double[] factors = new double[logRadii.length];
    for (int row = 0; row < factors.length; row++) {
      double line = 1 - spread * spread + spread * scores.columns()[0][row];
      double softened = Math.sqrt(line * line + SOFTENING);
      factors[row] = Math.sqrt(d) * Math.pow((line + softened) / 2, 1.5) / Math.exp(logRadii[row]);
      scores.logSlopes()[row] -= d * Math.log(factors[row]) + Math.log(1.5 * spread / softened);
    }
    Arrays.stream(moved).forEach(column -> Vectors.multiply(column, factors));
    return scores.then(moved, 0);
  }

  /**
   * Turns each pair of white columns to where their fourth moments are those of independent ones.
   * For z = x + iy, the mean of z⁴ points at four times that angle.
   */
  static MappedRows unmixed(MappedRows white) {
    double[][] turned = Vectors.copy(white.columns());
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int a = 0; a < turned.length; a++) {
        for (int b = 0; b < a; b++) {
          double real = 0;
          double imaginary = 0;
          double kurtosis = 0;
          for (int row = 0; row < white.count(); row++) {
            double x = turned[a][row];
            double y = turned[b][row];
            double square = (x * x + y * y) * (x * x + y * y);
            real += square - 8 * x * x * y * y;
            imaginary += 4 * x * y * (x * x - y * y);
            kurtosis += square - 8;
          }
          double sign = Math.signum(kurtosis);
          double angle = Math.atan2(sign * imaginary, sign * real) / 4;
          Eigen.turn(turned[a], turned[b], Math.cos(angle), Math.sin(angle));
        }
      }
    }
    // The angles are as many as the correlations, and overfit as much.
    return white.then(turned, 0).charged(overfit(white));
  }
}
