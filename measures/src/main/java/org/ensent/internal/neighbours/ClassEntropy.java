package org.ensent.internal.neighbours;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.ensent.internal.data.Subspace;
import org.ensent.internal.math.Counts;
import org.ensent.internal.math.Moments;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.Setting;
import org.ensent.internal.run.ErrorModel;
import org.ensent.internal.run.Evidence;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.sums.Ensemble;

/**
 * The entropy of classes, after Chao, Wang and Jost (2013): an estimate that is unbiased but for
 * the classes that were not seen, and a sum for those from how many were seen once and twice.
 */
public final class ClassEntropy {
  /**
   * The series for the unseen classes is summed until its terms fall to this share of the first.
   */
  private static final double NEGLIGIBLE = 1e-9;

  private ClassEntropy() {}

  /**
   * What a sample shows of the classes that it missed.
   *
   * @param unseen what was added for them
   */
  public record Missed(double rows, double dimension, double unseen) implements Evidence {
    @Override
    public String estimator() {
      return "classes";
    }

    @Override
    public Map<String, Double> correctionTerms() {
      return Map.of();
    }

    @Override
    public Map<String, Double> allowanceTerms(double correction) {
      return Map.of("unseenClasses", unseen);
    }
  }

  public static Fit of(Subspace classes, int rows, boolean allowForBias) {
    double[] local = new double[rows];
    Arrays.setAll(local, row -> Counts.digamma(rows) - Counts.digamma(classes.classSize(row)));
    Moments seen = Moments.of(local);
    double once = IntStream.range(0, rows).filter(row -> classes.classSize(row) == 1).count();
    double twice =
        IntStream.range(0, rows).filter(row -> classes.classSize(row) == 2).count() / 2.0;
    double unseen = unseen(once, twice, rows);
    // Where classes are even, the counts still have the noise of a χ².
    double error =
        Math.hypot(
            ErrorModel.standardError(seen), Math.sqrt((classes.classCount() - 1) / 2.0) / rows);
    Fit fit =
        new Fit(seen.mean(), error, local, Ensemble.single(1), new double[] {seen.mean()}, "counts")
            .plus(unseen);
    return allowForBias
        ? ErrorModel.calibrated(fit, fit.value(), new Missed(rows, 1, unseen))
        : fit;
  }

  /** The most that these classes can share with anything, in the caller's unit. */
  public static Outcome.Ceiling ceiling(Subspace classes, int rows, Options options) {
    Fit fit = of(classes, rows, false);
    boolean isAllSeen = IntStream.range(0, rows).allMatch(row -> classes.classSize(row) > 1);
    double most = isAllSeen ? Math.log(classes.classCount()) : Double.POSITIVE_INFINITY;
    return new Outcome.Ceiling(
        options.perNat() * Math.min(most, fit.value()),
        options.perNat() * Math.min(most, fit.upper(options.get(Setting.CONFIDENCE))));
  }

  /**
   * (f₁/T) Σ (1 − A)^(r + 1)/(T + r) over r ≥ 0, where A is about the chance of a class seen once.
   */
  private static double unseen(double once, double twice, int rows) {
    double chance =
        twice > 0
            ? 2 * twice / ((rows - 1) * once + 2 * twice)
            : 2 / ((rows - 1) * Math.max(0, once - 1) + 2);
    // The sum as an integral, in steps that grow, since it can have billions of terms.
    double sum = 0;
    for (double r = 0; chance < 1 && Math.exp(-chance * r) > NEGLIGIBLE; ) {
      double step = Math.max(1, Math.floor(r / 100));
      double middle = r + (step - 1) / 2;
      sum += step * Math.exp((middle + 1) * Math.log1p(-chance)) / (rows + middle);
      r += step;
    }
    return once / rows * sum;
  }
}
