package org.ensent;

import org.ensent.internal.math.Normal;
import org.ensent.internal.run.ErrorModel;

/**
 * Tests whether two independent samples differ in a measure. The statistic is (Ĝ₁ − Ĝ₂)/√(s₁² +
 * s₂²), for estimates Ĝ whose errors s hold their noise and their allowance for bias, and is taken
 * to be normal.
 *
 * <p>See K. Sricharan, D. Wei and A. O. Hero, <i>Ensemble estimators for multivariate entropy
 * estimation</i>, IEEE Transactions on Information Theory 59 (2013).
 */
public final class Comparison {
  private final Estimate first;
  private final Estimate second;

  private Comparison(Estimate first, Estimate second) {
    this.first = first;
    this.second = second;
  }

  /**
   * Compares two estimates that one estimator made from independent samples.
   *
   * @param first the estimate from one sample
   * @param second the estimate from the other
   * @return the test
   * @throws IllegalArgumentException if they differ in measure, in its order or other parameters,
   *     in unit or in the number of columns
   */
  public static Comparison of(Estimate first, Estimate second) {
    if (!first.quantity().equals(second.quantity())
        || first.unit() != second.unit()
        || first.columns().size() != second.columns().size()) {
      throw new IllegalArgumentException(
          "the estimates must be of one measure, order, unit and number of columns, not "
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

  /** {@return the first estimate minus the second} */
  public double difference() {
    return first.value() - second.value();
  }

  /** {@return the standard error of the difference} */
  public double standardError() {
    return Math.hypot(first.standardError(), second.standardError());
  }

  /** {@return what the two biases add to each side of the interval} */
  public double biasAllowance() {
    double confidence = first.interval().confidence();
    return ErrorModel.halfWidth(error(), confidence)
        - ErrorModel.halfWidth(standardError(), confidence);
  }

  /** {@return the interval of the difference, at the first estimate's level} An end may be open. */
  public Interval interval() {
    Interval closed = Interval.around(difference(), error(), first.interval().confidence());
    return new Interval(
        Double.isFinite(first.interval().lower() - second.interval().upper())
            ? closed.lower()
            : Double.NEGATIVE_INFINITY,
        Double.isFinite(first.interval().upper() - second.interval().lower())
            ? closed.upper()
            : Double.POSITIVE_INFINITY,
        closed.confidence());
  }

  /**
   * A method that allows for no bias still shows how it changes with the rows, and that part does
   * not cancel between samples of unequal size.
   */
  private double error() {
    Estimate larger = first.rows() > second.rows() ? first : second;
    double bySize =
        larger.allowsForBias() || larger.drift().isEmpty()
            ? 0
            : (larger.value() - larger.drift().get(0).value())
                * Math.log((double) first.rows() / second.rows())
                / Math.log((double) larger.rows() / larger.drift().get(0).rows());
    return Math.hypot(Math.hypot(first.error(), second.error()), bySize);
  }

  /** {@return the two-sided p-value of the hypothesis that the true values are equal} */
  public double pValue() {
    double towardsZero = difference() > 0 ? interval().lower() : interval().upper();
    return difference() == 0 || Double.isInfinite(towardsZero)
        ? 1
        : 2 * Normal.cdf(-Math.abs(difference()) / error());
  }
}
