package org.ensent.internal.inference;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Normal;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.prepare.TwoSamples;

/**
 * A test of whether two stretches of slow series differ in a column's level, or in the size of its
 * steps. Their few independent blocks allow few shuffles, so those cannot show even a vast change.
 * This holds it against what an autoregression with their memory would wander.
 */
final class LevelShift {
  /** In standard errors: how much more a series may remember than it shows. */
  private static final double CAUTION = 2;

  private LevelShift() {}

  static double pValue(TwoSamples samples) {
    int[] p = samples.rows().window().rowsInTimeOrder();
    int[] q =
        Arrays.stream(samples.other().window().rowsInTimeOrder())
            .map(row -> p.length + row)
            .toArray();
    double[][] pooled = samples.pooled();
    double least =
        Arrays.stream(pooled)
            .mapToDouble(
                column -> {
                  double[] first = Vectors.select(column, p);
                  double[] second = Vectors.select(column, q);
                  return Math.min(
                      pValue(first, second), pValue(stepSizes(first), stepSizes(second)));
                })
            .min()
            .orElse(1);
    return Math.max(Double.MIN_NORMAL, Math.min(1, 2 * Math.max(1, pooled.length) * least));
  }

  /** Roots keep a few large steps from drowning the others. */
  private static double[] stepSizes(double[] series) {
    return IntStream.range(1, series.length)
        .mapToDouble(i -> Math.sqrt(Math.abs(series[i] - series[i - 1])))
        .toArray();
  }

  private static double pValue(double[] first, double[] second) {
    double change = Math.abs(Moments.of(first).mean() - Moments.of(second).mean());
    return 2
        * Normal.cdf(
            -change
                / Math.sqrt(varianceOfMean(first) + varianceOfMean(second) + Double.MIN_NORMAL));
  }

  /** From the means of short runs, in which noise no longer hides a slow part. */
  private static double varianceOfMean(double[] series) {
    int run = Math.max(1, series.length / 25);
    double[] means = new double[series.length / run];
    IntStream.range(0, means.length * run).forEach(i -> means[i / run] += series[i] / run);
    Vectors.centre(means);
    int count = means.length;
    double variance = Vectors.dot(means, means) / (count - 1);
    double shown =
        Math.max(0, Vectors.laggedDot(means, means, 1) / (variance * count + Double.MIN_NORMAL));
    // Kendall's bias, and then the caution.
    double memory =
        shown + (1 + 3 * shown) / count + CAUTION * Math.sqrt((1 - shown * shown) / count);
    // At most, it is a walk, whose mean lies twice its own variance from where it started.
    return variance * (memory >= 1 ? 2 : Math.min(2, (1 + memory) / (1 - memory) / count));
  }
}
