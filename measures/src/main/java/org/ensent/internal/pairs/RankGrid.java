package org.ensent.internal.pairs;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;

/**
 * What all measured columns of one length have in common, since they have the same ranks.
 *
 * @param scores the normal score of each rank, with a mean square of 1
 * @param counts the ranks in each bin
 * @param logShares for each step of the correlation from −1 to 1, ln of the Gaussian copula's cells
 * @param countLogs n ln n for each count
 */
record RankGrid(double[] scores, int[] counts, double[][] logShares, double[] countLogs) {
  /** Even numbers of bins, with at least about four rows in a cell. */
  private static final int ROWS_FOR_SIX_BINS = 200;

  private static final int ROWS_FOR_EIGHT_BINS = 600;

  /** Steps of Fisher's z, which are fine where the cells change fast. */
  private static final int STEPS = 200;

  private static final double MOST_FISHER = 2.5;

  /** The points in each bin at which a cell is integrated. */
  private static final int POINTS = 16;

  /** By the number of bins. */
  private static final Map<Integer, double[][]> COPULAS = new ConcurrentHashMap<>();

  static RankGrid of(int rows) {
    int bins = rows < ROWS_FOR_SIX_BINS ? 4 : rows < ROWS_FOR_EIGHT_BINS ? 6 : 8;
    double[] scores =
        IntStream.range(0, rows)
            .mapToDouble(rank -> Normal.quantile((rank + 0.5) / rows))
            .toArray();
    Vectors.scale(scores, Math.sqrt(rows / Vectors.dot(scores, scores)));
    int[] counts = new int[bins];
    IntStream.range(0, rows).forEach(rank -> counts[(int) ((long) rank * bins / rows)]++);
    return new RankGrid(
        scores,
        counts,
        COPULAS.computeIfAbsent(bins, RankGrid::copulas),
        IntStream.rangeClosed(0, rows)
            .mapToDouble(count -> count * Math.log(Math.max(1, count)))
            .toArray());
  }

  private static double[][] copulas(int bins) {
    double[] edges =
        IntStream.rangeClosed(0, bins)
            .mapToDouble(edge -> Normal.quantile(Normal.inside((double) edge / bins)))
            .toArray();
    double[] points =
        IntStream.range(0, bins * POINTS)
            .mapToDouble(i -> Normal.quantile((i + 0.5) / (bins * POINTS)))
            .toArray();
    return IntStream.rangeClosed(-STEPS, STEPS)
        .mapToObj(step -> copula(Math.tanh(MOST_FISHER * step / STEPS), edges, points))
        .toArray(double[][]::new);
  }

  private static double[] copula(double correlation, double[] edges, double[] points) {
    int bins = edges.length - 1;
    double rest = Math.sqrt(1 - correlation * correlation);
    double[] shares = new double[bins * bins];
    for (int i = 0; i < points.length; i++) {
      double below = 0;
      for (int bin = 0; bin < bins; bin++) {
        double upTo =
            bin + 1 == bins ? 1 : Normal.cdf((edges[bin + 1] - correlation * points[i]) / rest);
        shares[i / POINTS * bins + bin] += (upTo - below) / points.length;
        below = upTo;
      }
    }
    return Arrays.stream(shares).map(share -> Math.log(Normal.inside(share))).toArray();
  }

  int rows() {
    return scores.length;
  }

  int bins() {
    return counts.length;
  }

  int bin(int rank) {
    return (int) ((long) rank * bins() / rows());
  }

  /** The information of a table of counts with these margins, in nats and as it comes. */
  double information(int[] table, int[] first, int[] second) {
    return (sumOfLogs(table) - sumOfLogs(first) - sumOfLogs(second) + countLogs[rows()]) / rows();
  }

  /** The relative entropy of a table from the Gaussian copula's. */
  double misfit(int[] table, double correlation) {
    double fisher = Math.log((1 + correlation) / (1 - correlation)) / 2;
    double[] logs =
        logShares[
            STEPS
                + (int) Math.max(-STEPS, Math.min(STEPS, Math.rint(fisher * STEPS / MOST_FISHER)))];
    double sum = sumOfLogs(table) - countLogs[rows()];
    for (int cell = 0; cell < table.length; cell++) {
      sum -= table[cell] * logs[cell];
    }
    // Bins of unequal counts are no misfit.
    return sum / rows() - 2 * (Math.log(bins()) + (sumOfLogs(counts) - countLogs[rows()]) / rows());
  }

  private double sumOfLogs(int[] some) {
    double sum = 0;
    for (int count : some) {
      sum += countLogs[count];
    }
    return sum;
  }
}
