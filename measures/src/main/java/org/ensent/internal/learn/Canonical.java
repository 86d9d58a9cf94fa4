package org.ensent.internal.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ensent.internal.algebra.Cholesky;
import org.ensent.internal.algebra.Matrices;
import org.ensent.internal.math.Eigen;
import org.ensent.internal.math.Vectors;

/**
 * A Gaussian model of how two sides depend on each other: Hotelling's pairs of directions, one on
 * each side, each pair with its own correlation.
 */
public final class Canonical {
  /** A row's y is held against this many others. */
  private static final int RIVALS = 512;

  /** Keeps the ratio finite where a side holds a copy of the other's column. */
  private static final double HIGHEST_SQUARE = 1 - 1e-6;

  /** A rival whose log ratio is below this adds nothing to a mean of about 1. */
  private static final double NEGLIGIBLE = -10;

  private record Whitening(double[] means, Cholesky covariance) {
    /** Whitens the columns in place. */
    static Whitening of(double[][] columns) {
      double[] means = Arrays.stream(columns).mapToDouble(Vectors::centre).toArray();
      double[][] covariance = Vectors.gram(columns);
      for (int j = 0; j < covariance.length; j++) {
        Vectors.scale(covariance[j], 1.0 / columns[0].length);
        // A rare class can be constant on the training rows, and not on others.
        covariance[j][j] += 1.0 / columns[0].length / columns[0].length;
      }
      Whitening whitening = new Whitening(means, new Cholesky(covariance));
      whitening.covariance.whiten(columns);
      return whitening;
    }

    double[][] along(double[][] directions, double[][] columns) {
      double[][] white = Vectors.copy(columns);
      IntStream.range(0, white.length).forEach(j -> Vectors.shift(white[j], -means[j]));
      covariance.whiten(white);
      return Matrices.times(directions, white);
    }
  }

  private final Whitening ofFirst;
  private final Whitening ofSecond;
  private final double[][] firstDirections;
  private final double[][] secondDirections;
  private final double[] correlations;
  private final double[][] rivals;

  /** From training rows, as [column][row]. */
  public Canonical(double[][] first, double[][] second) {
    int rows = first[0].length;
    double[][] x = Vectors.copy(first);
    double[][] y = Vectors.copy(second);
    ofFirst = Whitening.of(x);
    ofSecond = Whitening.of(y);
    double[][] cross = Matrices.products(y, x);
    Arrays.stream(cross).forEach(row -> Vectors.scale(row, 1.0 / rows));
    Eigen pairs = Eigen.of(Vectors.gram(cross));
    // A fitted direction finds as much too much on its own rows as it loses on new ones.
    double overfit = 2.0 * (x.length + y.length) / rows;
    correlations =
        Arrays.stream(pairs.values())
            .map(square -> Math.min(HIGHEST_SQUARE, square - overfit * (1 - square)))
            .takeWhile(square -> square > 0 && overfit < 1)
            .map(Math::sqrt)
            .toArray();
    secondDirections = Arrays.copyOf(pairs.vectors(), correlations.length);
    firstDirections = Matrices.times(secondDirections, cross);
    for (int k = 0; k < correlations.length; k++) {
      Vectors.scale(firstDirections[k], 1 / Math.sqrt(pairs.values()[k]));
    }
    rivals = ofSecond.along(secondDirections, Vectors.first(second, RIVALS));
  }

  /**
   * ln p(y | x)/p(y) at new rows. Unless y is known to be Gaussian, the ratio is divided by its
   * mean over the y of other rows, so that its mean is at most the information whatever the data.
   */
  public double[] logRatios(double[][] first, double[][] second, boolean isGaussian) {
    double[] ratios = new double[first[0].length];
    if (correlations.length == 0) {
      return ratios;
    }
    double[][] u = ofFirst.along(firstDirections, first);
    double[][] v = ofSecond.along(secondDirections, second);
    double[] ofU = ownTerms(u);
    double[] ofV = ownTerms(v);
    double[] ofRivals = ownTerms(rivals);
    double[] factors = new double[correlations.length];
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = ofU[i] + ofV[i];
      for (int k = 0; k < factors.length; k++) {
        factors[k] = u[k][i] * correlations[k] / (1 - correlations[k] * correlations[k]);
        ratios[i] += factors[k] * v[k][i];
      }
      if (!isGaussian) {
        double[] others = ofRivals.clone();
        Vectors.addCombination(rivals, factors, others);
        ratios[i] -= logMean(others, ofU[i], ratios[i]);
      }
    }
    return ratios;
  }

  /** The terms of the log ratio that hold one side alone. */
  private double[] ownTerms(double[][] variates) {
    double[] terms = new double[variates[0].length];
    for (int k = 0; k < correlations.length; k++) {
      double square = correlations[k] * correlations[k];
      double constant = -Math.log1p(-square) / 4;
      for (int i = 0; i < terms.length; i++) {
        terms[i] += constant - square / (1 - square) / 2 * variates[k][i] * variates[k][i];
      }
    }
    return terms;
  }

  /**
   * The row's own y stands for the ratios too large for the rivals to meet. It counts half, which
   * cancels the first-order bias of the logarithm, and for no more than the model's whole mean of
   * 1.
   */
  private static double logMean(double[] others, double shift, double own) {
    double sum = Math.min(Math.exp(own) / 2, others.length) + Double.MIN_NORMAL;
    for (double other : others) {
      sum += other + shift > NEGLIGIBLE ? Math.exp(other + shift) : 0;
    }
    return Math.log(Math.max(sum / (others.length + 0.5), Math.exp(NEGLIGIBLE)));
  }
}
