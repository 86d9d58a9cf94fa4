package org.ensent.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Sorting;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.rank.RankedColumn;
import org.ensent.internal.work.Workers;

/** Columns as the inputs of a regression or a network. */
public final class Features {
  /** A column's rarer classes share one input. */
  public static final int MOST_CLASSES = 40;

  /** Whitening more columns takes too long. */
  private static final int MOST_WHITENED = 100;

  private static final int ROWS_PER_BLOCK = 1024;

  private Features() {}

  /** The continuous columns, and then an indicator for each class. */
  public static double[][] of(List<Variables.Variable> set) {
    Stream<double[]> indicators =
        Arrays.stream(Variables.values(set, true)).flatMap(Features::indicators);
    return Stream.concat(Arrays.stream(Variables.values(set, false)), indicators)
        .toArray(double[][]::new);
  }

  /** The same, but tied values stay tied, so that a learner need not see through any noise. */
  public static double[][] tied(List<Variables.Variable> set) {
    return of(
        set.stream()
            .map(
                each ->
                    new Variables.Variable(
                        each.withTies(), each.discrete() && each.source().isEmpty()))
            .toList());
  }

  /** A whitened copy, with its tails drawn in. */
  public static double[][] whitened(double[][] columns) {
    double[][] white = Vectors.copy(columns);
    Matrices.whiten(white);
    Tails.drawIn(white, new double[white[0].length]);
    return white;
  }

  /** Some features, and then their squares, through which a column's size acts. */
  public static double[][] withSquares(double[][] features) {
    Stream<double[]> squares =
        Arrays.stream(features)
            .filter(Features::isGraded)
            .map(column -> product(column, column, 1));
    return Stream.concat(Arrays.stream(features), squares).toArray(double[][]::new);
  }

  /** Some features, and then the size of their whole side, through which a common scale acts. */
  public static double[][] withRadius(double[][] features, double[][] side) {
    if (side.length < 2) {
      return features;
    }
    double[][] white = Vectors.copy(side);
    if (side.length <= MOST_WHITENED) {
      Matrices.whiten(white);
    }
    double[] radius = Arrays.stream(Vectors.squaredNorms(white)).map(Math::log1p).toArray();
    return join(features, new double[][] {Vectors.standardised(radius)});
  }

  /** Of columns of unit variance. Half the product is of about their size. */
  public static double[] product(double[] first, double[] second, double mean) {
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

  public static double[][] join(double[][] first, double[][] second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(double[][]::new);
  }

  /** A function of rows, taken on a few at a time, which bounds its memory. */
  public static double[] inBlocks(int[] rows, Function<int[], double[]> function) {
    double[] values = new double[rows.length];
    for (int from = 0; from < rows.length; from += ROWS_PER_BLOCK) {
      Workers.checkInterrupt();
      double[] block =
          function.apply(
              Arrays.copyOfRange(rows, from, Math.min(rows.length, from + ROWS_PER_BLOCK)));
      System.arraycopy(block, 0, values, from, block.length);
    }
    return values;
  }

  /** Whether a column has more than two values, so that its square says something new. */
  public static boolean isGraded(double[] column) {
    return Arrays.stream(column).distinct().limit(3).count() > 2;
  }
}
