package org.ensent.internal.prepare;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.Column;
import org.ensent.internal.rank.RankedColumn;

/**
 * A column whose point masses are opened out to intervals, with the values above them moved up. It
 * then has a density, and each mass is still known from the value.
 *
 * @param logWidths at each row, the logarithm of its interval's width; 0 at a row of no mass
 */
record OpenedColumn(Column column, double[] logWidths) {
  /** An interval is as dense as this many rows on each side of it, so that no jump is made. */
  private static final int NEARBY = 25;

  /** In {@code order}, the rows of the ranked column are those of the plain one. */
  static OpenedColumn of(
      Column plain, RankedColumn ranked, int[] order, int[] masses, UniformRandomProvider random) {
    double[] values = plain.values().clone();
    double[] logWidths = new double[values.length];
    double[] others =
        IntStream.range(0, values.length)
            .filter(i -> Arrays.binarySearch(masses, ranked.ranks()[order[i]]) < 0)
            .mapToDouble(i -> values[i])
            .sorted()
            .toArray();
    double[] shifts = new double[values.length];
    double total = 0;
    for (int mass : masses) {
      double width =
          ranked.counts()[mass]
              * spacing(others, ranked.values()[mass], plain.spread() / values.length);
      total += width;
      for (int i = 0; i < values.length; i++) {
        int rank = ranked.ranks()[order[i]];
        shifts[i] += rank > mass ? width : rank == mass ? width * random.nextDouble() : 0;
        if (rank == mass) {
          values[i] = ranked.values()[mass];
          logWidths[i] = Math.log(width);
        }
      }
    }
    Vectors.addMultiple(values, 1, shifts);
    return new OpenedColumn(
        Column.of(
            values, plain.lower(), plain.upper() + total, RankedColumn.of(values)::quantile, false),
        logWidths);
  }

  private static double spacing(double[] rising, double value, double otherwise) {
    int place = Math.abs(Arrays.binarySearch(rising, value) + 1);
    int from = Math.max(0, place - NEARBY);
    int to = Math.min(rising.length - 1, place + NEARBY);
    return to > from && rising[to] > rising[from]
        ? (rising[to] - rising[from]) / (to - from)
        : otherwise;
  }
}
