package org.ensent;

import org.ensent.internal.math.Normal;

/**
 * A confidence interval. It covers sampling noise, not bias.
 *
 * @param lower the lower end
 * @param upper the upper end
 * @param confidence its level, such as 0.95
 */
public record Interval(double lower, double upper, double confidence) {
  static Interval around(double value, double standardError, double confidence) {
    double half = -Normal.quantile((1 - confidence) / 2) * standardError;
    return new Interval(value - half, value + half, confidence);
  }

  /** Returns whether the value lies in the interval, ends included. */
  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
