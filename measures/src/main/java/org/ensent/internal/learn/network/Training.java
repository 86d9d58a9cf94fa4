package org.ensent.internal.learn.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.shuffle.Shuffles;
import org.ensent.internal.work.Workers;

/** Stochastic gradient descent on a fixed schedule, so that held-out rows have no say in it. */
final class Training {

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
    // One shuffle serves all passes, since the ends of the batches move from pass to pass.
    int[] order = Shuffles.permutation(rows, random);
    int[] round = new int[rows + batchRows];
    Arrays.setAll(round, i -> order[i % rows]);
    double[][] shuffled = Vectors.select(columns, round);
    double prior = Math.sqrt(Math.max(1, AMPLE_ROWS / rows)) / rows;
    for (int step = 0; step < steps; step++) {
      Workers.checkInterrupt();
      int first = (int) ((long) step * batchRows % rows);
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(shuffled[j], first, batch[j], 0, batchRows);
      }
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
