package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.RankedColumn;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.work.Workers;

/** Columns as the inputs of a network. */
final class Features {
  /** A column's rarer classes share one input. */
  private static final int MOST_CLASSES = 40;

  private static final int ROWS_PER_TASK = 1024;

  private Features() {}

  /** The continuous columns, and then an indicator for each class. */
  static double[][] of(List<Variables.Variable> set) {
    Stream<double[]> indicators =
        Arrays.stream(Variables.values(set, true)).flatMap(Features::indicators);
    return Stream.concat(Arrays.stream(Variables.values(set, false)), indicators)
        .toArray(double[][]::new);
  }

  /** The same, and then the squares, through which a column's size acts. */
  static double[][] withSquares(List<Variables.Variable> set) {
    Stream<double[]> squares =
        Arrays.stream(Variables.values(set, false)).map(column -> product(column, column, 1));
    return Stream.concat(Arrays.stream(of(set)), squares).toArray(double[][]::new);
  }

  /** Of columns of unit variance. Half the product is of about their size. */
  static double[] product(double[] first, double[] second, double mean) {
    double[] product = new double[first.length];
    Arrays.setAll(product, i -> (first[i] * second[i] - mean) / 2);
    return product;
  }

  private static Stream<double[]> indicators(double[] codes) {
    RankedColumn column = RankedColumn.of(codes);
    int[] byCount = Sorting.order(column.distinct(), rank -> -column.counts()[rank]);
    return Arrays.stream(
            byCount, 0, column.distinct() == 2 ? 1 : Math.min(MOST_CLASSES, column.distinct()))
        .mapToObj(
            rank -> {
              double[] indicator =
                  Arrays.stream(column.ranks()).mapToDouble(own -> own == rank ? 2 : 0).toArray();
              Vectors.centre(indicator);
              return indicator;
            });
  }

  static double[][] join(double[][] first, double[][] second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(double[][]::new);
  }

  /** A function of blocks of rows, at all rows. */
  static double[] atRows(
      double[][] columns, Function<double[][], double[]> function, Workers workers) {
    double[] values = new double[columns[0].length];
    workers
        .quiet()
        .mapRanges(
            values.length,
            ROWS_PER_TASK,
            (from, to) -> {
              double[][] block =
                  Arrays.stream(columns)
                      .map(column -> Arrays.copyOfRange(column, from, to))
                      .toArray(double[][]::new);
              System.arraycopy(function.apply(block), 0, values, from, to - from);
              return to;
            });
    return values;
  }
}
