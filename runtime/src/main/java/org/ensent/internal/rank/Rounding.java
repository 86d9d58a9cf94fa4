package org.ensent.internal.rank;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Undoes rounding: each tied value is spread uniformly over the cell that it was rounded from. */
public final class Rounding {
  private static final int LOOK_PAST = 8;
  private static final int RARE = 10;

  private Rounding() {}

  /** The column in the given row order, with its ties spread, and kept between the bounds. */
  public static double[] spread(
      RankedColumn column, int[] order, double lower, double upper, UniformRandomProvider random) {
    double[] spread = new double[order.length];
    int[] ranks = column.ranks();
    for (int i = 0; i < order.length; i++) {
      int rank = ranks[order[i]];
      double value = column.values()[rank];
      if (column.hasTies() && column.counts()[rank] > 1) {
        double from = Math.max(lower, value - side(column, rank, -1) / 2);
        value =
            from
                + random.nextDouble() * (Math.min(upper, value + side(column, rank, 1) / 2) - from);
      }
      spread[i] = value;
    }
    return spread;
  }

  /**
   * The smaller gap to a neighbour: significant digits have no single step, and tails have holes.
   */
  public static double cell(RankedColumn column, int rank) {
    return Math.min(gap(column, rank, -1), gap(column, rank, 1));
  }

  /** Where significant digits change their step, as at 1.0, the wider gap is the next one's too. */
  private static double side(RankedColumn column, int rank, int direction) {
    double cell = cell(column, rank);
    double gap = gap(column, rank, direction);
    return Math.abs(gap / cell - 10) < 0.1
            && Math.abs(gap(column, rank + direction, direction) / gap - 1) < 0.01
        ? gap
        : cell;
  }

  // A stray value with more digits must not narrow the cell of the common value beside it.
  private static double gap(RankedColumn column, int rank, int direction) {
    double[] values = column.values();
    double nearest = Double.POSITIVE_INFINITY;
    for (int step = 1; step <= LOOK_PAST; step++) {
      int other = rank + step * direction;
      if (other < 0 || other >= values.length) {
        break;
      }
      double gap = Math.abs(values[other] - values[rank]);
      if ((long) RARE * column.counts()[other] >= column.counts()[rank]) {
        return gap;
      }
      nearest = Math.min(nearest, gap);
    }
    return nearest;
  }

  /** The typical rounding step: the median cell of the tied rows, or else the smallest gap. */
  public static double step(RankedColumn column) {
    int stride = Math.max(1, column.distinct() / 1000);
    double[] cells =
        IntStream.iterate(0, rank -> rank < column.distinct(), rank -> rank + stride)
            .filter(rank -> column.counts()[rank] > 1)
            .mapToDouble(rank -> cell(column, rank))
            .sorted()
            .toArray();
    return cells.length > 0 ? cells[cells.length / 2] : smallestGap(column, 0, column.distinct());
  }

  static double smallestGap(RankedColumn column, int fromRank, int toRank) {
    double smallest = Double.POSITIVE_INFINITY;
    for (int rank = Math.max(0, fromRank) + 1; rank < Math.min(toRank, column.distinct()); rank++) {
      smallest = Math.min(smallest, column.values()[rank] - column.values()[rank - 1]);
    }
    return smallest;
  }
}
