package org.ensent.internal.auto;

import java.util.function.ToDoubleFunction;
import org.ensent.internal.run.Evidence;

/**
 * What each route made of one sample's entropy. Values are in nats, from the simple model's
 * corrected estimate. docs/method.md derives the combination.
 *
 * @param direct the neighbour ensemble on the rows as given
 * @param directSlope how far its first plug-in lies above that
 */
public record Survey(
    double rows,
    double dimension,
    Simple simple,
    Learner network,
    Learner mixture,
    double direct,
    double directSlope)
    implements Evidence {

  /** See {@link Model#gap} and {@link Checked}. */
  public record Simple(double value, double gap, double confidence, double extrapolatedMisfit) {}

  /**
   * See {@link Learnt} and {@link Checked}.
   *
   * @param value midway between its loss on fitted rows and on new ones
   * @param advantage over the simple model, on new rows
   */
  public record Learner(
      double value,
      double gap,
      double gapError,
      double progress,
      double advantage,
      double misfit,
      double extrapolatedMisfit) {
    static final Learner NONE = new Learner(0, 0, 0, 0, -1, 0, 0);

    double fitted() {
      return value - gap / 2;
    }
  }

  // The shapes of the two switches, as chosen on wild densities.
  private static final double MIXTURE_STEEPNESS = 3;
  private static final double MIXTURE_HANDICAP = 1;
  private static final double LEARNER_STEEPNESS = 20;
  private static final double LEARNER_HEAD_START = 0.11;

  /** On few rows a learner leads by chance, so it loses this much of its start, over the rows. */
  private static final double CHANCE_ROWS = 60;

  /**
   * The neighbours' word counts in full as their cubes shrink, and fades by this power as they
   * grow.
   */
  private static final int SHARPNESS = 8;

  /** In nats: about the noise of the ensemble. */
  private static final double LEAST_LIMIT = 0.02;

  @Override
  public String estimator() {
    return "entropy";
  }

  /** The mixtures' share among the learners. */
  double mixtureShare() {
    double lead = network.value - mixture.value + network.gap - mixture.gap;
    double scale = (network.gap + mixture.gap) / 2 + Math.hypot(network.gapError, mixture.gapError);
    return Soft.step(MIXTURE_STEEPNESS * lead / (scale + Soft.TINY) - MIXTURE_HANDICAP);
  }

  private double mean(ToDoubleFunction<Learner> figure) {
    return figure.applyAsDouble(network)
        + mixtureShare() * (figure.applyAsDouble(mixture) - figure.applyAsDouble(network));
  }

  /** The learners' share. Where the simple model is right, they trail it by half their gap. */
  double learnerShare() {
    double scale = mean(Learner::gap) + 2 * mean(Learner::gapError) + Soft.TINY;
    return Soft.step(
        LEARNER_STEEPNESS
            * (mean(Learner::advantage) / scale + LEARNER_HEAD_START - CHANCE_ROWS / rows));
  }

  private double cubeSide() {
    return Checked.cubeSide((int) rows, (int) dimension);
  }

  /**
   * Structure too fine for the learners, which the ensemble finds on the network's mapped rows.
   * Where its cubes are wide, what lies within one gap may be the overfit's doing.
   */
  private double unseen() {
    double slack = mean(Learner::gap) * Math.min(1, 3 * cubeSide());
    double mapped = network.value + network.extrapolatedMisfit;
    return learnerShare() * Math.max(0, mean(Learner::fitted) - mapped - slack);
  }

  /** The loss on fitted rows, with each route at its share, less what is unseen. */
  private double modelled() {
    return learnerShare() * mean(Learner::fitted) - unseen();
  }

  /** Missed structure raises an entropy. This is what the ensemble finds on the rows as given. */
  private double missed() {
    return Math.max(learnerShare(), simple.confidence) * Math.max(0, modelled() - direct);
  }

  private double bounded(double difference) {
    return Soft.bounded(difference, 2 * (mean(Learner::gap) + simple.gap) + LEAST_LIMIT);
  }

  @Override
  public double offset() {
    return modelled() - missed() * Math.pow(1 - cubeSide(), SHARPNESS);
  }

  @Override
  public double[] shifts() {
    double gap = mean(Learner::gap);
    // Where the ensemble has overruled the learners, their own biases no longer matter.
    double ofLearners = learnerShare() * gap / (gap + unseen() + Soft.TINY);
    double ofMixture = ofLearners * mixtureShare();
    double ofNetwork = ofLearners - ofMixture;
    double fitted = mean(Learner::fitted);
    double mixtureLead = network.value - mixture.value;
    return new double[] {
      ofNetwork * network.gap,
      ofNetwork * network.progress,
      ofNetwork * bounded(network.misfit),
      ofNetwork * Soft.bounded(mixtureLead, gap),
      ofNetwork * Math.max(0, fitted - mixture.fitted()),
      ofMixture * mixture.gap,
      ofMixture * mixture.progress,
      learnerShare() * network.extrapolatedMisfit * cubeSide() * cubeSide(),
      bounded(missed()) * cubeSide(),
      bounded(missed()) * cubeSide() * Math.tanh(Math.max(0, -mixtureLead) / (gap + Soft.TINY)),
      unseen() * cubeSide()
    };
  }

  @Override
  public double[] signs(double correction) {
    double ofLearners = learnerShare();
    double ofSimple = 1 - ofLearners;
    double side = cubeSide();
    return new double[] {
      ofSimple * simple.gap,
      ofSimple * simple.gap * Math.pow(side, 4),
      ofSimple * simple.confidence * simple.extrapolatedMisfit,
      ofLearners * mean(Learner::gap) * side,
      ofLearners * bounded(correction - mean(Learner::fitted)),
      ofLearners * (1 - mixtureShare()) * bounded(network.misfit),
      ofLearners * network.extrapolatedMisfit * side * side,
      ofLearners * directSlope * side,
      missed() * side * side,
      unseen() * side
    };
  }
}
