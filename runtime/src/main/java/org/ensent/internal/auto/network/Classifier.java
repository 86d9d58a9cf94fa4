package org.ensent.internal.auto.network;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;

/** Learns the logit of a label by logistic regression on a {@link Perceptron}. */
public final class Classifier {
  private static final double PEAK_RATE = 0.06;

  /** A weak prior. How far the classifier then overfits tells how much structure it has missed. */
  private static final double SPARSITY = 0.3;

  private final Perceptron logit;

  private Classifier(Perceptron logit) {
    this.logit = logit;
  }

  /** The labels are 0 and 1. The units see the first {@code seen} columns. */
  public static Classifier fit(
      double[][] columns,
      double[] labels,
      int seen,
      int units,
      int steps,
      UniformRandomProvider random) {
    Perceptron logit = new Perceptron(columns.length, seen, units, 1, SPARSITY, random);
    int rows = Math.min(Training.BATCH, labels.length);
    Perceptron.Batch run = logit.new Batch(rows);
    double[][] all = Arrays.copyOf(columns, columns.length + 1);
    all[columns.length] = labels;
    double[][] slopes = new double[1][rows];
    Consumer<double[][]> gradients =
        batch -> {
          double[] logits = run.forward(batch)[0];
          Arrays.setAll(
              slopes[0], i -> (1 / (1 + Math.exp(-logits[i])) - batch[columns.length][i]) / rows);
          run.backward(slopes, new double[0][]);
        };
    Training.run(all, logit.parameters(), rows, steps, PEAK_RATE, gradients, random);
    return new Classifier(logit);
  }

  public double[] logits(double[][] columns) {
    return logit.at(columns)[0];
  }
}
