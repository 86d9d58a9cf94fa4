package org.ensent.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ensent.internal.data.Tails;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.selection.ChiSquare;
import org.jspecify.annotations.Nullable;

/**
 * Least squares that grows by orthogonal axes. Every column runs over all times, and is 0 at those
 * that are not used.
 */
final class Regression {
  /** A column with less than this share of its square left adds only rounding. */
  private static final double EXHAUSTED = 1e-13;

  /** Residuals are searched for memory this far back. */
  private static final int MEMORY = 20;

  final List<double[]> axes = new ArrayList<>();
  final double[][] residuals;
  private final double rows;
  private double @Nullable [][] responseAxes;

  Regression(double[][] responses, double rows) {
    residuals = Vectors.copy(responses);
    this.rows = rows;
  }

  Regression copy() {
    Regression copy = new Regression(residuals, rows);
    copy.axes.addAll(axes);
    return copy;
  }

  /** Returns the new axes. */
  double[][] add(double[][] columns) {
    double[][] fresh = orthonormal(columns, axes);
    for (double[] axis : fresh) {
      axes.add(axis);
      Arrays.stream(residuals)
          .forEach(rest -> Vectors.addMultiple(rest, -Vectors.dot(rest, axis), axis));
    }
    responseAxes = null;
    return fresh;
  }

  private static double[][] orthonormal(double[][] columns, List<double[]> known) {
    List<double[]> all = new ArrayList<>(known);
    for (double[] column : columns) {
      double[] rest = column.clone();
      all.forEach(axis -> Vectors.addMultiple(rest, -Vectors.dot(rest, axis), axis));
      double left = Vectors.dot(rest, rest);
      if (left > EXHAUSTED * Vectors.dot(column, column)) {
        Vectors.scale(rest, 1 / Math.sqrt(left));
        all.add(rest);
      }
    }
    return all.subList(known.size(), all.size()).toArray(double[][]::new);
  }

  /** The residuals, made orthonormal. */
  double[][] surprises() {
    if (responseAxes == null) {
      responseAxes = orthonormal(residuals, List.of());
    }
    return responseAxes;
  }

  /** The logarithm of the residuals' size, which falls by what a term tells in nats. */
  double logSize() {
    return Arrays.stream(residuals)
        .mapToDouble(rest -> Math.log(Vectors.dot(rest, rest) + Double.MIN_NORMAL) / 2)
        .sum();
  }

  /**
   * The test of Shah and Peters, on the products of what the axes leave of both sides. Each sum is
   * held against the larger of the noise that it shows and the noise that it should have, which
   * guards against uneven spread and against rare events alike. That noise also grows with the
   * memory that both sides share.
   */
  ChiSquare test(double[][] columns) {
    double sum = 0;
    int freedom = 0;
    for (double[] axis : orthonormal(columns, axes)) {
      for (double[] surprise : surprises()) {
        double slope = Vectors.dot(axis, surprise);
        double shown = 0;
        for (int i = 0; i < axis.length; i++) {
          double product = axis[i] * (surprise[i] - slope * axis[i]);
          shown += product * product / Math.max(EXHAUSTED, 1 - axis[i] * axis[i]);
        }
        double noise =
            Math.max(EXHAUSTED, Math.max(1 - slope * slope, rows * shown))
                / Math.max(1, rows - axes.size() - 1);
        // As a likelihood ratio, which turns the tail of Student's t into that of a χ².
        double ratio =
            rows * Math.log1p(slope * slope / noise / rows / sharedMemory(axis, surprise));
        // A slope through a few rare events fits them exactly, and so shows no noise. Such events
        // meet as a Poisson count does, whose skew is the root of its kurtosis.
        double z = Math.abs(slope) * Math.sqrt(rows / Math.max(EXHAUSTED, 1 - slope * slope));
        sum +=
            Math.min(
                ratio,
                Math.pow(
                    Tails.evened(
                        z, Math.sqrt(excessKurtosis(axis) * excessKurtosis(surprise) / rows)),
                    2));
        freedom++;
      }
    }
    return new ChiSquare(sum, freedom);
  }

  /**
   * The likelihood ratio of plain least squares, which tells best which of some terms fits best.
   */
  ChiSquare gain(double[][] columns) {
    double sum = 0;
    double[][] fresh = orthonormal(columns, axes);
    for (double[] surprise : surprises()) {
      double[] slopes = Vectors.dots(surprise, fresh, fresh.length);
      sum -=
          Math.max(0, rows - axes.size())
              * Math.log(Math.max(EXHAUSTED, 1 - Vectors.dot(slopes, slopes)));
    }
    return new ChiSquare(sum, fresh.length * surprises().length);
  }

  /**
   * Bartlett's factor on the variance of a correlation, from the lags at which both sides clearly
   * remember.
   */
  private double sharedMemory(double[] first, double[] second) {
    double factor = 1;
    for (int lag = 1; lag <= Math.min(MEMORY, first.length - 1); lag++) {
      double own = Vectors.laggedDot(second, second, lag);
      factor += own * own * rows > 4 ? 2 * own * Vectors.laggedDot(first, first, lag) : 0;
    }
    return Math.max(1, factor);
  }

  private double excessKurtosis(double[] axis) {
    double sum = 0;
    for (double value : axis) {
      sum += value * value * value * value;
    }
    return Math.max(0, rows * sum - 3);
  }
}
