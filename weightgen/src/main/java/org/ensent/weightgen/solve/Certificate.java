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
                entry.epsilon() > 0 ? epsilonGap(key, matrix, entry) : normGap(key, matrix, entry));
  }

  // For ‖y‖₁ ≤ 1 and v = Bᵀy with mean m, every feasible w has ε ≥ m − sqrt(η − 1/L)·‖v − m‖₂.
  private static Optional<String> epsilonGap(TableKey key, double[][] matrix, Entry entry) {
    int size = key.ensembleSize();
    double[] v = transposeTimes(matrix, entry.dual(), size, 0);
    double mean = Sum.of(v).getAsDouble() / size;
    double[] centred = Arrays.stream(v).map(value -> value - mean).toArray();
    double room = Math.max(0, key.normBound() - 1.0 / size);
    double bound =
        (mean - Math.sqrt(room * Constraints.dot(centred, centred)))
            / Math.max(1, absoluteSum(entry.dual()));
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
