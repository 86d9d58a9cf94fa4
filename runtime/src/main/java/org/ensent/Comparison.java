package org.ensent;

import org.ensent.internal.math.Normal;

/**
 * The distribution test of Sricharan, Wei and Hero: do two independent samples differ in a measure?
 */
public final class Comparison {
  private final Estimate first;
  private final Estimate second;

  private Comparison(Estimate first, Estimate second) {
    this.first = first;
    this.second = second;
  }

  /**
   * Compares two estimates that one estimator made from independent samples. Their biases cancel
   * best when the samples are of one size.
   *
   * @throws IllegalArgumentException if they differ in measure, unit or number of columns
   */
  public static Comparison of(Estimate first, Estimate second) {
    if (!first.measure().equals(second.measure())
        || first.unit() != second.unit()
        || first.columns().size() != second.columns().size()) {
      throw new IllegalArgumentException(
          "the estimates must be of one measure, unit and number of columns, not "
              + first
              + " of "
              + first.columns()
              + " and "
              + second
              + " of "
              + second.columns());
    }
    return new Comparison(first, second);
  }

  /** Returns the first estimate minus the second. */
  public double difference() {
    return first.value() - second.value();
  }

  /** Returns the standard error of the difference. */
  public double standardError() {
    return Math.hypot(first.standardError(), second.standardError());
  }

  /** Returns the interval of the difference, at the first estimate's level. */
  public Interval interval() {
    return Interval.around(difference(), standardError(), first.interval().confidence());
  }

  /** Returns the two-sided p-value of the hypothesis that the true values are equal. */
  public double pValue() {
    return difference() == 0 ? 1 : 2 * Normal.cdf(-Math.abs(difference()) / standardError());
  }
}
