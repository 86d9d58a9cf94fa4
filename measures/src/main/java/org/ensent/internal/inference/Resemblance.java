package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.data.Variables.Variable;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * The local statistics: how alike one side is at rows that are neighbours in the other, under a
 * narrow Gaussian kernel and a wider one. The neighbours are found once, so a rearrangement costs
 * no search.
 */
final class Resemblance {

  /**
   * The narrow kernel follows the density: its width reaches this share of the row's own
   * neighbours.
   */
  private static final double NEAR_SHARE = 0.15;

  /**
   * The wide one has one width for all rows, which reaches this share of all pairs of neighbours.
   */
  private static final double WIDE_SHARE = 0.5;

  private static final int ROWS_PER_TASK = 512;

  /** Only so many rows seek their neighbours, among all. That bounds the time of large samples. */
  private static final int MOST_ROWS = 4000;

  private final int[] centres;

  private final int[][] neighbours;
  private final double[][] nearWeights;
  private final double[][] wideWeights;

  Resemblance(List<Variable> space, Window window, int mostNeighbours, Workers workers) {
    int rows = space.get(0).values().length;
    int count = Math.max(2, Math.min(mostNeighbours, rows / 4));
    Subspace subspace = Variables.subspace(space, rows, workers);
    centres = Shuffles.spread(rows, MOST_ROWS);
    double[][] measured = Variables.values(space, false);
    double[][] squares = new double[centres.length][];
    neighbours = new int[centres.length][];
    workers.mapRanges(
        centres.length,
        ROWS_PER_TASK,
        (from, to) -> {
          Subspace.Searcher searcher = subspace.new Searcher(window);
          for (int i = from; i < to; i++) {
            neighbours[i] = searcher.neighbours(centres[i], count);
            squares[i] = squaredDistances(centres[i], neighbours[i], measured);
          }
          return to;
        });
    double common =
        quantile(
            Arrays.stream(squares).limit(ROWS_PER_TASK).flatMapToDouble(Arrays::stream).toArray(),
            WIDE_SHARE);
    nearWeights = weights(squares, own -> quantile(own, NEAR_SHARE));
    wideWeights = weights(squares, own -> common);
  }

  private static double[] squaredDistances(int row, int[] others, double[][] columns) {
    double[] squares = new double[others.length];
    for (double[] column : columns) {
      for (int i = 0; i < others.length; i++) {
        squares[i] += (column[others[i]] - column[row]) * (column[others[i]] - column[row]);
      }
    }
    return squares;
  }

  private static double quantile(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }

  /** Their squares sum to 1, so that all statistics have about the same spread. */
  private static double[][] weights(double[][] squares, ToDoubleFunction<double[]> squaredWidth) {
    double[][] weights = Vectors.copy(squares);
    double total = Double.MIN_NORMAL;
    for (double[] own : weights) {
      double width = squaredWidth.applyAsDouble(own) + Double.MIN_NORMAL;
      Arrays.setAll(own, i -> Math.exp(-own[i] / width));
      total += Vectors.dot(own, own);
    }
    for (double[] own : weights) {
      Vectors.scale(own, 1 / Math.sqrt(total));
    }
    return weights;
  }

  /** For each rearrangement, adds the weighted products of neighbours under both kernels. */
  void add(double[][] table, double factor, double[] near, double[] wide) {
    double[] around = new double[near.length];
    for (int centre = 0; centre < centres.length; centre++) {
      double[][] others = new double[neighbours[centre].length][];
      for (int i = 0; i < others.length; i++) {
        others[i] = table[neighbours[centre][i]];
      }
      Vectors.combine(others, nearWeights[centre], around);
      Vectors.multiply(around, table[centres[centre]]);
      Vectors.addMultiple(near, factor, around);
      Vectors.combine(others, wideWeights[centre], around);
      Vectors.multiply(around, table[centres[centre]]);
      Vectors.addMultiple(wide, factor, around);
    }
  }
}
