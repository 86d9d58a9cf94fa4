package org.ensent.internal.measure;

import java.util.List;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.DimensionTerms;
import org.ensent.internal.prepare.Columns;
import org.ensent.internal.prepare.PreparedSample;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Pass;
import org.ensent.internal.search.KdTree;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;

/** Intrinsic dimension: the inverse of an ensemble of inverse dimensions. */
public final class DimensionMeasure {
  private static final int PILOT_RANK = 10;
  private static final int PILOT_ROWS = 1000;

  private DimensionMeasure() {}

  public static Outcome estimate(Columns sample, Options options) {
    options.requireNeighbours("a dimension");
    PreparedSample prepared =
        PreparedSample.ofAnyShape(sample.withoutConstants(), options.preparation());
    return Estimation.run(
        new Measurement.Quantity("dimension", List.of(), false),
        prepared.rows(),
        prepared.findings(),
        (rows, job) -> fit(new Cube(prepared.columns(), rows), options.weights(), job),
        options);
  }

  /** The bias depends on the dimension itself, so a pilot estimate picks the weights. */
  private static Fit fit(Cube cube, WeightChoice weights, Job job) {
    KdTree tree = new KdTree(cube.points(), job.workers());
    Job few = new Job(job.workers().quiet(), row -> row < PILOT_ROWS);
    double pilot = 1 / Pass.over(DimensionTerms.of(tree, Ensemble.single(PILOT_RANK)), few).value();
    Ensemble ensemble = weights.spacedNeighbours((int) Math.max(1, Math.round(pilot)), cube.rows());
    Fit inverse = Pass.over(DimensionTerms.of(tree, ensemble), job).fit("knn");
    return inverse.map(x -> x > 0 ? 1 / x : Double.NaN, -1 / (inverse.value() * inverse.value()));
  }
}
