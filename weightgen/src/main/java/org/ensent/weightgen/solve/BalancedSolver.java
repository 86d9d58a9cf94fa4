package org.ensent.weightgen.solve;

import java.util.Arrays;
import org.ensent.internal.format.BiasModel;
import org.ensent.internal.format.Constraints;
import org.ensent.internal.format.Entry;
import org.ensent.internal.format.Program;
import org.ensent.internal.format.TableKey;

/**
 * Solves the balanced program through the relaxed one. The least bias falls, convexly, as the norm
 * grows, and the optimum is where it meets the norm over η. Each relaxed solution's dual bounds
 * that curve from below, which gives the next norm to try.
 */
final class BalancedSolver {
  private static final int MAX_STEPS = 60;

  /**
   * Just past the meeting point the norm decides ε, and rounding does no harm. This is well within
   * the proof's tolerance.
   */
  private static final double OVERSHOOT = 3e-7;

  private final TableKey key;
  private final BiasModel model;

  BalancedSolver(TableKey key, BiasModel model) {
    this.key = key;
    this.model = model;
  }

  Entry solve(long sampleSize) {
    double[][] matrix = model.matrix(sampleSize);
    int size = key.ensembleSize();
    double[] weights = new double[size];
    Arrays.fill(weights, 1.0 / size);
    double[] dual = new double[matrix.length];
    for (int i = 0; i < matrix.length; i++) {
      double bias = Constraints.dot(matrix[i], weights);
      if (Math.abs(bias) == Constraints.largestBias(matrix, weights)
          && Arrays.stream(dual).allMatch(y -> y == 0)) {
        dual[i] = Math.signum(bias);
      }
    }
    for (int step = 0; step < MAX_STEPS; step++) {
      Entry entry =
          new Entry(
              sampleSize,
              Constraints.epsilon(key, matrix, weights),
              Constraints.dot(weights, weights),
              weights,
              dual,
              new double[0]);
      if (Certificate.objection(key, matrix, entry).isEmpty()) {
        return entry;
      }
      double norm = (1 + OVERSHOOT) * meeting(matrix, dual, key.normBound() * entry.epsilon());
      Entry relaxed =
          new RelaxedSolver(
                  new TableKey(key.family(), Program.RELAXED, key.dimension(), size, norm * norm),
                  model)
              .solve(sampleSize);
      weights = relaxed.weights();
      dual = relaxed.epsilon() > 0 ? relaxed.dual() : dual;
    }
    throw new UnsolvedException(
        key,
        "at T = "
            + sampleSize
            + ", no weights in double precision could be proved optimal; lower eta or T");
  }

  /** The norm at which the dual's bound on the bias is that norm over η. */
  private double meeting(double[][] matrix, double[] dual, double most) {
    double low = Math.sqrt(1.0 / key.ensembleSize());
    double high = most;
    while (high - low > 1e-14 * high) {
      double middle = (low + high) / 2;
      if (Certificate.leastBias(matrix, dual, key.ensembleSize(), middle * middle)
          > middle / key.normBound()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
