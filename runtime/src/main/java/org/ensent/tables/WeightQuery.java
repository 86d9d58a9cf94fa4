package org.ensent.tables;

import java.util.Objects;
import org.ensent.internal.format.UsualGrid;
import org.jspecify.annotations.Nullable;

/**
 * One point of a weight table, with each value given by name. Immutable.
 *
 * <pre>{@code
 * WeightQuery query = WeightQuery.of(Family.PAPER).withDimension(6).withSampleSize(3000);
 * }</pre>
 */
public final class WeightQuery {
  private final Family family;
  private final int dimension;
  private final int ensembleSize;
  private final long sampleSize;
  private final @Nullable Double normBound;

  private WeightQuery(
      Family family, int dimension, int ensembleSize, long sampleSize, @Nullable Double normBound) {
    this.family = family;
    this.dimension = dimension;
    this.ensembleSize = ensembleSize;
    this.sampleSize = sampleSize;
    this.normBound = normBound;
  }

  /**
   * Starts a query. Unless they are set, L and η are those that Ensent's own estimators use. A
   * table that has only η = 1, as a specification without η gives, serves too.
   *
   * @param family the nodes and bias terms
   * @return the query, which still needs d and T
   */
  public static WeightQuery of(Family family) {
    return new WeightQuery(Objects.requireNonNull(family, "family"), 0, 0, 0, null);
  }

  /**
   * Sets d, the number of columns.
   *
   * @param dimension its value
   * @return the changed copy
   */
  public WeightQuery withDimension(int dimension) {
    return new WeightQuery(family, dimension, ensembleSize, sampleSize, normBound);
  }

  /**
   * Sets L, the number of estimators.
   *
   * @param ensembleSize its value
   * @return the changed copy
   */
  public WeightQuery withEnsembleSize(int ensembleSize) {
    return new WeightQuery(family, dimension, ensembleSize, sampleSize, normBound);
  }

  /**
   * Sets T, the number of rows.
   *
   * @param sampleSize its value
   * @return the changed copy
   */
  public WeightQuery withSampleSize(long sampleSize) {
    return new WeightQuery(family, dimension, ensembleSize, sampleSize, normBound);
  }

  /**
   * Sets η, which bounds the norm of the weights.
   *
   * @param normBound its value
   * @return the changed copy
   */
  public WeightQuery withNormBound(double normBound) {
    return new WeightQuery(family, dimension, ensembleSize, sampleSize, normBound);
  }

  Weights in(WeightSource source) {
    try {
      return source.lookup(family, dimension, size(), sampleSize, bound());
    } catch (MissingWeightsException missing) {
      if (normBound != null) {
        throw missing;
      }
      try {
        return withNormBound(1).in(source);
      } catch (MissingWeightsException likewise) {
        missing.addSuppressed(likewise);
        throw missing;
      }
    }
  }

  private int size() {
    return ensembleSize == 0 ? UsualGrid.size(family.name()) : ensembleSize;
  }

  private double bound() {
    return normBound != null ? normBound : UsualGrid.normBound(family.name(), dimension);
  }

  @Override
  public String toString() {
    return family
        + ", d = "
        + dimension
        + ", L = "
        + size()
        + ", T = "
        + sampleSize
        + ", eta = "
        + bound();
  }
}
