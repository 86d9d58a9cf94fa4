package org.ensent.internal.learn.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ensent.internal.math.Matrices;
import org.ensent.internal.math.Vectors;

/**
 * Functions of some columns: linear ones, plus one hidden layer of units a/√(1 + a²). Those are
 * shaped like tanh, and need no function that the compiler cannot vectorise.
 */
final class Perceptron {
  /** The prior's rate. Most columns matter to few others. */
  static final double USUAL_SPARSITY = 1.2;

  private final int inputs;
  private final int seen;

  /** For each unit, the weights of 1 and of the inputs. */
  private final List<Parameters> hidden = new ArrayList<>();

  /** For each output, the weights of 1, the inputs and the units. */
  private final List<Parameters> outputs = new ArrayList<>();

  /** All outputs start at 0. The units see only the first {@code seen} inputs. */
  Perceptron(
      int inputs,
      int seen,
      int units,
      int outputCount,
      double sparsity,
      UniformRandomProvider random) {
    this.inputs = inputs;
    this.seen = seen;
    for (int unit = 0; seen > 0 && unit < units; unit++) {
      double[] weights = new double[1 + seen];
      Arrays.setAll(
          weights, i -> random.nextDouble(-1, 1) * (i == 0 ? 1.5 : Math.sqrt(1.0 / seen)));
      if (unit % 2 == 0) {
        weights[1 + random.nextInt(seen)] += 1;
      }
      hidden.add(new Parameters(weights, sparsity));
    }
    for (int output = 0; output < outputCount; output++) {
      outputs.add(new Parameters(new double[1 + inputs + hidden.size()], sparsity));
    }
  }

  /** Moves the outputs off 0, where two networks that must agree would learn nothing. */
  void disturb(double size, UniformRandomProvider random) {
    for (Parameters output : outputs) {
      Arrays.setAll(
          output.values, i -> random.nextDouble(-size, size) / Math.sqrt(output.values.length));
    }
  }

  /** The outputs at any number of rows. */
  double[][] at(double[][] columns) {
    return new Batch(columns[0].length).forward(columns);
  }

  List<Parameters> parameters() {
    return Stream.concat(hidden.stream(), outputs.stream()).toList();
  }

  /** The functions on one batch after another. */
  final class Batch {
    /** 1, the inputs and the units. */
    private final double[][] features = new double[1 + inputs + hidden.size()][];

    private final double[][] unitSlopes;
    private final double[][] values;
    private final double[] scratch;

    Batch(int rows) {
      Arrays.setAll(features, f -> Vectors.filled(rows, 1));
      unitSlopes = new double[hidden.size()][rows];
      values = new double[outputs.size()][rows];
      scratch = new double[rows];
    }

    double[][] forward(double[][] columns) {
      System.arraycopy(columns, 0, features, 1, inputs);
      for (int unit = 0; unit < hidden.size(); unit++) {
        Vectors.combine(features, hidden.get(unit).values, scratch);
        activate(scratch, features[1 + inputs + unit], unitSlopes[unit]);
      }
      for (int output = 0; output < values.length; output++) {
        Vectors.combine(features, outputs.get(output).values, values[output]);
      }
      return values;
    }

    /**
     * From the loss's slopes in the outputs. Adds those in the inputs to {@code back}, if any; the
     * units must then see all inputs.
     */
    void backward(double[][] slopes, double[][] back) {
      Matrices.addProducts(slopes, features, features.length, gradients(outputs));
      for (int unit = 0; unit < hidden.size(); unit++) {
        Vectors.combine(slopes, weightsOf(outputs, 1 + inputs + unit), scratch);
        Vectors.multiply(unitSlopes[unit], scratch);
      }
      Matrices.addProducts(unitSlopes, features, 1 + seen, gradients(hidden));
      for (int input = 0; input < Math.min(inputs, back.length); input++) {
        Vectors.addCombination(slopes, weightsOf(outputs, 1 + input), back[input]);
        Vectors.addCombination(unitSlopes, weightsOf(hidden, 1 + input), back[input]);
      }
    }
  }

  private static double[][] gradients(List<Parameters> rows) {
    double[][] gradients = new double[rows.size()][];
    Arrays.setAll(gradients, i -> rows.get(i).gradient);
    return gradients;
  }

  private static double[] weightsOf(List<Parameters> users, int feature) {
    double[] weights = new double[users.size()];
    for (int user = 0; user < weights.length; user++) {
      weights[user] = users.get(user).values[feature];
    }
    return weights;
  }

  private static void activate(double[] sums, double[] values, double[] slopes) {
    for (int i = 0; i < sums.length; i++) {
      double inverse = 1 / Math.sqrt(1 + sums[i] * sums[i]);
      values[i] = sums[i] * inverse;
      slopes[i] = inverse * inverse * inverse;
    }
  }
}
