package org.ensent.internal.sums;

/** Evaluates rows, on one thread. */
public interface RowTerms {
  /** What to return to have all the variance of the rows taken for counting noise. */
  double ALL_NOISE = Double.POSITIVE_INFINITY;

  /**
   * Writes a row's plug-in terms, and returns the variance that counting adds to their weighted
   * sum.
   */
  double evaluate(int position, double[] terms);
}
