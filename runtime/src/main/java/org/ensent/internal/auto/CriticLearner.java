package org.ensent.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.auto.model.Density;
import org.ensent.internal.auto.model.Learner;
import org.ensent.internal.auto.model.Learners;
import org.ensent.internal.auto.model.Learnt;
import org.ensent.internal.auto.network.Critic;
import org.ensent.internal.auto.network.Effort;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.Variables;
import org.ensent.internal.work.Workers;

/** Trains a {@link Critic}. As a density it is one relative to independence of the two sides. */
final class CriticLearner implements Learner<Density> {
  // Chosen on wild cases: more units or steps gain little for their time.
  private static final int STEPS = 1800;
  private static final double RATE = 0.03;
  private static final int MOST_DIRECTIONS = 9;
  private static final int FEWEST_UNITS = 10;
  private static final int MOST_UNITS = 32;

  private final Critic critic;
  private final UniformRandomProvider random = Seeds.stream(0, "critic", 0);

  private CriticLearner(Critic critic) {
    this.critic = critic;
  }

  /**
   * What a critic says of two sides, with each row's logarithm of the ratio as if it were fitted.
   */
  record Verdict(double[] local, double gap, double gapError, double progress) {
    Verdict minus(Verdict other) {
      double[] difference = local.clone();
      Vectors.addMultiple(difference, -1, other.local);
      return new Verdict(
          difference,
          gap - other.gap,
          Math.hypot(gapError, other.gapError),
          progress - other.progress);
    }
  }

  static Verdict of(
      List<Variables.Variable> first, List<Variables.Variable> second, Workers workers) {
    double[][] x = Features.withSquares(first);
    double[][] y = Features.withSquares(second);
    double[][] all = Features.join(x, y);
    int fitted = Math.min(all[0].length, Learners.MOST_ROWS);
    int directions =
        Math.min(
            MOST_DIRECTIONS, 1 + Math.min(Features.of(first).length, Features.of(second).length));
    IntUnaryOperator units =
        inputs -> Effort.units(Math.min(MOST_UNITS, FEWEST_UNITS + 2 * inputs), fitted);
    Critic critic = new Critic(x.length, y.length, directions, units, Seeds.stream(0, "critic", 1));
    Learnt<Density> learnt = Learnt.by(new CriticLearner(critic), Vectors.first(all, fitted));
    double[] local = Features.atRows(all, critic::logRatios, workers);
    for (int row = fitted; row < local.length; row++) {
      local[row] += learnt.gap();
    }
    return new Verdict(local, learnt.gap(), learnt.gapError(), learnt.progress());
  }

  @Override
  public Density start(double[][] training) {
    return trained(training, 1);
  }

  @Override
  public Density finish(double[][] all) {
    return trained(all, 0.5);
  }

  private Density trained(double[][] columns, double effort) {
    critic.train(columns, Effort.steps(effort * STEPS, columns[0].length), effort * RATE, random);
    return rows -> Arrays.stream(critic.logRatios(rows)).map(ratio -> -ratio).toArray();
  }
}
