package org.ensent;

import org.ensent.internal.run.ErrorModel;

/**
 * A confidence interval. It covers sampling noise, and bias too where {@link
 * Estimate#allowsForBias}.
 *
 * @param lower the lower end; negative infinity if it is open
 * @param upper the upper end; infinity if it is open
 * @param confidence its level, such as 0.95
 */
public record Interval(double lower, double upper, double confidence) {
  static Interval around(double value, double standardError, double confidence) {
    double half = ErrorModel.halfWidth(standardError, confidence);
    return new Interval(value - half, value + half, confidence);
  }

  /**
   * Returns whether the value lies in the interval, ends included.
   *
   * @param value any number
   * @return whether it is inside
   */
  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
