package org.ensent.internal.plugin;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import org.ensent.internal.math.Moments;
import org.ensent.internal.math.Vectors;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.sums.PluginSums;
import org.ensent.internal.sums.Terms;
import org.ensent.internal.work.Job;

/**
 * An estimator's terms, summed on the job's threads.
 *
 * @param local each row's weighted value; NaN for a row that did not evaluate
 * @param summaries likewise, a second figure from each row's terms; empty if none was asked for
 * @param population how many rows could have evaluated
 */
public record Pass(
    Ensemble ensemble,
    PluginSums sums,
    double[] local,
    double[] summaries,
    double gain,
    long population) {
  /**
   * Neighbours count each other, so their noise is correlated, and its mean varies by this many
   * times what independent noise would give. Measured on uniform samples.
   */
  public static final double MUTUAL_NOISE = 1.7;

  private static final int ROWS_PER_TASK = 256;

  public static Pass over(Terms terms, Job job) {
    return over(terms, job, new double[0], (values, row) -> {});
  }

  public static Pass over(Terms terms, Job job, ToDoubleFunction<double[]> summary) {
    double[] summaries = Vectors.filled(terms.rows(), Double.NaN);
    return over(
        terms, job, summaries, (values, row) -> summaries[row] = summary.applyAsDouble(values));
  }

  private static Pass over(
      Terms terms, Job job, double[] summaries, ObjIntConsumer<double[]> summarise) {
    double[] local = Vectors.filled(terms.rows(), Double.NaN);
    ObjIntConsumer<double[]> keep =
        (values, row) -> {
          local[row] = terms.ensemble().combine(values);
          summarise.accept(values, row);
        };
    List<PluginSums> parts =
        job.workers()
            .mapRanges(
                terms.positions(),
                ROWS_PER_TASK,
                (from, to) -> terms.sum(from, to, job.evaluates(), keep));
    PluginSums sums = parts.stream().reduce(PluginSums::plus).orElseThrow();
    return new Pass(terms.ensemble(), sums, local, summaries, terms.gain(), terms.positions());
  }

  public double value() {
    return ensemble.combine(sums.means());
  }

  /**
   * The rows' values vary with the density and with counting noise, and the two reach the estimate
   * with different factors. Evaluating only some rows adds the noise of choosing them.
   */
  public double standardError() {
    Moments rows = Moments.of(local);
    double noise = Math.min(sums.noise() / rows.count(), rows.variance());
    return Math.sqrt(
        (gain * (rows.variance() - noise) + MUTUAL_NOISE * noise) / population
            + rows.variance() * (1.0 / rows.count() - 1.0 / population));
  }
}
