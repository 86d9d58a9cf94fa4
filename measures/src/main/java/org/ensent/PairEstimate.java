package org.ensent;

/**
 * The estimate for one column or pair of columns, from a ranking, a selection or a matrix.
 * Immutable.
 */
public final class PairEstimate {
  private final int x;
  private final int y;
  private final Estimate estimate;

  PairEstimate(int x, int y, Estimate estimate) {
    this.x = x;
    this.y = y;
    this.estimate = estimate;
  }

  /**
   * {@return the first column's position in its sample, from 0} In a ranking it is the candidate.
   */
  public int x() {
    return x;
  }

  /** {@return the second column's position in its sample} In a ranking it is the target, at 0. */
  public int y() {
    return y;
  }

  /** {@return the estimate, whose first columns are the two of the pair} */
  public Estimate estimate() {
    return estimate;
  }

  @Override
  public String toString() {
    return estimate.columns() + " " + estimate;
  }
}
