package org.ensent.bench.data;

import java.util.function.DoubleUnaryOperator;
import org.ensent.internal.math.Vectors;

/** Integrals of the paper's density p Beta(a, a)^d + (1 − p) uniform. */
public record BetaMixture(double a, double p, int dimension) {
  private static final int STEPS = 200_000;
  private static final double BIN = 0.004;
  private static final double LOWEST = -24;

  public Law law() {
    return Law.betaMixture(a, p);
  }

  public double entropy() {
    return integral(f -> -f * Math.log(f));
  }

  public double power(double alpha) {
    return integral(f -> Math.pow(f, alpha));
  }

  /**
   * The density depends on x through s = Σ ln beta(xⱼ) alone. So the law of s under uniform x, a
   * d-fold convolution, turns the integral over the cube into one over a line.
   */
  private double integral(DoubleUnaryOperator function) {
    Line beta = Line.beta(a, a);
    double peak = -beta.at(0.5);
    // Index i stands for i bins below the peak. Beyond the last, beta adds nothing to the density.
    int bins = (int) ((dimension * peak - LOWEST) / BIN);
    double[] one = new double[bins + 1];
    for (int i = 0; i < STEPS; i++) {
      double at = Math.min(bins - 1, (peak + beta.at((i + 0.5) / STEPS / 2)) / BIN);
      one[(int) at] += (1 - at % 1) / STEPS;
      one[(int) at + 1] += at % 1 / STEPS;
    }
    double[] all = {1};
    for (int axis = 0; axis < dimension; axis++) {
      double[] next = new double[bins];
      for (int i = 0; i < all.length; i++) {
        for (int j = 0; i + j < bins; j++) {
          next[i + j] += all[i] * one[j];
        }
      }
      all = next;
    }
    double sum = (1 - Vectors.sum(all)) * function.applyAsDouble(1 - p);
    for (int i = 0; i < bins; i++) {
      sum += all[i] * function.applyAsDouble(p * Math.exp(dimension * peak - i * BIN) + 1 - p);
    }
    return sum;
  }
}
