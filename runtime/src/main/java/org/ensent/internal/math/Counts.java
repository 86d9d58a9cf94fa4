package org.ensent.internal.math;

import org.apache.commons.numbers.gamma.GammaRatio;

/** Gamma functions of neighbour counts, tabulated for the small counts that hot loops meet. */
public final class Counts {
  private static final int TABULATED = 1024;
  private static final double[] DIGAMMA = new double[TABULATED];
  private static final double[] TRIGAMMA = new double[TABULATED];

  static {
    DIGAMMA[1] = -0.5772156649015329;
    TRIGAMMA[1] = Math.PI * Math.PI / 6;
    for (int n = 1; n + 1 < TABULATED; n++) {
      DIGAMMA[n + 1] = DIGAMMA[n] + 1.0 / n;
      TRIGAMMA[n + 1] = TRIGAMMA[n] - 1.0 / n / n;
    }
  }

  private Counts() {}

  /** ψ(n), to 1e-13; Commons Numbers promises 1e-8. */
  public static double digamma(long n) {
    return n < TABULATED ? DIGAMMA[(int) n] : Math.log((double) n) - (0.5 + 1 / (12.0 * n)) / n;
  }

  /** ψ′(n): the variance of the logarithm of the mass inside the n-th neighbour. */
  public static double trigamma(int n) {
    return n < TABULATED ? TRIGAMMA[n] : 1 / (n - 0.5);
  }

  /** ln(Γ(n + b)/Γ(n)). */
  public static double logRising(long n, double b) {
    return -Math.log(GammaRatio.delta((double) n, b));
  }
}
