package org.ensent.internal.inference;

import java.util.Arrays;
import org.ensent.internal.data.Tails;
import org.ensent.internal.math.Vectors;

/** The global statistics: correlations of some fixed functions with one that is rearranged. */
final class Correlations {
  private final double[][] fixed;
  private final double[] skews;

  Correlations(double[][] fixed) {
    this.fixed = fixed;
    skews = Arrays.stream(fixed).mapToDouble(Correlations::skew).toArray();
  }

  /**
   * For each rearrangement, raises the largest z-score, and adds to the sum of their squares.
   *
   * @param table as from {@link Rearrangement#table}
   * @param skew that of the column behind it
   */
  void add(double[][] table, double skew, double[] largest, double[] squares) {
    double root = Math.sqrt(table.length);
    for (int j = 0; j < fixed.length; j++) {
      double[] sums = Vectors.combine(table, fixed[j]);
      for (int i = 0; i < sums.length; i++) {
        double z = Tails.evened(sums[i] / root, skews[j] * skew / root);
        largest[i] = Math.max(largest[i], Math.abs(z));
        squares[i] += z * z;
      }
    }
  }

  static double skew(double[] standardised) {
    return Arrays.stream(standardised).map(value -> value * value * value).sum()
        / standardised.length;
  }
}
