package org.ensent.internal.math;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution. */
public final class Normal {
  private static final double ROOT_TWO = Math.sqrt(2);

  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  private Normal() {}

  public static double cdf(double z) {
    return 0.5 * Erfc.value(-z / ROOT_TWO);
  }

  public static double quantile(double probability) {
    return -ROOT_TWO * InverseErfc.value(2 * probability);
  }

  /** −ln φ(z). */
  public static double surprisal(double z) {
    return z * z / 2 + LOG_ROOT_TWO_PI;
  }

  /** A probability, kept far enough from 0 and 1 to have a quantile. */
  public static double inside(double probability) {
    return Math.max(1e-15, Math.min(1 - 1e-15, probability));
  }

  /** Replaces probabilities by their quantiles, and adds the logarithm of that map's slope. */
  public static void fromUniform(double[] values, double[] logSlopes) {
    for (int i = 0; i < values.length; i++) {
      values[i] = quantile(inside(values[i]));
      logSlopes[i] += surprisal(values[i]);
    }
  }
}
