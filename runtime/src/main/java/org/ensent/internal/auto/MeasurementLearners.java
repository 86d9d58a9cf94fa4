package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.learn.Canonical;
import org.ensent.internal.learn.Screen;
import org.ensent.internal.learn.network.Critic;
import org.ensent.internal.learn.network.Effort;
import org.ensent.internal.learn.network.Regressor;
import org.ensent.internal.learn.trees.Boosted;
import org.ensent.internal.learn.trees.Loss;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.Features;
import org.ensent.internal.work.Workers;

/** The learners of one or more measurements. */
final class MeasurementLearners {
  // Chosen on wild cases: more units or steps gain little for their time.
  private static final double CRITIC_STEPS = 2600;
  private static final double CRITIC_RATE = 0.03;
  private static final int MOST_DIRECTIONS = 9;
  private static final int FEWEST_UNITS = 10;
  private static final int MOST_UNITS = 32;

  private final long seed;
  private final Workers workers;

  MeasurementLearners(long seed, Workers workers) {
    this.seed = seed;
    this.workers = workers;
  }

  /** Trees predict the mean of normal scores and then their scale; a network makes a density. */
  RatioLearner trees(Inputs inputs, double[] scores) {
    return new RatioLearner(
        RatioLearner.Kind.TREES,
        folds -> {
          Boosted mean = Boosted.fit(inputs.bins(), new Loss.OfMean(scores), folds, workers);
          double[] sizes = new double[scores.length];
          Arrays.setAll(sizes, row -> Math.abs(scores[row] - mean.scores()[0][row]));
          Vectors.scale(sizes, sizes.length / Vectors.sum(sizes));
          Boosted scale = Boosted.fit(inputs.bins(), new Loss.OfScale(sizes), folds, workers);
          double[][] predicted = Features.join(mean.scores(), scale.scores());
          return folds.predict(
              workers,
              (fold, heldOut) ->
                  regress(
                      Features.join(predicted, inputs.usedBy(fold, mean, scale)),
                      scores,
                      folds.training(fold),
                      heldOut,
                      Seeds.stream(seed, "after trees", fold)));
        });
  }

  private static double[] regress(
      double[][] inputs,
      double[] scores,
      int[] training,
      int[] heldOut,
      UniformRandomProvider random) {
    Regressor regressor = new Regressor(inputs.length, training.length, random);
    regressor.train(Vectors.select(inputs, training), Vectors.select(scores, training), random);
    double[] ratios =
        Features.inBlocks(
            heldOut,
            rows ->
                regressor.logDensities(Vectors.select(inputs, rows), Vectors.select(scores, rows)));
    Arrays.setAll(ratios, i -> ratios[i] + Normal.surprisal(scores[heldOut[i]]));
    return ratios;
  }

  /** {@code isGaussian} says that y is one column of normal scores. */
  RatioLearner gaussian(double[][] x, double[][] y, boolean isGaussian) {
    return RatioLearner.byFold(
        RatioLearner.Kind.GAUSSIAN,
        seed,
        workers,
        (training, heldOut, random) -> {
          Canonical model = new Canonical(Vectors.select(x, training), Vectors.select(y, training));
          return Features.inBlocks(
              heldOut,
              rows ->
                  model.logRatios(Vectors.select(x, rows), Vectors.select(y, rows), isGaussian));
        });
  }

  /** On some features of each side, and on the size of the whole side. */
  RatioLearner critic(Screen seen, Screen whole) {
    double[][] x = seen.first();
    double[][] y = seen.second();
    double[][] first = Features.withRadius(Features.withSquares(x), whole.first());
    double[][] second = Features.withRadius(Features.withSquares(y), whole.second());
    double[][] all = Features.join(first, second);
    int directions = Math.min(MOST_DIRECTIONS, 1 + Math.min(x.length, y.length));
    return RatioLearner.byFold(
        RatioLearner.Kind.CRITIC,
        seed,
        workers,
        (training, heldOut, random) -> {
          IntUnaryOperator units =
              inputs ->
                  Effort.units(Math.min(MOST_UNITS, FEWEST_UNITS + 2 * inputs), training.length);
          Critic critic = new Critic(first.length, second.length, directions, units, random);
          critic.train(
              Vectors.select(all, training),
              Effort.steps(CRITIC_STEPS, training.length),
              CRITIC_RATE,
              random);
          return Features.inBlocks(heldOut, rows -> critic.logRatios(Vectors.select(all, rows)));
        });
  }
}
