package org.ensent.internal.auto;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.ensent.internal.auto.model.Learnt;
import org.ensent.internal.run.Evidence;

/**
 * What each route made of one sample's entropy. Values are in nats, from the simple model's
 * corrected estimate. docs/method.md outlines the combination.
 *
 * @param direct the neighbour ensemble on the rows as given
 */
public record Survey(
    double rows, double dimension, Simple simple, Learner network, Learner mixture, double direct)
    implements Evidence {
  /** See {@link Model#gap} and {@link Checked}. */
  public record Simple(double gap, double confidence, double extrapolatedMisfit) {}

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
      double advantage,
      double misfit,
      double extrapolatedMisfit) {
    static final Learner NONE = new Learner(0, 0, 0, -1, 0, 0);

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
  public Map<String, Double> correctionTerms() {
    // Where the ensemble has overruled the learners, their own biases no longer matter.
    double ofLearners =
        learnerShare() * mean(Learner::gap) / (mean(Learner::gap) + unseen() + Soft.TINY);
    return Map.of(
        // Wide cubes see only part of what the models have missed, so there is more of it.
        "missedByModels", bounded(missed()) * cubeSide(),
        // What neighbours find on the network's mapped rows is error that the network still has.
        "networkMisfit", ofLearners * (1 - mixtureShare()) * bounded(network.misfit));
  }

  @Override
  public Map<String, Double> allowanceTerms(double correction) {
    double side = cubeSide();
    return Map.of(
        // In many columns the check is nearly blind, and a simple model may be wrong by its gap.
        "uncheckedModel",
        (1 - learnerShare()) * simple.gap * Math.pow(side, 4),
        // Where it fails the check, the ensemble measures its misfit only to within a share.
        "modelMisfit",
        (1 - learnerShare()) * simple.confidence * simple.extrapolatedMisfit,
        // Learners that overfit have too few rows, and so has any route that only just beats them.
        "learnersGap",
        mean(Learner::gap) * side,
        // A value that was moved far from the learners' own is in doubt by a share of the move.
        "moveFromLearners",
        learnerShare() * bounded(correction - mean(Learner::fitted)),
        // Neighbours that overrule the models have a bias of their own, which grows with their
        // cubes.
        "missedByModels",
        missed() * side * side,
        "unseenByLearners",
        unseen() * side);
  }
}
