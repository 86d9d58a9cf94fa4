package org.ensent.internal.learn.network;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.ensent.internal.math.Seeds;
import org.ensent.internal.work.Workers;

/** Stochastic gradient descent on a fixed schedule, so that held-out rows have no say in it. */
final class Training {
  static final int BATCH = 256;

  private static final int WARM_UP_STEPS = 20;

  /** With fewer rows a network would learn them by heart, so its prior is made firmer. */
  private static final double AMPLE_ROWS = 4000;

  private Training() {}

  /** {@code gradients} adds up the gradients of a batch's mean loss. */
  static void run(
      double[][] columns,
      List<Parameters> parameters,
      int batchRows,
      int steps,
      double peakRate,
      Consumer<double[][]> gradients,
      UniformRandomProvider random) {
    int rows = columns[0].length;
    double[][] batch = new double[columns.length][batchRows];
    int[] order = Seeds.permutation(rows, random);
    double prior = Math.sqrt(Math.max(1, AMPLE_ROWS / rows)) / rows;
    int next = 0;
    for (int step = 0; step < steps; step++) {
      Workers.checkInterrupt();
      if (next + batch[0].length > rows) {
        ArraySampler.shuffle(random, order);
        next = 0;
      }
      for (int j = 0; j < columns.length; j++) {
        for (int i = 0; i < batch[j].length; i++) {
          batch[j][i] = columns[j][order[next + i]];
        }
      }
      next += batch[0].length;
      gradients.accept(batch);
      double rate =
          peakRate
              * Math.min(1, (step + 1.0) / WARM_UP_STEPS)
              * (1 - (double) step / steps)
              * Parameters.startUp(step);
      for (Parameters each : parameters) {
        each.step(rate, prior);
      }
    }
  }
}
