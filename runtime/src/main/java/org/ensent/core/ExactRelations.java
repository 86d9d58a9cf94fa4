package org.ensent.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ensent.internal.math.Eigen;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;

/** Finds columns that determine each other: linearly, by their order, or along a curve. */
final class ExactRelations {
  /** The share of its variance that a column keeps when the others explain it up to rounding. */
  private static final double LEAST_VARIANCE = 1e-11;

  /** A smaller part in an exact relation is noise. */
  private static final double LEAST_PART = 1e-3;

  /** A chord over this many times the rows misses a curve by its square, and noise by no more. */
  private static final int LONG_CHORD = 8;

  /** In standard deviations. A short chord that misses by more may hide noise. */
  private static final double EXACT = 1e-4;

  private ExactRelations() {}

  /** The columns of the first such relation. */
  static Optional<List<Integer>> find(double[][] values, List<RankedColumn> ranked) {
    double[][] columns =
        Arrays.stream(values)
            // Or a large offset would pass for a constant.
            .map(column -> Arrays.stream(column).map(value -> value - column[0]).toArray())
            .map(Vectors::standardised)
            .toArray(double[][]::new);
    double[][] ranks =
        ranked.stream()
            .map(column -> Arrays.stream(column.ranks()).asDoubleStream().toArray())
            .map(Vectors::standardised)
            .toArray(double[][]::new);
    return linear(columns).or(() -> linear(ranks)).or(() -> curved(columns));
  }

  private static Optional<List<Integer>> linear(double[][] columns) {
    Eigen axes = Eigen.of(Vectors.gram(columns));
    int last = columns.length - 1;
    int rows = columns[0].length;
    return columns.length < rows && axes.values()[last] < LEAST_VARIANCE * rows
        ? Optional.of(
            IntStream.rangeClosed(0, last)
                .filter(j -> Math.abs(axes.vectors()[last][j]) > LEAST_PART)
                .boxed()
                .toList())
        : Optional.empty();
  }

  private static Optional<List<Integer>> curved(double[][] columns) {
    for (int a = 0; a < columns.length; a++) {
      double[][] sorted = Vectors.select(columns, Sorting.order(columns[a]));
      for (int b = 0; b < columns.length; b++) {
        if (b != a && isCurve(sorted[a], sorted[b])) {
          return Optional.of(List.of(Math.min(a, b), Math.max(a, b)));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether most rows lie far nearer to their short chord than to their long one. */
  private static boolean isCurve(double[] x, double[] y) {
    return IntStream.range(LONG_CHORD, x.length - LONG_CHORD)
            .filter(i -> miss(x, y, i, 1) < Math.min(EXACT, miss(x, y, i, LONG_CHORD) / LONG_CHORD))
            .count()
        > x.length / 2;
  }

  private static double miss(double[] x, double[] y, int i, int reach) {
    double along = (x[i] - x[i - reach]) / (x[i + reach] - x[i - reach]);
    return Math.abs(y[i] - y[i - reach] - along * (y[i + reach] - y[i - reach]));
  }
}
