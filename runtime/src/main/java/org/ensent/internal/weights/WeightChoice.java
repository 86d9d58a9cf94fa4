package org.ensent.internal.weights;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.ensent.internal.format.UsualGrid;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.work.Refusal;
import org.ensent.tables.Family;
import org.ensent.tables.WeightSource;

/** Looks up each estimator's weights, with the caller's L and η in place of the family's own. */
public record WeightChoice(
    WeightSource tables, OptionalInt ensembleSize, OptionalDouble normBound) {

  /** After a model, little bias is left to extrapolate. */
  private static final int NEIGHBOURS_AFTER_MODEL = 32;

  // These are the sizes that tables/grid.json lists.
  private static final int FEWEST_NEIGHBOURS = 16;
  private static final int RAISED_FIRST_RANK = 5;
  private static final int FEW_RAISED_RANKS = 15;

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

  public Ensemble lookup(Family family, int dimension, int size, long rows, double bound) {
    return Ensemble.of(
        tables.lookup(family, dimension, ensembleSize.orElse(size), rows, normBound.orElse(bound)));
  }

  public static void requireRows(int lastRank, long rows) {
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
