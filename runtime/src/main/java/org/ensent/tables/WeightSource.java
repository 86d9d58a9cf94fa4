package org.ensent.tables;

/** Where an estimator gets its weights; usually {@link WeightTables}. Must be thread-safe. */
@FunctionalInterface
public interface WeightSource {
  /**
   * Returns the weights of one program.
   *
   * @param family the nodes and bias terms
   * @param dimension d, the number of columns
   * @param ensembleSize L, the number of estimators
   * @param sampleSize T, the number of rows
   * @param normBound η, the bound on ‖w‖₂²
   * @return the weights
   * @throws MissingWeightsException if the source does not cover the point
   * @throws TableException if a table is damaged or of a newer format
   * @throws IllegalArgumentException if no weights can exist, as for η &lt; 1/L
   */
  Weights lookup(Family family, int dimension, int ensembleSize, long sampleSize, double normBound);

  /**
   * Returns the weights of one program, whose values are given by name.
   *
   * @param query the family, d, L, T and η
   * @return the weights
   * @throws MissingWeightsException if the source does not cover the point
   * @throws IllegalArgumentException if the query lacks d, L or T
   */
  default Weights lookup(WeightQuery query) {
    return query.in(this);
  }
}
