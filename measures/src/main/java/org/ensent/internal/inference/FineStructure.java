package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * Whether residuals still follow Z, as where it acts by jumps that a smooth fit has missed. The
 * other side may share that rest under its noise, and a test would take it for a dependence.
 */
public final class FineStructure {
  /** This many nearest rows are held against the farther half of {@link #FAR}. */
  private static final int NEAR = 2;

  private static final int FAR = 12;

  /** In standard errors. */
  private static final double CLEAR = 3;

  private static final int MOST_EXAMINED = 5000;
  private static final int ROWS_PER_TASK = 500;

  /** In more columns, neighbours are not near, and take long to find. */
  private static final int MOST_MEASURED = 3;

  private FineStructure() {}

  static boolean isLeftIn(Variables variables, Window window, Workers workers) {
    List<int[]> neighbours = neighbours(variables, window, workers);
    return Variables.join(variables.x(), variables.y()).stream()
        .anyMatch(column -> inColumn(column, neighbours) > CLEAR);
  }

  /**
   * Each residual, less the mean of its neighbours in Z. Where Z all but fixes a target, what a fit
   * has missed is most of the residual, and any column that follows Z would seem to explain it.
   */
  public static double[][] takenOut(
      double[][] residuals, List<Variables.Variable> z, Window window, Workers workers) {
    int rows = residuals[0].length;
    if (z.isEmpty() || Variables.values(z, false).length > MOST_MEASURED) {
      return residuals;
    }
    Subspace space = Variables.subspace(z, rows, workers);
    if (space.isDiscrete()) {
      return ConditionFit.centred(
          residuals, space.blocks(1).stream().filter(cell -> cell.length >= FAR).toList());
    }
    double[][] rests = Vectors.copy(residuals);
    workers.mapRanges(
        rows,
        ROWS_PER_TASK,
        (from, to) -> {
          Subspace.Searcher inZ = space.new Searcher(window);
          for (int row = from; row < to; row++) {
            int[] near = inZ.neighbours(row, FAR);
            for (int j = 0; j < rests.length && near.length == FAR; j++) {
              rests[j][row] -= Vectors.sum(Vectors.select(residuals[j], near)) / FAR;
            }
          }
          return to;
        });
    return rests;
  }

  private static List<int[]> neighbours(Variables variables, Window window, Workers workers) {
    Subspace.Searcher inZ =
        Variables.subspace(variables.z(), variables.rows(), workers).new Searcher(window);
    return IntStream.range(0, Math.min(MOST_EXAMINED, variables.rows()))
        .mapToObj(row -> inZ.neighbours(row, FAR).clone())
        .toList();
  }

  /**
   * Whether Z may explain all that X and Y share: both still follow it, and a row's X goes with the
   * Y of its nearest row in Z about as well as with its own.
   */
  public static boolean explains(Variables variables, Window window, Workers workers) {
    if (Variables.values(variables.z(), false).length == 0) {
      return false;
    }
    List<int[]> neighbours = neighbours(variables, window, workers);
    List<List<Variables.Variable>> following =
        Stream.of(variables.x(), variables.y())
            .map(
                side ->
                    side.stream().filter(column -> inColumn(column, neighbours) > CLEAR).toList())
            .toList();
    return following.get(0).stream()
        .anyMatch(
            x ->
                following.get(1).stream()
                    .anyMatch(y -> isSharedWithNeighbour(x.values(), y.values(), neighbours)));
  }

  private static boolean isSharedWithNeighbour(double[] x, double[] y, List<int[]> neighbours) {
    double[] first = Vectors.standardised(x);
    double[] second = Vectors.standardised(y);
    double own = Moments.of(neighbours.size(), row -> first[row] * second[row]).mean();
    double across =
        Moments.of(
                neighbours.size(),
                row ->
                    neighbours.get(row).length == 0
                        ? Double.NaN
                        : first[row] * second[neighbours.get(row)[0]])
            .mean();
    return across / own > 0.5;
  }

  /** How much more alike the nearest rows are, in standard errors. */
  private static double inColumn(Variables.Variable column, List<int[]> neighbours) {
    Moments excess =
        Moments.of(
            neighbours.size(),
            row -> {
              int[] near = neighbours.get(row);
              return near.length < 2 * NEAR
                  ? Double.NaN
                  : distance(column, row, near, near.length / 2, near.length)
                      - distance(column, row, near, 0, NEAR);
            });
    return excess.mean() / (excess.standardError() + Double.MIN_NORMAL);
  }

  private static double distance(Variables.Variable column, int row, int[] near, int from, int to) {
    double[] values = column.values();
    return Arrays.stream(near, from, to)
        .mapToDouble(other -> Math.abs(values[other] - values[row]))
        .map(gap -> column.discrete() ? Math.signum(gap) : gap)
        .average()
        .orElseThrow();
  }
}
