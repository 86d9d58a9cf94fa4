package org.ensent.internal.weights;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ensent.internal.format.UsualGrid;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Refusal;
import org.ensent.tables.Family;
import org.ensent.tables.WeightSource;
import org.ensent.tables.WeightTables;

/** Looks up each estimator's weights, with the caller's L and η in place of the family's own. */
public record WeightChoice(
    WeightSource tables, OptionalInt ensembleSize, OptionalDouble normBound) {

  /** After a model, little bias is left to extrapolate. */
  private static final int NEIGHBOURS_AFTER_MODEL = 32;

  // These are the sizes that tables/grid.json lists.
  private static final int FEWEST_NEIGHBOURS = 16;
  private static final int RAISED_FIRST_RANK = 5;
  private static final int FEW_RAISED_RANKS = 15;
  private static final int SPACED_RANKS = 9;
  private static final int FEW_SPACED_RANKS = 6;
  private static final int ROWS_FOR_ALL_SPACED_RANKS = 100;
  private static final double SPACED_NORM_BOUND = 5;

  /**
   * Half of the rows, and all. On a quarter, learners have often not begun to follow their power.
   */
  private static final int SHARES = 2;

  /**
   * Room to cancel the slowest power whole. The bounds share their rows, and so most of their
   * noise.
   */
  private static final double SHARES_NORM_BOUND = 20;

  private static final int LEAST_CLASS_ROWS = 150;
  private static final int AMPLE_ROWS = 40_000;

  /** Beyond this d the weights hardly change, so measures that only steer by d look no further. */
  private static final int MOST_TABULATED = 32;

  public Ensemble kernels(Family family, int dimension, long rows) {
    return lookup(
        family,
        dimension,
        UsualGrid.KERNEL_NODES,
        rows,
        UsualGrid.normBound(family.name(), dimension));
  }

  /** For the integrand f^(−exponent), or for −ln f at 0. */
  public Ensemble neighbours(int dimension, long rows, double exponent) {
    return neighbours(dimension, rows, exponent, UsualGrid.NEIGHBOURS);
  }

  public Ensemble afterModel(int dimension, long rows, double exponent) {
    return neighbours(dimension, rows, exponent, NEIGHBOURS_AFTER_MODEL);
  }

  /**
   * Shares of the training rows, for a learner whose shortfall falls as those to the power −2/(d +
   * 1). A caller's tables, L and η are meant for neighbours, so these always come from the bundled
   * tables.
   */
  public Ensemble shares(int slowness, long rows) {
    return Ensemble.of(
        WeightTables.bundled()
            .lookup(Family.named("shares"), slowness, SHARES, rows, SHARES_NORM_BOUND));
  }

  /** Few ranks, far apart, with the one bias term i = 2. */
  public Ensemble spacedNeighbours(int dimension, long rows) {
    return spacedNeighbours(
        dimension, rows, rows > ROWS_FOR_ALL_SPACED_RANKS ? SPACED_RANKS : FEW_SPACED_RANKS);
  }

  /**
   * The same, but with fewer ranks where classes are too small for the last, or where many rows of
   * two columns leave next to no bias or noise.
   */
  public Ensemble suitedNeighbours(int dimension, long rows, int rowsPerClass) {
    boolean ample = dimension <= 2 && rows >= AMPLE_ROWS;
    if (ample && ensembleSize.isEmpty() && normBound.isEmpty()) {
      return twoNeighbours(dimension, rows);
    }
    boolean few = ample || rowsPerClass < LEAST_CLASS_ROWS;
    return few
        ? spacedNeighbours(dimension, rows, FEW_SPACED_RANKS)
        : spacedNeighbours(dimension, rows);
  }

  public Ensemble twoNeighbours(int dimension, long rows) {
    return lookup(Family.named("knn-two"), dimension, 2, rows, SPACED_NORM_BOUND);
  }

  private Ensemble spacedNeighbours(int dimension, long rows, int size) {
    Ensemble ensemble =
        lookup(
            Family.named("knn-spaced"),
            Math.min(dimension, 2 * MOST_TABULATED),
            size,
            rows,
            SPACED_NORM_BOUND);
    requireRows(ensemble.ranks()[ensemble.size() - 1], rows);
    return ensemble;
  }

  /**
   * The weights of {@code knn}, on ranks above 2(α − 1), where the terms have a finite variance.
   */
  private Ensemble neighbours(int dimension, long rows, double exponent, int most) {
    int lowestRank = (int) Math.floor(-2 * exponent) + 1;
    int firstRank = lowestRank <= 1 ? 1 : Math.max(RAISED_FIRST_RANK, lowestRank);
    int size =
        firstRank > 1
            ? (firstRank + UsualGrid.NEIGHBOURS <= rows ? UsualGrid.NEIGHBOURS : FEW_RAISED_RANKS)
            : (int) Math.min(most, Math.max(FEWEST_NEIGHBOURS, Long.highestOneBit(rows - 1)));
    requireRows(firstRank - 1 + ensembleSize.orElse(size), rows);
    Family family = firstRank == 1 ? Family.KNN : Family.named("knn-from-" + firstRank);
    return lookup(family, dimension, size, rows, UsualGrid.NORM_BOUND);
  }

  private Ensemble lookup(Family family, int dimension, int size, long rows, double bound) {
    return Ensemble.of(
        tables.lookup(family, dimension, ensembleSize.orElse(size), rows, normBound.orElse(bound)));
  }

  private static void requireRows(int lastRank, long rows) {
    if (lastRank >= rows) {
      throw new Refusal(
          "the ensemble needs each row's "
              + lastRank
              + " nearest neighbours, and there are only "
              + rows
              + " rows; use a smaller L or more rows");
    }
  }
}
