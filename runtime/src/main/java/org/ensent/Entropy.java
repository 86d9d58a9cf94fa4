package org.ensent;

/**
 * Estimates the differential entropy of a continuous sample.
 *
 * <pre>{@code
 * Estimate h = Entropy.shannon().estimate(sample);
 * Estimate r = Entropy.renyi(0.75).withSupport(Support.cube(0, 1)).estimate(sample);
 * }</pre>
 */
public final class Entropy extends DensityEstimator<Entropy> {
  private Entropy(DensityMeasure measure, Settings settings) {
    super(measure, settings);
  }

  /** Returns the estimator of −∫f ln f. */
  public static Entropy shannon() {
    return new Entropy(DensityMeasure.shannon("shannon"), Settings.DEFAULT);
  }

  /** Returns the estimator of ln(∫f^α)/(1 − α), for 0 &lt; α ≤ 20. At α = 1 it is Shannon's. */
  public static Entropy renyi(double alpha) {
    return new Entropy(DensityMeasure.renyi(alpha), Settings.DEFAULT);
  }

  /** Returns the estimator of (1 − ∫f^α)/(α − 1), for 0 &lt; α ≤ 20. At α = 1 it is Shannon's. */
  public static Entropy tsallis(double alpha) {
    return new Entropy(DensityMeasure.tsallis(alpha), Settings.DEFAULT);
  }

  @Override
  Entropy copy(Settings changed) {
    return new Entropy(measure, changed);
  }
}
