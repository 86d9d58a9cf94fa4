package org.ensent;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.ensent.internal.measure.CallersMeasure;
import org.ensent.internal.measure.DensityMeasure;
import org.ensent.internal.measure.PowerMeasure;
import org.ensent.internal.options.Settings;

/**
 * Estimates an integral ∫ g(f(x), x) f(x) dx of a continuous sample's density f.
 *
 * <p>See K. Sricharan, D. Wei and A. O. Hero, <i>Ensemble estimators for multivariate entropy
 * estimation</i>, IEEE Transactions on Information Theory 59 (2013).
 */
public final class Functional extends DensityEstimator<Functional> {
  private static final long serialVersionUID = 1;

  /** A caller's g. It is called from several threads at once. */
  @FunctionalInterface
  public interface DensityFunction extends Serializable {
    /**
     * Returns g(f, x), which must be finite.
     *
     * @param density a positive estimate of f(x), in the sample's units
     * @param point the row x, in the sample's units
     * @return g
     */
    double value(double density, double[] point);
  }

  private Functional(DensityMeasure measure, Settings settings) {
    super(measure, settings);
  }

  /**
   * Returns the estimator of ∫f^α, for 0 &lt; α ≤ 20.
   *
   * @param alpha the order α
   * @return the estimator
   * @throws IllegalArgumentException unless 0 &lt; α ≤ 20
   */
  public static Functional power(double alpha) {
    return new Functional(PowerMeasure.power(requireOrder(alpha)), Settings.DEFAULT);
  }

  /**
   * Returns the estimator of the Panter–Dite factor with q = d, the number of columns.
   *
   * @param levels n, the number of quantisation levels
   * @return the estimator
   * @throws IllegalArgumentException if n is below 1
   */
  public static Functional panterDite(long levels) {
    return ofQuantizer(levels, 0);
  }

  /**
   * Returns the estimator of the Panter–Dite factor n^(−2/q) ∫f^(q/(q+2)), as Sricharan, Wei and
   * Hero define it. Zador's formula raises the integral to the power (q + 2)/q.
   *
   * @param levels n, the number of quantisation levels
   * @param quantizerDimension q
   * @return the estimator
   * @throws IllegalArgumentException if n or q is below 1
   */
  public static Functional panterDite(long levels, int quantizerDimension) {
    require(
        quantizerDimension >= 1,
        "the quantizer's dimension must be at least 1",
        quantizerDimension);
    return ofQuantizer(levels, quantizerDimension);
  }

  private static Functional ofQuantizer(long levels, int quantizerDimension) {
    require(levels >= 1, "the number of levels must be at least 1", levels);
    return new Functional(PowerMeasure.panterDite(levels, quantizerDimension), Settings.DEFAULT);
  }

  /**
   * Returns the estimator of the mean of g(f(X), X). It needs a kernel method: {@link Method#AUTO}
   * means {@link Method#KERNEL} here. Where {@link Method#PAPER} counts no rows, it takes g = 1.
   *
   * @param g the function
   * @return the estimator
   */
  public static Functional of(DensityFunction g) {
    return new Functional(new CallersMeasure(requireNonNull(g, "g")::value), Settings.DEFAULT);
  }

  @Override
  Functional copy(Settings changed) {
    return new Functional(measure, changed);
  }
}
