package org.ensent.internal.flatten;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/**
 * A place along some direction where rows are far scarcer than on either side.
 *
 * @param sides the rows below it, and those above
 * @param depth the log ratio of the lower peak's density to the valley's, in standard errors
 */
record Valley(List<int[]> sides, double depth) {
  /** The deepest valley that we saw in Gaussian noise, over all directions tried, was about 4.5. */
  private static final double CLEAR = 5;

  private static final int REFINEMENTS = 2;

  /** Splits the rows at one valley after another, into groups of at least so many. */
  static List<int[]> clusters(MappedRows rows, int fewest) {
    List<int[]> whole = List.of(IntStream.range(0, rows.count()).toArray());
    if (rows.count() < 2 * fewest) {
      return whole;
    }
    Valley valley = deepest(rows, fewest);
    // Independent columns may each have a valley, and their ranks already deal with that.
    if (valley.depth < CLEAR
        || !rows.inClusters(valley.sides, Valley::roughly).isFlatterThan(roughly(rows))) {
      return whole;
    }
    return valley.sides.stream()
        .flatMap(
            side ->
                clusters(rows.select(side), fewest).stream()
                    .map(cluster -> Arrays.stream(cluster).map(i -> side[i]).toArray()))
        .toList();
  }

  private static MappedRows roughly(MappedRows rows) {
    return rows.ranked().unlessFlatter(Turns.whitened(rows).ranked());
  }

  /** Along three kinds of axes, and then along the line between the two sides. */
  private static Valley deepest(MappedRows rows, int fewest) {
    MappedRows white = Turns.whitened(rows);
    Valley deepest =
        Stream.of(rows.columns(), Turns.principalAxes(rows), Turns.unmixed(white).columns())
            .flatMap(Arrays::stream)
            .map(axis -> along(axis, fewest))
            .max(Comparator.comparingDouble(Valley::depth))
            .orElseThrow();
    for (int round = 0; round < REFINEMENTS; round++) {
      double[] towardsOneSide =
          Arrays.stream(Vectors.select(white.columns(), deepest.sides.get(0)))
              .mapToDouble(Vectors::sum)
              .toArray();
      Valley refined = along(Vectors.combine(white.columns(), towardsOneSide), fewest);
      deepest = refined.depth > deepest.depth ? refined : deepest;
    }
    return deepest;
  }

  private static Valley along(double[] axis, int fewest) {
    int[] order = Sorting.order(axis);
    double[] x = Vectors.select(axis, order);
    int reach = (int) Math.min(fewest, Math.sqrt(x.length) / 2);
    double[] spacings = Vectors.filled(x.length, Double.POSITIVE_INFINITY);
    double[] leastBelow = spacings.clone();
    for (int k = reach; k <= x.length - reach; k++) {
      spacings[k] = x[k + reach - 1] - x[k - reach];
      leastBelow[k] = Math.min(leastBelow[k - 1], spacings[k]);
    }
    double leastAbove = Double.POSITIVE_INFINITY;
    double most = 0;
    int middle = fewest;
    for (int k = x.length - reach; k >= fewest; k--) {
      leastAbove = Math.min(leastAbove, spacings[k]);
      double ratio = spacings[k] / Math.max(leastBelow[k], leastAbove);
      if (k <= x.length - fewest && ratio > most) {
        most = ratio;
        middle = k;
      }
    }
    int cut =
        IntStream.rangeClosed(
                Math.max(fewest, middle - reach + 1),
                Math.min(x.length - fewest, middle + reach - 1))
            .boxed()
            .max(Comparator.comparingDouble(k -> x[k] - x[k - 1]))
            .orElseThrow();
    return new Valley(
        List.of(Arrays.copyOf(order, cut), Arrays.copyOfRange(order, cut, x.length)),
        Math.log(most) * Math.sqrt(reach));
  }
}
