package org.ensent.internal.rank;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;

/**
 * A shuffle of the rows that depends on their ranks alone. Estimates made in this order keep their
 * bits when a file is sorted or rescaled, and each prefix of it is a random subsample.
 */
public final class RowOrder {
  private static final int CELLS_EXAMINED = 5000;
  private static final int GRID_WINDOW = 50;

  private final List<RankedColumn> columns;
  private final long[] keys;
  private final int[] grouped;

  public RowOrder(List<RankedColumn> given, int[] columnOrder) {
    columns = Arrays.stream(columnOrder).mapToObj(given::get).toList();
    keys = new long[columns.get(0).rows()];
    for (int j = 0; j < columns.size(); j++) {
      long stride = stride(j);
      int[] ranks = columns.get(j).ranks();
      for (int row = 0; row < keys.length; row++) {
        keys[row] += stride * ranks[row];
      }
    }
    grouped = Sorting.order(keys.length, row -> Seeds.mix(keys[row]));
  }

  // The key is linear in the ranks, so the key of a neighbouring cell is one addition away.
  private static long stride(int column) {
    return Seeds.mix(column) | 1;
  }

  private boolean repeats(int position) {
    return position > 0 && keys[grouped[position]] == keys[grouped[position - 1]];
  }

  /** How many rows equal an earlier one. */
  public int repeatedRows() {
    boolean possible = columns.stream().allMatch(RankedColumn::hasTies);
    return possible ? (int) IntStream.range(0, keys.length).filter(this::repeats).count() : 0;
  }

  public double equalPairs() {
    double pairs = 0;
    for (int position = 0, earlier = 0; position < keys.length; position++) {
      earlier = repeats(position) ? earlier + 1 : 0;
      pairs += earlier;
    }
    return pairs;
  }

  /** The first of each set of equal rows, in the order of the file. */
  public int[] distinctRows() {
    return IntStream.range(0, keys.length)
        .filter(i -> !repeats(i))
        .map(i -> grouped[i])
        .sorted()
        .toArray();
  }

  public int[] shuffled() {
    if (repeatedRows() == 0) {
      return grouped;
    }
    long[] scattered = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      scattered[grouped[i]] = Seeds.mix(repeats(i) ? scattered[grouped[i - 1]] : keys[grouped[i]]);
    }
    return Sorting.order(keys.length, row -> scattered[row]);
  }

  /**
   * Whether more rows are equal than rounding explains. Under rounding alone, a row is about as
   * likely to lie one step from another as to equal it; copies add to the equal pairs only.
   */
  public boolean hasCopies() {
    int d = columns.size();
    double equalPairs = 0;
    double[] adjacentPairs = new double[d + 1];
    int position = 0;
    for (int cell = 0; cell < CELLS_EXAMINED && position < keys.length; cell++) {
      int row = grouped[position];
      int count = rowsWithKey(keys[row]);
      position += count;
      if (columns.stream().allMatch(column -> column.isPointMass(column.ranks()[row]))) {
        continue;
      }
      equalPairs += count * (count - 1.0);
      long diagonal = keys[row];
      for (int j = 0; j < d; j++) {
        adjacentPairs[j] += pairsOneStepUp(row, count, keys[row] + stride(j), j, j + 1);
        diagonal += stride(j);
      }
      adjacentPairs[d] += pairsOneStepUp(row, count, diagonal, 0, d);
    }
    double expected = Arrays.stream(adjacentPairs).max().orElseThrow();
    return equalPairs > 1.5 * expected + 6 * Math.sqrt(expected) + 6;
  }

  private double pairsOneStepUp(int row, int count, long otherKey, int fromColumn, int toColumn) {
    int others = rowsWithKey(otherKey);
    for (int j = fromColumn; others > 0 && j < toColumn; j++) {
      RankedColumn column = columns.get(j);
      int rank = column.ranks()[row];
      if (Rounding.smallestGap(column, rank, rank + 2)
              > 1.5 * Rounding.smallestGap(column, rank - GRID_WINDOW, rank + GRID_WINDOW)
          && !isCrowded(column, rank)) {
        return 0;
      }
    }
    return (double) count * others;
  }

  // Where values are this common, the next one is the next step even if strays lie closer nearby.
  private static boolean isCrowded(RankedColumn column, int rank) {
    return rank + 1 < column.distinct()
        && Math.min(column.counts()[rank], column.counts()[rank + 1]) > 3;
  }

  private int rowsWithKey(long key) {
    long mixed = Seeds.mix(key);
    int first = firstPosition(mixed, false);
    return first < keys.length && keys[grouped[first]] == key
        ? firstPosition(mixed, true) - first
        : 0;
  }

  private int firstPosition(long mixed, boolean beyond) {
    int low = 0;
    int high = keys.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      long there = Seeds.mix(keys[grouped[middle]]);
      if (there < mixed || (beyond && there == mixed)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
