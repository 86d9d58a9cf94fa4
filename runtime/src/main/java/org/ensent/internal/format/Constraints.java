package org.ensent.internal.format;

import java.util.Optional;
import org.apache.commons.numbers.core.Sum;

/** Checks that an entry is feasible, and that it states its own ε and norm truly. */
public final class Constraints {
  private static final double TOLERANCE = 1e-12;
  private static final double STATED_TOLERANCE = 1e-7;

  private Constraints() {}

  /** What is wrong with the entry, if anything. */
  public static Optional<String> violation(TableKey key, double[][] matrix, Entry entry) {
    double[] weights = entry.weights();
    double sum = Sum.of(weights).getAsDouble();
    if (!(Math.abs(sum - 1) <= TOLERANCE)) {
      return Optional.of("the weights add up to " + sum + ", not 1");
    }
    double normSquared = dot(weights, weights);
    if (key.isRelaxed() && !(normSquared <= key.normBound() + TOLERANCE)) {
      return Optional.of("the squared norm " + normSquared + " exceeds eta");
    }
    if (!(Math.abs(normSquared - entry.normSquared()) <= STATED_TOLERANCE * normSquared)) {
      return Optional.of("the squared norm is " + normSquared + ", not " + entry.normSquared());
    }
    double epsilon = epsilon(key, matrix, weights);
    double allowed = STATED_TOLERANCE * (entry.epsilon() == 0 ? 1 : entry.epsilon());
    if (!(Math.abs(epsilon - entry.epsilon()) <= allowed + roundingFloor(matrix, weights))) {
      return Optional.of("epsilon is " + epsilon + ", not " + entry.epsilon());
    }
    if (!key.isGridded() && entry.epsilon() != 0) {
      return Optional.of("epsilon must be 0 in the " + key.program() + " program");
    }
    return Optional.empty();
  }

  /** The least ε under which some weights meet a program's constraints. */
  public static double epsilon(TableKey key, double[][] matrix, double[] weights) {
    double ofNorm =
        key.program() == Program.BALANCED ? Math.sqrt(dot(weights, weights)) / key.normBound() : 0;
    return Math.max(ofNorm, largestBias(matrix, weights));
  }

  /** The largest |Bw|. */
  public static double largestBias(double[][] matrix, double[] weights) {
    double largest = 0;
    for (double[] row : matrix) {
      largest = Math.max(largest, Math.abs(dot(row, weights)));
    }
    return largest;
  }

  /** How far Bw can move from the rounding of B and w to doubles alone. */
  public static double roundingFloor(double[][] matrix, double[] weights) {
    double largest = 0;
    for (double[] row : matrix) {
      largest = Math.max(largest, dot(row, row));
    }
    return 4 * Math.ulp(1.0) * Math.sqrt(largest * dot(weights, weights));
  }

  public static double dot(double[] a, double[] b) {
    return Sum.ofProducts(a, b).getAsDouble();
  }
}
