package org.ensent.internal.math;

/** Draws long tails in, by w·asinh(x/w), and leaves the body of a column much as it is. */
public final class Tails {
  /** w, in standard deviations. */
  private static final double WIDTH = 3;

  private Tails() {}

  /** In place. Adds the logarithm of the map's slope at each row. */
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
}
