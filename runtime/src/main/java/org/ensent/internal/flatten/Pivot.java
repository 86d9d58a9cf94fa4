package org.ensent.internal.flatten;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.math.Sorting;

/**
 * A value for each row, along which a column's distribution may change.
 *
 * @param order the rows by rising value
 * @param slices for each row, which of about ∛T equal slices of that order holds it
 * @param overfit in nats, if the values were fitted to the column
 */
record Pivot(double[] values, int[] order, int[] slices, double overfit) {
  /** Information counts beyond this many standard deviations of chance, since pivots are many. */
  private static final int CLEAR = 4;

  static Pivot of(double[] values, double overfit) {
    int[] order = Sorting.order(values);
    int[] slices = new int[order.length];
    long count = sliceCount(order.length);
    for (int rank = 0; rank < order.length; rank++) {
      slices[order[rank]] = (int) (rank * count / order.length);
    }
    return new Pivot(values, order, slices, overfit);
  }

  private static int sliceCount(int rows) {
    return 2 * (int) (Math.cbrt(rows) / 2);
  }

  List<int[]> rowsOfSlices() {
    return Sorting.groups(Arrays.stream(slices).asLongStream().toArray());
  }

  /**
   * The information between these slices and pairs of a column's, less what chance can give. It
   * sees any kind of relation, and costs far less than taking one out.
   */
  double information(Pivot column) {
    int across = sliceCount(slices.length);
    int down = across / 2;
    int[] cells = new int[across * down];
    for (int row = 0; row < slices.length; row++) {
      cells[slices[row] * down + column.slices[row] / 2]++;
    }
    double expected = (double) slices.length / cells.length;
    double logRatio =
        IntStream.of(cells).filter(n -> n > 0).mapToDouble(n -> n * Math.log(n / expected)).sum();
    double chance = (across - 1) * (down - 1) / 2.0;
    return down > 1 ? (logRatio - chance - CLEAR * Math.sqrt(chance)) / slices.length - overfit : 0;
  }
}
