package org.ensent.internal.pairs;

/**
 * How many pairs of rows are close in the ranks of both columns, against chance. That ratio is the
 * mean density at a fine scale, and half its logarithm is about the information of a weak relation
 * of any shape.
 */
final class ClosePairs {
  /** More lags would only cost time. */
  private static final int MOST_LAGS = 128;

  private final int rows;

  /** A box of this half-width holds about four rows. */
  private final int reach;

  private final int lags;
  private final double byChance;

  ClosePairs(int rows) {
    this.rows = rows;
    reach = (int) Math.sqrt(rows);
    lags = Math.min(reach, MOST_LAGS);
    byChance = within(lags) * within(reach) / within(rows - 1);
  }

  /** How many pairs of ranks differ by at most this much. */
  private double within(int gap) {
    return gap * (rows - (gap + 1) / 2.0);
  }

  double noise() {
    return 0.5 / Math.sqrt(byChance);
  }

  /** What a function would give. */
  double most() {
    return Math.log(within(lags) / byChance) / 2;
  }

  double information(ReadyColumn x, ReadyColumn y) {
    int[] heights = new int[rows];
    for (int rank = 0; rank < rows; rank++) {
      heights[rank] = y.ranks()[x.order()[rank]];
    }
    int[] later = new int[rows];
    long close = 0;
    for (int lag = 1; lag <= lags; lag++) {
      System.arraycopy(heights, lag, later, 0, rows - lag);
      close += count(heights, later, rows - lag, reach + 1);
    }
    return Math.log((close + 1) / (byChance + 1)) / 2;
  }

  /** The sign bit takes no branch, and equal indexes let the compiler use vectors. */
  private static int count(int[] first, int[] second, int length, int limit) {
    int count = 0;
    for (int i = 0; i < length; i++) {
      count += (Math.abs(first[i] - second[i]) - limit) >>> 31;
    }
    return count;
  }
}
