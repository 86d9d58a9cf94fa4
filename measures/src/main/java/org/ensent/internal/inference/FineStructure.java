package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.data.Variables;
import org.ensent.internal.math.Moments;
import org.ensent.internal.search.Subspace;
import org.ensent.internal.work.Window;
import org.ensent.internal.work.Workers;

/**
 * Whether residuals still follow Z, as where it acts by jumps that a smooth fit has missed. The
 * other side may share that rest under its noise, and a test would take it for a dependence.
 */
final class FineStructure {
  /** This many nearest rows are held against the farther half of {@link #FAR}. */
  private static final int NEAR = 2;

  private static final int FAR = 12;

  /** In standard errors. */
  private static final double CLEAR = 3;

  private static final int MOST_EXAMINED = 5000;

  private FineStructure() {}

  static boolean isLeftIn(Variables variables, Window window, Workers workers) {
    Subspace.Searcher inZ =
        Variables.subspace(variables.z(), variables.rows(), workers).new Searcher(window);
    List<int[]> neighbours =
        IntStream.range(0, Math.min(MOST_EXAMINED, variables.rows()))
            .mapToObj(row -> inZ.neighbours(row, FAR).clone())
            .toList();
    return Variables.join(variables.x(), variables.y()).stream()
        .anyMatch(column -> inColumn(column, neighbours) > CLEAR);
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
