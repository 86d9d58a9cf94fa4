package org.ensent.internal.learn.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.learn.Labels;
import org.ensent.internal.math.Vectors;

/**
 * Learns the scores of classes: a {@link Perceptron}, plus a learnt multiple of another learner's
 * scores. Columns come as the inputs, and then those scores, if there are any.
 */
public final class Classifier {
  // Chosen on planted and wild cases: more units or steps gain little for their time.
  private static final double PEAK_RATE = 0.06;
  private static final double STEPS = 700;
  private static final int UNITS = 24;
  private static final double SPARSITY = 1.2;

  /** A class says less than a measurement, so it needs a larger batch. */
  private static final int BATCH = 256;

  /** From here on the steps are so many that half the batch learns as much. */
  private static final int MANY_ROWS = 6000;

  private final Labels labels;
  private final int inputs;
  private final Perceptron perceptron;
  private final Parameters trust = new Parameters(new double[] {0.5}, 0);

  /** The units see only the first {@code seen} inputs. */
  public Classifier(Labels labels, int inputs, int seen, int rows, UniformRandomProvider random) {
    this.labels = labels;
    this.inputs = inputs;
    int units = Effort.units(Math.min(UNITS, 8 + 2 * seen), rows);
    perceptron = new Perceptron(inputs, seen, units, labels.scores(), SPARSITY, random);
  }

  /** For this share of the usual steps. The columns hold these rows of the labels. */
  public void train(double[][] columns, int[] rows, double effort, UniformRandomProvider random) {
    int size = Math.min(rows.length < MANY_ROWS ? BATCH : BATCH / 2, rows.length);
    double[] codes = Arrays.stream(rows).mapToDouble(row -> labels.codes()[row]).toArray();
    Perceptron.Batch run = perceptron.new Batch(size);
    double[][] slopes = new double[labels.scores()][size];
    double[] chances = new double[labels.classes()];
    Consumer<double[][]> gradients =
        batch -> {
          double[][] scores = withOthers(run.forward(batch), batch, columns.length);
          for (int i = 0; i < size; i++) {
            labels.chances(scores, i, chances);
            for (int k = 0; k < slopes.length; k++) {
              slopes[k][i] = (chances[k] - (batch[columns.length][i] == k ? 1 : 0)) / size;
            }
          }
          for (int j = inputs; j < columns.length; j++) {
            trust.gradient[0] += Vectors.dot(slopes[j - inputs], batch[j]);
          }
          run.backward(slopes, new double[0][]);
        };

    Training.run(
        Stream.concat(Arrays.stream(columns), Stream.of(codes)).toArray(double[][]::new),
        List.of(perceptron.parameters(), trust),
        size,
        Effort.steps(effort * STEPS, rows.length),
        PEAK_RATE,
        gradients,
        random);
  }

  private double[][] withOthers(double[][] scores, double[][] columns, int end) {
    for (int j = inputs; j < end; j++) {
      Vectors.addMultiple(scores[j - inputs], trust.values[0], columns[j]);
    }
    return scores;
  }

  /** As [class][row]. */
  public double[][] scores(double[][] columns) {
    return withOthers(perceptron.at(columns), columns, columns.length);
  }
}
