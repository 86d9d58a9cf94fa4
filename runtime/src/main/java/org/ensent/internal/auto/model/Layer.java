package org.ensent.internal.auto.model;

/** A fitted, invertible map that brings a sample closer to a standard Gaussian. */
interface Layer {
  /**
   * Maps the rows in place, and adds the logarithm of the Jacobian at each to {@code logSlopes}.
   */
  void apply(double[][] columns, double[] logSlopes);

  Optimism optimism();

  /**
   * What new rows will cost beyond Akaike's penalty, by falling outside what the layer has seen.
   */
  default double exposure() {
    return 0;
  }

  /** A word or two for people. */
  String name();
}
