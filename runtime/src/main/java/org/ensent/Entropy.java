package org.ensent;

import org.ensent.internal.measure.DensityMeasure;
import org.ensent.internal.measure.PowerMeasure;
import org.ensent.internal.measure.ShannonMeasure;

/**
 * Estimates the differential entropy of a continuous sample.
 *
 * <pre>{@code
 * Estimate h = Entropy.shannon().estimate(sample);
 * Estimate r = Entropy.renyi(0.75).withSupport(Support.cube(0, 1)).estimate(sample);
 * }</pre>
 *
 * <p>The estimate is Σ w<sub>j</sub> Ĝ<sub>j</sub> over plug-in estimates Ĝ, with weights that
 * cancel their bias. See K. Sricharan, D. Wei and A. O. Hero, <i>Ensemble estimators for
 * multivariate entropy estimation</i>, IEEE Transactions on Information Theory 59 (2013).
 */
public final class Entropy extends DensityEstimator<Entropy> {
  private Entropy(DensityMeasure measure, Settings settings) {
    super(measure, settings);
  }

  /** {@return the estimator of −∫f ln f} */
  public static Entropy shannon() {
    return new Entropy(new ShannonMeasure("shannon"), Settings.DEFAULT);
  }

  /**
   * Returns the estimator of ln(∫f^α)/(1 − α), for 0 &lt; α ≤ 20. At α = 1 it is Shannon's.
   *
   * @param alpha the order α
   * @return the estimator
   * @throws IllegalArgumentException unless 0 &lt; α ≤ 20
   */
  public static Entropy renyi(double alpha) {
    return new Entropy(PowerMeasure.renyi(requireOrder(alpha)), Settings.DEFAULT);
  }

  /**
   * Returns the estimator of (1 − ∫f^α)/(α − 1), for 0 &lt; α ≤ 20. At α = 1 it is Shannon's.
   *
   * @param alpha the order α
   * @return the estimator
   * @throws IllegalArgumentException unless 0 &lt; α ≤ 20
   */
  public static Entropy tsallis(double alpha) {
    return new Entropy(PowerMeasure.tsallis(requireOrder(alpha)), Settings.DEFAULT);
  }

  @Override
  Entropy copy(Settings changed) {
    return new Entropy(measure, changed);
  }
}
