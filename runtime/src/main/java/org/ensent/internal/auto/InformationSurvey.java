package org.ensent.internal.auto;

import org.ensent.internal.run.Evidence;

/**
 * What each route made of one mutual information. Values are in nats, from the neighbour ensemble's
 * estimate. docs/method.md derives the combination.
 *
 * @param level the ensemble's estimate itself
 * @param slope how far its first plug-in lies above its last
 * @param noise its standard error
 * @param singles the share of the rows that are alone in their class
 */
public record InformationSurvey(
    double rows,
    double dimension,
    double conditions,
    double level,
    double slope,
    double noise,
    double singles,
    Route gaussian,
    Route critic)
    implements Evidence {

  /**
   * A model's estimate on the rows that it was fitted to; see {@link Learnt}.
   *
   * @param ran 1, or 0 if the model does not suit the sample
   */
  public record Route(double ran, double value, double gap, double gapError, double progress) {
    static final Route NONE = new Route(0, 0, 0, 0, 0);
  }

  // The shapes of the two switches, as chosen on wild cases.
  private static final double CRITIC_STEEPNESS = 3;
  private static final double GAUSSIAN_STEEPNESS = 4;
  private static final double GAUSSIAN_HEAD_START = 0.75;
  private static final double LEAST_SCALE = 0.003;

  @Override
  public String estimator() {
    return "information";
  }

  /**
   * The critic's share beside the ensemble. Both err by missing dependence, so the higher leads.
   */
  double criticShare() {
    return critic.ran
        * Soft.step(
            CRITIC_STEEPNESS * (critic.value + gap() + noise) / (noise + gap() / 2 + Soft.TINY));
  }

  /**
   * The Gaussian has the least noise. It leads if nothing finds more, and the critic nearly as
   * much.
   */
  double gaussianShare() {
    // The ensemble can overshoot by about as much as it extrapolates.
    double rival =
        critic.ran == 0 ? 0 : Math.max(critic.value - gap() / 2, -Math.abs(slope) - noise);
    double scale = critic.gapError + gap() / 2 + noise * (1 - criticShare()) + LEAST_SCALE;
    double isEnough =
        Soft.step(GAUSSIAN_STEEPNESS * ((gaussian.value - rival) / scale + GAUSSIAN_HEAD_START));
    double isBorneOut =
        Soft.step(
            GAUSSIAN_STEEPNESS
                * (critic.value + gap() + 2 * noise - gaussian.value)
                / (noise + gap() / 2 + Soft.TINY));
    return gaussian.ran * isEnough * (critic.ran == 0 ? 1 : isBorneOut);
  }

  /** The gap of a difference of two critics can be negative. */
  private double gap() {
    return Math.max(0, critic.gap);
  }

  private double ofCritic() {
    return criticShare() * (1 - gaussianShare());
  }

  @Override
  public double offset() {
    return gaussianShare() * gaussian.value + ofCritic() * critic.value;
  }

  @Override
  public double[] shifts() {
    double isClear = Soft.clearOf(level + critic.value - gap(), gap());
    return new double[] {
      ofCritic() * gap(),
      ofCritic() * gap() * isClear,
      ofCritic() * gap() * isClear * Math.signum(conditions),
      ofCritic() * critic.progress,
      ofCritic() * Math.max(0, critic.value),
      ofCritic() * slope * isClear,
      singles,
      singles * singles
    };
  }

  @Override
  public double[] signs(double correction) {
    return new double[] {
      ofCritic() * gap(),
      ofCritic() * critic.value,
      gaussianShare() * gaussian.gap,
      gaussianShare() * critic.ran * (critic.value - gaussian.value),
      (1 - gaussianShare()) * slope * Checked.cubeSide((int) rows, (int) dimension),
      Math.max(0, correction),
      singles
    };
  }
}
