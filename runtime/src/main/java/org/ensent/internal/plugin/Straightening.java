package org.ensent.internal.plugin;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;

/**
 * Takes out what running lines along one column show of the others' levels and scales, as where
 * clusters lie along it or a relation bends. No row enters its own line.
 *
 * @param residuals of unit scale
 * @param gain in nats, as a Gaussian's likelihood counts it
 */
record Straightening(double[] residuals, double[] logScales, double gain) {
  /**
   * Of a line and a scale from w rows, chance costs about 1/w. A column must gain this many times
   * that.
   */
  private static final double CLEAR = 2;

  /** Each turn takes the column that tells the most of the others. */
  static MappedRows of(MappedRows rows) {
    double[][] columns = rows.columns().clone();
    double[] logSlopes = rows.logSlopes().clone();
    int count = logSlopes.length;
    int width = (int) Math.pow(count, 2.0 / 3);
    BitSet used = new BitSet();
    // A column's gains change only when it or the pivot does, so most are kept from turn to turn.
    double[][] gains = new double[columns.length][columns.length];
    int[][] orders = new int[columns.length][];
    BitSet changed = new BitSet();
    changed.set(0, columns.length);
    while (!changed.isEmpty()) {
      changed.stream().forEach(j -> orders[j] = Sorting.order(columns[j]));
      for (int p = 0; p < columns.length; p++) {
        for (int j = 0; j < columns.length; j++) {
          if (j != p && !used.get(p) && (changed.get(p) || changed.get(j))) {
            double gain = along(columns[p], orders[p], columns[j], width).gain;
            gains[p][j] = gain > CLEAR / width ? gain : 0;
          }
        }
      }
      int pivot =
          Sorting.order(Arrays.stream(gains).mapToDouble(each -> -Vectors.sum(each)).toArray())[0];
      changed.clear();
      for (int j = 0; j < columns.length; j++) {
        if (gains[pivot][j] > 0) {
          Straightening straight = along(columns[pivot], orders[pivot], columns[j], width);
          columns[j] = straight.residuals;
          Vectors.addMultiple(logSlopes, 1, straight.logScales);
          Vectors.shift(logSlopes, -1.0 / width);
          changed.set(j);
        }
      }
      used.set(pivot);
      Arrays.fill(gains[pivot], 0);
    }
    return new MappedRows(columns, logSlopes, rows.noise(), rows.overfit());
  }

  private static Straightening along(double[] pivot, int[] order, double[] column, int width) {
    double[] x = Vectors.select(pivot, order);
    double[] y = Vectors.select(column, order);
    double[] meanX = runningMeans(x.length, width, i -> x[i]);
    double[] meanY = runningMeans(x.length, width, i -> y[i]);
    double[] meanXx = runningMeans(x.length, width, i -> x[i] * x[i]);
    double[] meanXy = runningMeans(x.length, width, i -> x[i] * y[i]);
    double[] rest = new double[x.length];
    Arrays.setAll(
        rest,
        i ->
            y[i]
                - meanY[i]
                - (x[i] - meanX[i])
                    * (meanXy[i] - meanX[i] * meanY[i])
                    / (meanXx[i] - meanX[i] * meanX[i]));
    double[] variances = runningMeans(x.length, width, i -> rest[i] * rest[i]);
    double[] residuals = new double[x.length];
    double[] logScales = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      residuals[order[i]] = rest[i] / Math.sqrt(variances[i]);
      logScales[order[i]] = Math.log(variances[i]) / 2;
    }
    double loss = (Vectors.sum(logScales) + Vectors.dot(residuals, residuals) / 2) / x.length;
    return new Straightening(
        residuals, logScales, (Math.log(Moments.of(y).variance()) + 1) / 2 - loss);
  }

  /** Over the positions around each, without its own. */
  private static double[] runningMeans(int count, int width, IntToDoubleFunction value) {
    double[] sums = new double[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + value.applyAsDouble(i);
    }
    double[] means = new double[count];
    for (int i = 0; i < count; i++) {
      int from = Math.max(0, i - width / 2);
      int to = Math.min(count, i + width / 2 + 1);
      means[i] = (sums[to] - sums[i + 1] + sums[i] - sums[from]) / (to - from - 1);
    }
    return means;
  }
}
