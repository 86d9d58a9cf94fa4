package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.List;
import org.ensent.Method;
import org.ensent.internal.auto.DimensionEstimator;
import org.ensent.internal.data.Columns;
import org.ensent.internal.data.Rows;
import org.ensent.internal.finding.Finding;
import org.ensent.internal.options.Options;
import org.ensent.internal.options.SpacedRanks;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.Pass;
import org.ensent.internal.prepare.PreparedSample;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.terms.DimensionTerms;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;

/** Intrinsic dimension: the inverse of an ensemble of inverse dimensions. */
public final class DimensionMeasure {
  private static final int PILOT_RANK = 10;
  private static final int PILOT_ROWS = 1000;

  /** This share of near copies is worth a note. */
  private static final double NOTABLE_COPIES = 0.002;

  /** With a finite range, every method's interval is held to it. */
  private static final Measurement.Quantity QUANTITY =
      new Measurement.Quantity("dimension", List.of(), false, 0, Double.MAX_VALUE);

  private DimensionMeasure() {}

  public static Outcome estimate(Columns sample, Options options) {
    Contract.DIMENSION.require(options.method());
    PreparedSample prepared =
        PreparedSample.ofAnyShape(sample.withoutConstants(), options.preparation());
    Rows rows = prepared.rows();
    if (options.method() == Method.KNN) {
      return Estimation.run(
          QUANTITY,
          rows,
          prepared.findings(),
          (count, job) -> fit(new Cube(prepared.columns(), count), options.weights(), job),
          options);
    }
    DimensionEstimator.Result whole =
        DimensionEstimator.estimate(prepared.columns(), rows.count(), options, options.job(rows));
    List<Finding> findings = new ArrayList<>(prepared.findings());
    if (whole.nearCopies() > NOTABLE_COPIES) {
      findings.add(
          new Finding.NearCopies(
              (int) Math.round(whole.nearCopies() * rows.count()), rows.count()));
    }
    Options quiet = options.withWorkers(options.workers().quiet());
    Measurement found = (count, job) -> whole.fit();
    Measurement onFewer =
        (count, job) -> DimensionEstimator.estimate(prepared.columns(), count, options, job).fit();
    return Estimation.run(QUANTITY, rows, findings, found.withDriftOf(onFewer), quiet);
  }

  /** The bias depends on the dimension itself, so a pilot estimate picks the weights. */
  private static Fit fit(Cube cube, WeightChoice weights, Job job) {
    KdTree tree = new KdTree(cube.points(), job.workers());
    Job few = new Job(job.workers().quiet(), row -> row < PILOT_ROWS);
    double pilot =
        1
            / Pass.over(DimensionTerms.of(tree, Ensemble.single(PILOT_RANK), job.window()), few)
                .value();
    Ensemble ensemble =
        new SpacedRanks(weights)
            .usual((int) Math.max(1, Math.round(pilot)), job.window().visible(cube.rows()));
    Fit inverse = Fit.of(Pass.over(DimensionTerms.of(tree, ensemble, job.window()), job), "knn");
    return inverse.map(x -> x > 0 ? 1 / x : Double.NaN, -1 / (inverse.value() * inverse.value()));
  }
}
