package org.ensent.tables;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.ensent.internal.format.Constraints;

/** The weights of one ensemble, a weight for each node. Immutable. */
public final class Weights {
  /** Room for weights that were rounded to floats. */
  private static final double SUM_TOLERANCE = 1e-6;

  private final double[] nodes;
  private final double[] weights;
  private final double epsilon;

  private Weights(double[] nodes, double[] weights, double epsilon) {
    this.nodes = nodes;
    this.weights = weights;
    this.epsilon = epsilon;
  }

  /**
   * Wraps weights that come from elsewhere, for a {@link WeightSource} of your own.
   *
   * @param nodes the bandwidths or ranks, rising
   * @param weights a weight for each node
   * @param epsilon ε, the largest bias term that they leave
   * @return the weights
   * @throws IllegalArgumentException if the lengths differ, a value is not finite, the nodes do not
   *     rise, or the weights do not add up to 1
   */
  public static Weights of(double[] nodes, double[] weights, double epsilon) {
    if (nodes.length == 0 || nodes.length != weights.length) {
      throw new IllegalArgumentException(
          "give one weight for each node, not " + weights.length + " for " + nodes.length);
    }
    if (!Double.isFinite(Constraints.dot(nodes, weights) + epsilon)) {
      throw new IllegalArgumentException("nodes, weights and epsilon must be finite");
    }
    if (IntStream.range(1, nodes.length).anyMatch(j -> nodes[j] <= nodes[j - 1])) {
      throw new IllegalArgumentException("the nodes must rise, not " + Arrays.toString(nodes));
    }
    double sum = Sum.of(weights).getAsDouble();
    double rounding = Math.ulp(1.0) * Arrays.stream(weights).map(Math::abs).sum();
    if (Math.abs(sum - 1) > SUM_TOLERANCE + rounding) {
      throw new IllegalArgumentException("the weights must add up to 1, not " + sum);
    }
    return new Weights(nodes.clone(), weights.clone(), epsilon);
  }

  /** {@return the nodes: the bandwidths l or the neighbour ranks k, rising} */
  public double[] nodes() {
    return nodes.clone();
  }

  /** {@return the weights w, which add up to 1} */
  public double[] weights() {
    return weights.clone();
  }

  /** {@return ε, the largest bias term that these weights leave at their sample size} */
  public double epsilon() {
    return epsilon;
  }

  /** {@return ‖w‖₂², which bounds the growth of the variance} */
  public double normSquared() {
    return Constraints.dot(weights, weights);
  }

  /**
   * Returns Σ w<sub>j</sub> Ĝ<sub>j</sub>. An estimate whose weight is zero is not looked at.
   *
   * @param pluginEstimates one estimate for each node, in the order of {@link #nodes()}
   * @return the weighted sum
   * @throws IllegalArgumentException if the length is wrong or an estimate is not finite
   */
  public double combine(double[] pluginEstimates) {
    if (pluginEstimates.length != weights.length) {
      throw new IllegalArgumentException(
          "give "
              + weights.length
              + " plug-in estimates, one for each node, not "
              + pluginEstimates.length);
    }
    Sum sum = Sum.create();
    for (int j = 0; j < weights.length; j++) {
      if (weights[j] != 0) {
        if (!Double.isFinite(pluginEstimates[j])) {
          throw new IllegalArgumentException(
              "the plug-in estimate at index " + j + " must be finite, not " + pluginEstimates[j]);
        }
        sum.addProduct(weights[j], pluginEstimates[j]);
      }
    }
    return sum.getAsDouble();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d weights on the nodes %.4g to %.4g, with epsilon %.4g and a squared norm of %.4g",
        nodes.length,
        nodes[0],
        nodes[nodes.length - 1],
        epsilon,
        normSquared());
  }
}
