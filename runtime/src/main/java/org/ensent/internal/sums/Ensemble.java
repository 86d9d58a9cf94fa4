package org.ensent.internal.sums;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Vectors;
import org.ensent.tables.Weights;

/** The nodes that have a weight, and their weights. Nodes of zero weight are never evaluated. */
public record Ensemble(double[] nodes, double[] weights) {
  public static Ensemble of(Weights table) {
    double[] nodes = table.nodes();
    double[] weights = table.weights();
    int[] used = IntStream.range(0, nodes.length).filter(j -> weights[j] != 0).toArray();
    return new Ensemble(
        Arrays.stream(used).mapToDouble(j -> nodes[j]).toArray(),
        Arrays.stream(used).mapToDouble(j -> weights[j]).toArray());
  }

  public static Ensemble single(double node) {
    return new Ensemble(new double[] {node}, new double[] {1});
  }

  public static Ensemble even(double[] nodes) {
    return new Ensemble(nodes, Vectors.filled(nodes.length, 1.0 / nodes.length));
  }

  public int size() {
    return nodes.length;
  }

  /** Whether the nodes are shares of a learner's rows. Only those end at 1. */
  public boolean isOfShares() {
    return nodes.length > 1 && nodes[nodes.length - 1] == 1;
  }

  /** The nodes as neighbour ranks. */
  public int[] ranks() {
    return Arrays.stream(nodes).mapToInt(node -> (int) node).toArray();
  }

  public double combine(double[] terms) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * terms[j];
    }
    return sum;
  }

  /**
   * The variance of Σ w ln(mass) over nested volumes with these counts: Σ wᵢ wⱼ ψ′(max(nᵢ, nⱼ)).
   */
  public double countingVariance(int[] counts) {
    double variance = 0;
    double before = 0;
    for (int j = 0; j < weights.length; j++) {
      variance += weights[j] * (2 * before + weights[j]) * Counts.trigamma(counts[j]);
      before += weights[j];
    }
    return variance;
  }
}
