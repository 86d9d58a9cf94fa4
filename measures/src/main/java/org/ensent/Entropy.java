package org.ensent;

import java.util.Collection;
import java.util.Optional;
import org.ensent.internal.measure.DensityMeasure;
import org.ensent.internal.measure.PowerMeasure;
import org.ensent.internal.measure.ShannonMeasure;
import org.ensent.internal.options.Settings;

/**
 * Estimates the differential entropy of continuous columns, and the discrete entropy of classes.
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
  private static final long serialVersionUID = 1;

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

  /**
   * Takes the columns of these names as classes. Their entropy is the discrete one, with the
   * correction of Chao, Wang and Jost (2013) for classes that were not seen.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as continuous
   */
  public Entropy withDiscrete(Collection<String> columns) {
    return withClasses(columns);
  }

  /**
   * Takes the given columns of these names as ordered measurements, however few values they have.
   *
   * @param columns their names
   * @return the changed copy
   * @throws IllegalArgumentException if one was named as discrete
   */
  public Entropy withContinuous(Collection<String> columns) {
    return withMeasurements(columns);
  }

  /**
   * Estimates H(Y | Z) = H(Y) − I(Y; Z): what is left unknown of some columns when others are
   * known.
   *
   * @param sample the columns Y
   * @param given the columns Z, of any kind
   * @return the estimate
   * @throws IllegalArgumentException unless this is Shannon's entropy, by {@link Method#AUTO} or
   *     {@link Method#KNN}
   * @throws InvalidSampleException if the samples differ in rows, or no estimate can be made
   */
  public Estimate estimate(Sample sample, Sample given) {
    return mixed(sample, Optional.of(given));
  }

  @Override
  Entropy copy(Settings changed) {
    return new Entropy(measure, changed);
  }
}
