package org.ensent.internal.pairs;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.plugin.Pass;

/** The p-values of two ready columns' independence, from closed forms and with no shuffling. */
final class QuickTests {
  /**
   * Of the level, the model's test has this share, the bins' the next, and the neighbours' the
   * rest.
   */
  private static final double MODEL_SHARE = 0.6;

  private static final double BINS_SHARE = 0.35;

  private QuickTests() {}

  /** The model's and the bins' tests, where r is the correlation of the normal scores. */
  static double ofMeasurements(ReadyColumn x, ReadyColumn y, double r, int[] table) {
    return Math.min(
        Math.min(
            tail(r * r * (x.cells().length - 1), 1) / (MODEL_SHARE * 2 / 3),
            tail(bends(x, y), 3) / (MODEL_SHARE / 3)),
        ofTable(table, x, y) / BINS_SHARE);
  }

  /** Likewise, from a χ² of the classes' means and one of their means and variances. */
  static double ofClasses(
      ReadyColumn x, ReadyColumn y, double ofMeans, double ofBoth, int[] table) {
    int freedom = y.counts().length - 1;
    return Math.min(
        2 * Math.min(tail(ofMeans, freedom), tail(ofBoth, 2 * freedom)) / MODEL_SHARE,
        ofTable(table, x, y) / BINS_SHARE);
  }

  /** Adds the test of a finer estimate, which is given in units of its counting noise. */
  static double withFiner(double coarse, double fine) {
    return Math.min(
        coarse, Normal.cdf(-fine / Math.sqrt(Pass.MUTUAL_NOISE)) / (1 - MODEL_SHARE - BINS_SHARE));
  }

  /**
   * A χ² of each column's distance from its middle with the other's place, and with its distance.
   */
  private static double bends(ReadyColumn x, ReadyColumn y) {
    double[][] first = placeAndDistance(x);
    double[][] second = placeAndDistance(y);
    return (Math.pow(Vectors.dot(first[0], second[1]), 2)
            + Math.pow(Vectors.dot(first[1], second[0]), 2)
            + Math.pow(Vectors.dot(first[1], second[1]), 2))
        / x.cells().length;
  }

  /** Legendre's first two polynomials of the ranks, which have a mean square of 1. */
  private static double[][] placeAndDistance(ReadyColumn column) {
    int rows = column.cells().length;
    double[][] both = new double[2][rows];
    for (int row = 0; row < rows; row++) {
      double place = (2.0 * column.ranks()[row] + 1) / rows - 1;
      both[0][row] = Math.sqrt(3) * place;
      both[1][row] = Math.sqrt(5) * (3 * place * place - 1) / 2;
    }
    return both;
  }

  /** By Pearson's χ², whose tail holds on small counts. */
  static double ofTable(int[] table, ReadyColumn x, ReadyColumn y) {
    int rows = x.cells().length;
    int width = y.counts().length;
    double sum = 0;
    for (int cell = 0; cell < table.length; cell++) {
      double expected = (double) x.counts()[cell / width] * y.counts()[cell % width] / rows;
      sum += Math.pow(table[cell] - expected, 2) / expected;
    }
    return tail(sum, (x.counts().length - 1) * (width - 1));
  }

  private static double tail(double chiSquare, int freedom) {
    return chiSquare > 0 ? RegularizedGamma.Q.value(freedom / 2.0, chiSquare / 2) : 1;
  }
}
