package org.ensent.internal.data;

/** Draws long tails in, and leaves the body of a distribution much as it is. */
public final class Tails {
  /** w, in standard deviations. */
  private static final double WIDTH = 3;

  private Tails() {}

  /** By w·asinh(x/w), in place. Adds the logarithm of the map's slope at each row. */
  public static void drawIn(double[][] columns, double[] logSlopes) {
    for (double[] column : columns) {
      for (int i = 0; i < column.length; i++) {
        double x = Math.abs(column[i]) / WIDTH;
        double root = Math.sqrt(1 + x * x);
        column[i] = Math.copySign(WIDTH * Math.log(x + root), column[i]);
        logSlopes[i] -= Math.log(root);
      }
    }
  }

  /**
   * The z-score that a skewed sum is worth. On the side of its long tail it counts as the root of a
   * Poisson deviance, so that two rare events that meet in one row prove little.
   */
  public static double evened(double z, double skew) {
    double u = z * skew;
    return u > 1e-3 ? Math.sqrt(2 * ((1 + u) * Math.log1p(u) - u)) / skew : z;
  }
}
