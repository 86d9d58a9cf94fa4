package org.ensent.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.work.Window;

/**
 * The one place where the spread of rows becomes the noise of an estimate, and the signs of bias
 * become an allowance for it.
 */
public final class ErrorModel {

  /** With a bias of this many standard errors, nine tenths of the squared error are bias. */
  private static final double UNSETTLED = 3;

  private ErrorModel() {}

  /** The variance of the mean of values that hold no counting noise. */
  public static double variance(Moments values, double gain, int population) {
    return values.variance() * (gain / population + 1.0 / values.count() - 1.0 / population);
  }

  /** The variance of the mean of values that hold nothing but counting noise. */
  public static double countingVariance(Moments values) {
    return Pass.MUTUAL_NOISE * values.variance() / values.count();
  }

  /** The standard error of the mean of all these values. */
  public static double standardError(Moments values) {
    return Math.sqrt(values.variance() / values.count());
  }

  /**
   * The factor on the standard error of independent rows that dependent ones need: the root of the
   * long-run variance of the rows' parts, over their variance.
   */
  public static double widening(double[] local, Window window) {
    if (!window.isTimed()) {
      return window.isClustered() ? byCluster(local, window.clusters()) : 1;
    }
    double mean = Moments.of(local).mean();
    double[] series =
        Arrays.stream(window.rowsInTimeOrder())
            .mapToDouble(row -> Double.isNaN(local[row]) ? 0 : local[row] - mean)
            .toArray();
    int block = Math.max(2, Math.min(window.blockLength(), series.length / 4));
    double whole = batchVariance(series, block);
    // Batches miss a part that falls as 1/length, so two lengths cancel it.
    double longRun = Math.max(whole, 2 * whole - batchVariance(series, block / 2));
    // Few blocks give a noisy variance. Overlapping ones have 1.5 times the degrees of freedom.
    double student = student(1.5 * series.length / block);
    return student
        * Math.sqrt(Math.max(1, longRun / (batchVariance(series, 1) + Double.MIN_NORMAL)));
  }

  /**
   * From the sums of the clusters. Each is scaled as if it had been left out of the mean, which
   * matters for large ones.
   */
  private static double byCluster(double[] local, List<int[]> clusters) {
    Moments all = Moments.of(local);
    double squares = 0;
    double shares = 0;
    for (int[] rows : clusters) {
      Moments own = Moments.of(rows.length, i -> local[rows[i]]);
      double share = (double) own.count() / all.count();
      squares +=
          share == 0 || share == 1
              ? 0
              : Math.pow(own.count() * (own.mean() - all.mean()) / (1 - share), 2);
      shares += share * share;
    }
    // These are worth 1/shares equal clusters.
    return student(1 / shares - 1)
        * Math.sqrt(Math.max(1, squares / (all.count() * all.variance() + Double.MIN_NORMAL)));
  }

  /** Student's quantile at 95% over the normal one: Fisher's series, closed to be exact at 1. */
  private static double student(double freedom) {
    double inverse = 1 / Math.max(1, freedom);
    return 1 + inverse * (1.21 + inverse * (1.44 + inverse * (1.3 + 1.53 * inverse)));
  }

  /** By overlapping batch means, for a centred series. */
  private static double batchVariance(double[] series, int length) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < series.length; i++) {
      sum += series[i] - (i < length ? 0 : series[i - length]);
      squares += i + 1 < length ? 0 : sum * sum;
    }
    return squares
        / length
        / (series.length - length + 1)
        * series.length
        / (series.length - length);
  }

  /**
   * Corrects a value in nats by what the evidence predicts, and allows for the bias that is left.
   * The fit gives the noise and the rows' parts.
   */
  public static Fit calibrated(Fit fit, double value, Evidence evidence) {
    return fit.movedTo(value + Calibration.of(evidence.estimator()).correction(evidence))
        .withBias(bias(evidence));
  }

  public static Bias bias(Evidence evidence) {
    return new Bias(Calibration.of(evidence.estimator()).biasSize(evidence), Optional.of(evidence));
  }

  /**
   * Whether bias leaves open an answer whose interval reaches this far, and whether the allowance
   * for it can be relied on.
   */
  static List<Finding> findings(
      Fit fit, int rows, double reach, double notable, double confidence) {
    List<Finding> findings = new ArrayList<>();
    double least =
        Math.hypot(Math.max(UNSETTLED * fit.standardError(), notable), fit.standardError());
    if (reach > halfWidth(least, confidence)) {
      findings.add(new Finding.Unsettled(reach, rows));
    }
    fit.bias()
        .evidence()
        .ifPresent(
            evidence -> {
              Calibration calibration = Calibration.of(evidence.estimator());
              if (!calibration.covers(evidence)) {
                findings.add(
                    new Finding.Uncalibrated(
                        calibration.fewestRows(),
                        calibration.mostRows(),
                        calibration.mostColumns()));
              }
            });
    return findings;
  }

  /** Half the width of an interval. */
  public static double halfWidth(double standardError, double confidence) {
    return -Normal.quantile((1 - confidence) / 2) * standardError;
  }
}
