package org.ensent.internal.plugin;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Digamma;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Eigen;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/**
 * Rows after a change of coordinates, and the steps that change them further.
 *
 * @param logSlopes at each row, ln |det| of the old coordinates by the new ones
 * @param noise the variance with which each of those was estimated
 * @param overfit how much a fitted covariance has lowered the entropy of these very rows
 */
record MappedRows(double[][] columns, double[] logSlopes, double[] noise, double overfit) {
  /**
   * A slope is read over at most 1/4 of the way to the nearer end, where a density changes fast.
   */
  private static final int SHARE_OF_WAY = 4;

  /** Below this share of its variance, a direction is rounding error. */
  private static final double LEAST_VARIANCE = 1e-13;

  /** Keeps Wilson and Hilferty's cube root of a χ² positive at the least ranks. */
  private static final double SOFTENING = 0.02;

  private static final int SWEEPS = 6;

  static MappedRows of(double[][] columns) {
    return new MappedRows(columns, new double[columns[0].length], new double[columns[0].length], 0);
  }

  /**
   * Each column becomes its ranks in (0, 1), with the slope that the spacing of its values shows.
   */
  MappedRows ranked() {
    int count = logSlopes.length;
    int most = (int) Math.sqrt(count) / 2;
    double all = Counts.digamma(count + 1);
    MappedRows ranked =
        new MappedRows(
            new double[columns.length][count], logSlopes.clone(), noise.clone(), overfit);
    for (int j = 0; j < columns.length; j++) {
      double[] values = columns[j];
      int[] order = Sorting.order(values);
      for (int rank = 0; rank < count; rank++) {
        int reach = Math.min(most, 1 + Math.min(rank, count - 1 - rank) / SHARE_OF_WAY);
        int from = Math.max(0, rank - reach);
        int to = Math.min(count - 1, rank + reach);
        double spacing =
            Math.max(values[order[to]] - values[order[from]], Math.ulp(values[order[to]]));
        ranked.columns[j][order[rank]] = (rank + 0.5) / count;
        ranked.logSlopes[order[rank]] += Math.log(spacing) + all - Counts.digamma(to - from);
        ranked.noise[order[rank]] += Counts.trigamma(to - from);
      }
    }
    return ranked;
  }

  /** Ranks become normal scores. */
  MappedRows normal() {
    MappedRows normal = new MappedRows(Vectors.copy(columns), logSlopes.clone(), noise, overfit);
    double[] forwards = new double[logSlopes.length];
    Arrays.stream(normal.columns).forEach(column -> Normal.fromUniform(column, forwards));
    Vectors.addMultiple(normal.logSlopes, -1, forwards);
    return normal;
  }

  /**
   * The columns without their correlation: along the principal axes, and turned back to their own.
   */
  List<MappedRows> whitened() {
    int count = logSlopes.length;
    double[][] scaled = Vectors.copy(columns);
    double logDeterminant = 0;
    double fitted = 0;
    for (int j = 0; j < scaled.length; j++) {
      Vectors.centre(scaled[j]);
      double length = Math.sqrt(Vectors.dot(scaled[j], scaled[j]));
      Vectors.scale(scaled[j], 1 / length);
      logDeterminant += Math.log(length / Math.sqrt(count));
      // The bias of the logarithm of a Wishart determinant, beyond that of the variances.
      fitted += (Digamma.value((count - 1) / 2.0) - Digamma.value((count - 1 - j) / 2.0)) / 2;
    }
    Eigen axes = Eigen.of(Vectors.gram(scaled));
    double[][] principal = new double[scaled.length][];
    double[][] own = new double[scaled.length][count];
    for (int k = 0; k < principal.length; k++) {
      double variance = Math.max(axes.values()[k], LEAST_VARIANCE);
      principal[k] = Vectors.combine(scaled, axes.vectors()[k]);
      Vectors.scale(principal[k], Math.sqrt(count / variance));
      logDeterminant += Math.log(variance) / 2;
      for (int j = 0; j < own.length; j++) {
        Vectors.addMultiple(own[j], axes.vectors()[k][j], principal[k]);
      }
    }
    double[] slopes = logSlopes.clone();
    Vectors.shift(slopes, logDeterminant + fitted - overfit);
    return List.of(
        new MappedRows(principal, slopes, noise, fitted),
        new MappedRows(own, slopes, noise, fitted));
  }

  /** Each row moves along its ray from the median, until the distances are a Gaussian's. */
  MappedRows withGaussianRadii() {
    int d = columns.length;
    double[][] moved = Vectors.copy(columns);
    Arrays.stream(moved)
        .forEach(column -> Vectors.shift(column, -RankedColumn.of(column).quantile(0.5)));
    double[] logRadii =
        Arrays.stream(Vectors.squaredNorms(moved))
            .map(square -> Math.log(square + Double.MIN_NORMAL) / 2)
            .toArray();
    MappedRows scores =
        new MappedRows(new double[][] {logRadii}, logSlopes, noise, overfit).ranked().normal();
    double spread = Math.sqrt(2.0 / (9 * d));
    double[] factors = new double[logRadii.length];
    for (int row = 0; row < factors.length; row++) {
      double line = 1 - spread * spread + spread * scores.columns[0][row];
      double softened = Math.sqrt(line * line + SOFTENING);
      factors[row] = Math.sqrt(d) * Math.pow((line + softened) / 2, 1.5) / Math.exp(logRadii[row]);
      scores.logSlopes[row] -= d * Math.log(factors[row]) + Math.log(1.5 * spread / softened);
    }
    Arrays.stream(moved).forEach(column -> Vectors.multiply(column, factors));
    return new MappedRows(moved, scores.logSlopes, scores.noise, overfit);
  }

  /**
   * Turns each pair of white columns to where their fourth moments are those of independent ones.
   * For z = x + iy, the mean of z⁴ points at four times that angle.
   */
  MappedRows unmixed() {
    double[][] turned = Vectors.copy(columns);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int a = 0; a < turned.length; a++) {
        for (int b = 0; b < a; b++) {
          double real = 0;
          double imaginary = 0;
          double kurtosis = 0;
          for (int row = 0; row < logSlopes.length; row++) {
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
    double[] slopes = logSlopes.clone();
    Vectors.shift(slopes, overfit);
    return new MappedRows(turned, slopes, noise, overfit);
  }
}
