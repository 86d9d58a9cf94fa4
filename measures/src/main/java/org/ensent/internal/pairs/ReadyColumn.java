package org.ensent.internal.pairs;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.ensent.internal.data.ColumnKinds;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.rank.RankedColumn;

/**
 * One column, prepared for all its pairs. Arrays go by row, but for {@code order}.
 *
 * @param ranks for a measurement, from 0 and with ties broken; for classes, each row's class
 * @param order the row at each rank
 * @param cells the bin of each rank, or the class
 * @param scores normal scores with a mean square of 1; none for classes
 */
record ReadyColumn(
    Kind kind, int[] ranks, int[] order, byte[] cells, int[] counts, double[] scores) {
  /** What the cheap estimates can do with a column. */
  enum Kind {
    MEASURED,
    /** A measurement with so many ties that it may be a list of codes. */
    ROUNDED,
    CLASSES,
    OTHER
  }

  /** A normal model of a class needs this many rows. */
  private static final int FEWEST_IN_CLASS = 10;

  static final ReadyColumn OTHER =
      new ReadyColumn(Kind.OTHER, new int[0], new int[0], new byte[0], new int[0], new double[0]);

  /** Ties are broken by keys of the whole rows, so the order of the rows does not matter. */
  static ReadyColumn of(
      String name,
      RankedColumn column,
      ColumnKinds kinds,
      IntToLongFunction rowKey,
      RankGrid grid) {
    int rows = column.rows();
    if (column.distinct() == 1) {
      return OTHER;
    } else if (kinds.discrete().contains(name)
        || (column.isFewValued() && !kinds.continuous().contains(name))) {
      return ofClasses(column.ranks(), column.distinct());
    } else if (column.atoms().length > 0) {
      return OTHER;
    }
    long own =
        IntStream.range(0, rows)
            .mapToLong(row -> Seeds.mix(rowKey.applyAsLong(row) + column.ranks()[row]))
            .sum();
    return ofOrder(
        ColumnKinds.mayBeCodes(column) ? Kind.ROUNDED : Kind.MEASURED,
        Sorting.order(
            rows,
            row ->
                ((long) column.ranks()[row] << 32)
                    | (Seeds.mix(rowKey.applyAsLong(row) + own) >>> 32)),
        grid);
  }

  /** The column of the rows at some rising places. It needs no sort. */
  ReadyColumn select(int[] places, RankGrid grid) {
    if (kind == Kind.OTHER || kind == Kind.CLASSES) {
      return kind == Kind.OTHER
          ? this
          : ofClasses(Arrays.stream(places).map(place -> ranks[place]).toArray(), counts.length);
    }
    int[] byRank = new int[order.length];
    for (int i = 0; i < places.length; i++) {
      byRank[ranks[places[i]]] = i + 1;
    }
    return ofOrder(
        kind, Arrays.stream(byRank).filter(row -> row > 0).map(row -> row - 1).toArray(), grid);
  }

  private static ReadyColumn ofClasses(int[] classes, int count) {
    byte[] cells = new byte[classes.length];
    int[] counts = new int[count];
    for (int row = 0; row < cells.length; row++) {
      cells[row] = (byte) classes[row];
      counts[classes[row]]++;
    }
    return count > Byte.MAX_VALUE || Arrays.stream(counts).anyMatch(rows -> rows < FEWEST_IN_CLASS)
        ? OTHER
        : new ReadyColumn(Kind.CLASSES, classes, new int[0], cells, counts, new double[0]);
  }

  private static ReadyColumn ofOrder(Kind kind, int[] order, RankGrid grid) {
    int rows = order.length;
    ReadyColumn ready =
        new ReadyColumn(
            kind, new int[rows], order, new byte[rows], grid.counts(), new double[rows]);
    for (int rank = 0; rank < rows; rank++) {
      ready.ranks[order[rank]] = rank;
      ready.cells[order[rank]] = (byte) grid.bin(rank);
      ready.scores[order[rank]] = grid.scores()[rank];
    }
    return ready;
  }

  /** The counts of each cell of this column with each of another, row after row. */
  int[] table(ReadyColumn other) {
    int width = other.counts.length;
    int[] table = new int[counts.length * width];
    for (int row = 0; row < cells.length; row++) {
      table[cells[row] * width + other.cells[row]]++;
    }
    return table;
  }
}
