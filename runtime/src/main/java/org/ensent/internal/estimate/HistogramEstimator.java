package org.ensent.internal.estimate;

import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.search.Points;

/** The plug-in estimate of a histogram on the support, evaluated on its own rows. */
public final class HistogramEstimator {
  private HistogramEstimator() {}

  public static Fit fit(Cube cube, Integrand integrand) {
    int rows = cube.rows();
    int d = cube.dimension();
    int bins = (int) Math.max(2, Math.round(Math.pow(rows, 1.0 / (d + 2))));
    Points points = cube.points();
    long[] cells = new long[rows];
    double logVolume = 0;
    for (int axis = 0; axis < d; axis++) {
      double width = (cube.upper(axis) - cube.lower(axis)) / bins;
      logVolume += Math.log(width);
      for (int row = 0; row < rows; row++) {
        int bin = Math.min(bins - 1, (int) ((points.get(row, axis) - cube.lower(axis)) / width));
        cells[row] = Seeds.mix(cells[row] + bin);
      }
    }
    double[] local = new double[rows];
    for (int[] cell : Sorting.groups(cells)) {
      for (int row : cell) {
        local[row] = integrand.value(logVolume + Math.log((double) rows / cell.length), row);
      }
    }
    Moments moments = Moments.of(local);
    return new Fit(
        moments.mean(),
        Math.abs(1 - integrand.exponent()) * moments.standardError(),
        local,
        Ensemble.single(bins),
        new double[] {moments.mean()},
        "histogram");
  }
}
