package org.ensent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.data.Column;
import org.ensent.internal.estimate.Cube;
import org.ensent.internal.estimate.DivergenceEstimator;
import org.ensent.internal.estimate.Ensemble;
import org.ensent.internal.estimate.Overlap;

/**
 * Estimates the Kullback–Leibler divergence D(P‖Q) = ∫p ln(p/q) from a sample of each. The samples
 * may differ in size. The rows, local values and drift of the estimate are those of P.
 *
 * <pre>{@code
 * Estimate d = Divergence.kullbackLeibler().estimate(p, q);
 * }</pre>
 */
public final class Divergence extends Estimator<Divergence> {
  private static final double NOTABLE_SHARE = 0.02;

  private Divergence(Settings settings) {
    super(settings);
  }

  /** Returns the estimator. Its methods are {@link Method#AUTO} and {@link Method#KNN}. */
  public static Divergence kullbackLeibler() {
    return new Divergence(Settings.DEFAULT);
  }

  /** Estimates from {@code sample[row][column]}, with the columns in one order. */
  public Estimate estimate(double[][] p, double[][] q) {
    return estimate(Sample.ofRows(p), Sample.ofRows(q));
  }

  /**
   * Estimates from two samples, whose columns are matched by name.
   *
   * @throws InvalidSampleException if their names differ, or no estimate can be made from one
   */
  public Estimate estimate(Sample p, Sample q) {
    settings.requireNeighbours("a divergence");
    PreparedSample first = PreparedSample.of(p, settings);
    Sample matched = q.inOrderOf(p);
    PreparedSample second = PreparedSample.of(matched, settings);
    List<Column> others =
        IntStream.range(0, p.dimension())
            .mapToObj(j -> second.columns().get(j).inUnitsOf(first.columns().get(j)))
            .toList();
    int rows = first.rows().source().length;
    int otherRows = second.rows().source().length;
    List<Warning> warnings = new ArrayList<>();
    first.warnings().forEach(warning -> warnings.add(warning.about("P")));
    second.warnings().forEach(warning -> warnings.add(warning.about("Q")));
    Findings.sharedRows(p, matched).ifPresent(warnings::add);
    double uncovered =
        Overlap.uncovered(
            new Cube(first.columns(), rows),
            new Cube(others, otherRows),
            settings.workers().quiet());
    if (uncovered > NOTABLE_SHARE) {
      warnings.add(Findings.uncovered(uncovered, rows));
    }
    return Estimation.run(
        new Estimation.Problem(
            "kullback-leibler",
            true,
            first.rows(),
            warnings,
            "The estimate is negative by noise or bias: a divergence is at least 0.",
            (count, job) -> {
              int otherCount = (int) ((long) otherRows * count / rows);
              Ensemble ensemble =
                  Routes.neighbours(settings, p.dimension(), Math.min(count, otherCount));
              return DivergenceEstimator.fit(
                  new Cube(first.columns(), count), new Cube(others, otherCount), ensemble, job);
            }),
        settings);
  }

  @Override
  Divergence copy(Settings changed) {
    return new Divergence(changed);
  }
}
