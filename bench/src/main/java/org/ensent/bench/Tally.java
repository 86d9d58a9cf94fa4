package org.ensent.bench;

import java.util.ArrayList;
import java.util.List;
import org.ensent.internal.math.Moments;

/** The errors of some estimators over cases, and how often the first one's intervals cover. */
final class Tally {
  /** A true 0 can come out of a sum as a little less. */
  private static final double ROUNDING = 1e-9;

  private final Table table;
  private final List<double[]> rows = new ArrayList<>();

  /** {@code errors} names the kind of error, and the estimators after the first follow it. */
  Tally(String errors, List<String> peers) {
    table = new Table("%.3f", "case", "true", errors, peers, "covered");
  }

  /**
   * The figures are, for each sample, the first estimator's value and the ends of its interval, and
   * then the others' values. The error is the mean absolute one, in units of {@code unit}.
   */
  void add(String name, double truth, double unit, double[][] figures) {
    double[] row = new double[figures.length - 1];
    for (int j = 0; j + 1 < row.length; j++) {
      double[] values = figures[j == 0 ? 0 : j + 2];
      row[j] = Moments.of(values.length, i -> Math.abs(values[i] - truth) / unit).mean();
    }
    row[row.length - 1] =
        Moments.of(
                figures[0].length,
                i -> figures[1][i] <= truth + ROUNDING && truth - ROUNDING <= figures[2][i] ? 1 : 0)
            .mean();
    rows.add(row);
    table.add(name, truth, row);
  }

  Table withMean() {
    table.add("mean", "", Study.mean(rows));
    return table;
  }
}
