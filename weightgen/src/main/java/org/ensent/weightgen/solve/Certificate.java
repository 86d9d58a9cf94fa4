package org.ensent.weightgen.solve;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.Sum;
import org.ensent.internal.format.Constraints;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;

/** Proves an entry optimal from its dual vector, by dot products alone. */
public final class Certificate {
  private static final double TOLERANCE = 1e-6;

  private Certificate() {}

  /** Why the entry is not proved feasible and optimal, if it is not. */
  public static Optional<String> objection(TableKey key, double[][] matrix, Entry entry) {
    return Constraints.violation(key, matrix, entry)
        .or(
            () ->
                key.program() == Program.BALANCED
                    ? balanceGap(key, matrix, entry)
                    : entry.epsilon() > 0
                        ? epsilonGap(key, matrix, entry)
                        : normGap(key, matrix, entry));
  }

  /**
   * For ‖y‖₁ ≤ 1 and v = Bᵀy with mean m, every w of at most this norm has ε ≥ m − sqrt(‖w‖² −
   * 1/L)·‖v − m‖₂.
   */
  static double leastBias(double[][] matrix, double[] dual, int size, double normSquared) {
    double[] v = transposeTimes(matrix, dual, size, 0);
    double mean = Sum.of(v).getAsDouble() / size;
    double[] centred = Arrays.stream(v).map(value -> value - mean).toArray();
    double room = Math.max(0, normSquared - 1.0 / size);
    return (mean - Math.sqrt(room * Constraints.dot(centred, centred)))
        / Math.max(1, absoluteSum(dual));
  }

  // A lower ε allows only a lower norm. No weights have that, or else those that do leave more bias
  // than that ε.
  private static Optional<String> balanceGap(TableKey key, double[][] matrix, Entry entry) {
    double lower = (1 - TOLERANCE) * Constraints.epsilon(key, matrix, entry.weights());
    double normSquared = Math.pow(key.normBound() * lower, 2);
    return normSquared < 1.0 / key.ensembleSize()
            || leastBias(matrix, entry.dual(), key.ensembleSize(), normSquared) >= lower
        ? Optional.empty()
        : Optional.of(
            "epsilon is " + entry.epsilon() + ", and the dual does not rule out a lower one");
  }

  private static Optional<String> epsilonGap(TableKey key, double[][] matrix, Entry entry) {
    double bound = leastBias(matrix, entry.dual(), key.ensembleSize(), key.normBound());
    double epsilon = Constraints.largestBias(matrix, entry.weights());
    return epsilon - bound <= TOLERANCE * epsilon
        ? Optional.empty()
        : Optional.of("epsilon is " + epsilon + ", and the dual proves only " + bound);
  }

  // With v = 1 + Bᵀy, every w with Σw = 1 and Bw = 0 has w·v = 1, so ‖w‖₂ ≥ 1/‖v‖₂ and ‖w‖₁ ≥
  // 1/‖v‖∞.
  private static Optional<String> normGap(TableKey key, double[][] matrix, Entry entry) {
    double[] v = transposeTimes(matrix, entry.normDual(), key.ensembleSize(), 1);
    double[] w = entry.weights();
    double ratio =
        key.program() == Program.SPARSE
            ? absoluteSum(w) * Arrays.stream(v).map(Math::abs).max().orElseThrow()
            : Constraints.dot(w, w) * Constraints.dot(v, v);
    return Math.abs(ratio - 1) <= TOLERANCE
        ? Optional.empty()
        : Optional.of("the norm is " + ratio + " times the least that the dual proves");
  }

  private static double[] transposeTimes(double[][] matrix, double[] y, int size, double offset) {
    double[] product = new double[size];
    for (int j = 0; j < size; j++) {
      Sum sum = Sum.of(offset);
      for (int i = 0; i < matrix.length; i++) {
        sum.addProduct(y[i], matrix[i][j]);
      }
      product[j] = sum.getAsDouble();
    }
    return product;
  }

  private static double absoluteSum(double[] values) {
    return Arrays.stream(values).map(Math::abs).sum();
  }
}
