package org.ensent.internal.options;

import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.tables.Family;

/** Ensembles of few neighbour ranks, far apart, with the one bias term i = 2. */
public record SpacedRanks(WeightChoice weights) {
  // These are the sizes that tables/grid.json lists.
  private static final int SPACED_RANKS = 9;
  private static final int FEW_SPACED_RANKS = 6;
  private static final int ROWS_FOR_ALL_SPACED_RANKS = 100;
  private static final double SPACED_NORM_BOUND = 5;

  private static final int LEAST_CLASS_ROWS = 150;
  private static final int AMPLE_ROWS = 40_000;

  /** Beyond this d the weights hardly change, so measures that only steer by d look no further. */
  private static final int MOST_TABULATED = 32;

  public Ensemble usual(int dimension, long rows) {
    return usual(
        dimension, rows, rows > ROWS_FOR_ALL_SPACED_RANKS ? SPACED_RANKS : FEW_SPACED_RANKS);
  }

  /**
   * The same, but with fewer ranks where classes are too small for the last, or where many rows of
   * two columns leave next to no bias or noise.
   */
  public Ensemble suited(int dimension, long rows, int rowsPerClass) {
    boolean ample = dimension <= 2 && rows >= AMPLE_ROWS;
    if (ample && weights.ensembleSize().isEmpty() && weights.normBound().isEmpty()) {
      return two(dimension, rows);
    }
    boolean few = ample || rowsPerClass < LEAST_CLASS_ROWS;
    return few ? usual(dimension, rows, FEW_SPACED_RANKS) : usual(dimension, rows);
  }

  public Ensemble two(int dimension, long rows) {
    return weights.lookup(Family.named("knn-two"), dimension, 2, rows, SPACED_NORM_BOUND);
  }

  private Ensemble usual(int dimension, long rows, int size) {
    Ensemble ensemble =
        weights.lookup(
            Family.named("knn-spaced"),
            Math.min(dimension, 2 * MOST_TABULATED),
            size,
            rows,
            SPACED_NORM_BOUND);
    WeightChoice.requireRows(ensemble.ranks()[ensemble.size() - 1], rows);
    return ensemble;
  }
}
