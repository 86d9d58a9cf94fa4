package org.ensent.tables;

import java.util.Objects;

/**
 * One point of a weight table, with each value given by name. Immutable.
 *
 * <pre>{@code
 * WeightQuery query = WeightQuery.of(Family.PAPER).withDimension(6).withEnsembleSize(50).withSampleSize(3000).withNormBound(18);
 * }</pre>
 */
public final class WeightQuery {
  private final Family family;
  private final int dimension;
  private final int ensembleSize;
  private final long sampleSize;
  private final double normBound;

  private WeightQuery(
      Family family, int dimension, int ensembleSize, long sampleSize, double normBound) {
    this.family = family;
    this.dimension = dimension;
    this.ensembleSize = ensembleSize;
    this.sampleSize = sampleSize;
    this.normBound = normBound;
  }

  /**
   * Starts a query, with η = 1.
   *
   * @param family the nodes and bias terms
   * @return the query, which still needs d, L and T
   */
  public static WeightQuery of(Family family) {
    return new WeightQuery(Objects.requireNonNull(family, "family"), 0, 0, 0, 1);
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
    return source.lookup(family, dimension, ensembleSize, sampleSize, normBound);
  }

  @Override
  public String toString() {
    return family
        + ", d = "
        + dimension
        + ", L = "
        + ensembleSize
        + ", T = "
        + sampleSize
        + ", eta = "
        + normBound;
  }
}
