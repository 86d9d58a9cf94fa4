package org.ensent;

import java.util.function.Function;
import org.ensent.internal.measure.DensityMeasure;
import org.ensent.internal.measure.DivergenceMeasure;
import org.ensent.internal.prepare.Box;
import org.ensent.internal.prepare.ColumnKinds;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;

/**
 * What the jobs on a whole table need of an estimator. It is no part of the API, and lies in the
 * runtime's package so that the runtime need make none of this public.
 */
public final class Internals {
  private Internals() {}

  /** Runs a job with the estimator's options. A refusal becomes the public exception. */
  public static <T> T run(Estimator<?> estimator, Function<Options, T> job) {
    return estimator.settings.run(job);
  }

  public static Estimate estimate(Estimator<?> estimator, Outcome outcome) {
    return new Estimate(outcome, estimator.settings);
  }

  public static DensityMeasure measure(DensityEstimator<?> estimator) {
    return estimator.measure;
  }

  public static DivergenceMeasure measure(Divergence estimator) {
    return estimator.measure;
  }

  public static Box support(Estimator<?> estimator, int dimension) {
    return estimator.settings.support.bounds(dimension);
  }

  public static ColumnKinds kinds(Estimator<?> estimator) {
    return estimator.settings.kinds;
  }

  public static int permutations(Estimator<?> estimator) {
    return estimator.settings.permutations;
  }
}
