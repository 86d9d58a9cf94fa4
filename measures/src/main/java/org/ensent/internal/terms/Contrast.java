package org.ensent.internal.terms;

import java.util.function.DoubleUnaryOperator;
import org.ensent.internal.math.Counts;

/**
 * An integral of two densities, as a function of t = ln(p/q). Each has two forms: a term that is
 * unbiased for neighbour distances, and a bound that is exact at the true t and second-order in its
 * errors.
 */
public interface Contrast {
  /** For t from the k-th neighbours in P and Q: a function whose mean over P is the integral. */
  DoubleUnaryOperator term(int rank);

  /** The integral is the mean of this over P, plus that of {@link #onQ} over Q. */
  double onP(double t);

  double onQ(double t);

  /** Near P = Q, each contrast is this multiple of Kullback and Leibler's. */
  default double slope() {
    return onP(0.5) - onP(-0.5);
  }

  /** Whether P and Q can change places. The terms are then averaged over both ways. */
  default boolean isSymmetric() {
    return false;
  }

  /** The terms have a finite variance from the rank 2·this on. */
  default double heaviness() {
    return 0;
  }

  /** ∫p ln(p/q). */
  record KullbackLeibler() implements Contrast {
    @Override
    public DoubleUnaryOperator term(int rank) {
      return t -> t;
    }

    @Override
    public double onP(double t) {
      return t;
    }

    @Override
    public double onQ(double t) {
      return 1 - Math.exp(t);
    }
  }

  /** ∫p^α q^(1 − α), less 1, over α − 1: so it is near the divergence of Kullback and Leibler. */
  record Power(double alpha) implements Contrast {
    @Override
    public DoubleUnaryOperator term(int rank) {
      double excess = Counts.logRising(rank, alpha - 1) + Counts.logRising(rank, 1 - alpha);
      return t -> Math.expm1((alpha - 1) * t - excess) / (alpha - 1);
    }

    @Override
    public double onP(double t) {
      return alpha * Math.expm1((alpha - 1) * t) / (alpha - 1);
    }

    @Override
    public double onQ(double t) {
      return -Math.expm1(alpha * t);
    }

    @Override
    public boolean isSymmetric() {
      return alpha == 0.5;
    }

    @Override
    public double heaviness() {
      return Math.abs(alpha - 1);
    }
  }
}
