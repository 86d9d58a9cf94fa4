package org.ensent.internal.math;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution. */
public final class Normal {
  private static final double ROOT_TWO = Math.sqrt(2);

  private Normal() {}

  public static double cdf(double z) {
    return 0.5 * Erfc.value(-z / ROOT_TWO);
  }

  public static double quantile(double probability) {
    return -ROOT_TWO * InverseErfc.value(2 * probability);
  }
}
