package org.ensent.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ensent.internal.math.Moments;
import org.ensent.internal.plugin.Cube;
import org.ensent.internal.plugin.DivergenceTerms;
import org.ensent.internal.plugin.Overlap;
import org.ensent.internal.prepare.Box;
import org.ensent.internal.prepare.Checks;
import org.ensent.internal.prepare.Column;
import org.ensent.internal.prepare.Columns;
import org.ensent.internal.prepare.Finding;
import org.ensent.internal.prepare.PreparedSample;
import org.ensent.internal.run.Estimation;
import org.ensent.internal.run.Fit;
import org.ensent.internal.run.Measurement;
import org.ensent.internal.run.Options;
import org.ensent.internal.run.Outcome;
import org.ensent.internal.run.Pass;
import org.ensent.internal.sums.Ensemble;
import org.ensent.internal.weights.WeightChoice;
import org.ensent.internal.work.Job;

/** The Kullback–Leibler divergence of P from Q. */
public final class DivergenceMeasure {
  private static final double NOTABLE_SHARE = 0.02;

  private DivergenceMeasure() {}

  public static Outcome estimate(Columns p, Columns q, Options options) {
    options.requireNeighbours("a divergence");
    int d = p.dimension();
    PreparedSample first = PreparedSample.of(p, Box.open(d), options.preparation());
    Columns matched = q.inOrderOf(p);
    PreparedSample second = PreparedSample.of(matched, Box.open(d), options.preparation());
    List<Column> others =
        IntStream.range(0, d)
            .mapToObj(j -> second.columns().get(j).inUnitsOf(first.columns().get(j)))
            .toList();
    int rows = first.rows().count();
    int otherRows = second.rows().count();
    List<Finding> findings = new ArrayList<>();
    first.findings().forEach(finding -> findings.add(new Finding.In("P", finding)));
    second.findings().forEach(finding -> findings.add(new Finding.In("Q", finding)));
    Checks.sharedRows(p, matched).ifPresent(findings::add);
    double uncovered =
        Overlap.uncovered(
            new Cube(first.columns(), rows),
            new Cube(others, otherRows),
            options.workers().quiet());
    if (uncovered > NOTABLE_SHARE) {
      findings.add(new Finding.Uncovered(uncovered, rows));
    }
    return Estimation.run(
        new Measurement.Quantity("kullback-leibler", List.of(), true),
        first.rows(),
        findings,
        (count, job) ->
            fit(
                new Cube(first.columns(), count),
                new Cube(others, (int) ((long) otherRows * count / rows)),
                options.weights(),
                job),
        options);
  }

  private static Fit fit(Cube p, Cube q, WeightChoice weights, Job job) {
    Ensemble ensemble = weights.neighbours(p.dimension(), Math.min(p.rows(), q.rows()), 0);
    Pass pass =
        Pass.over(
            DivergenceTerms.of(p, q, ensemble, job.workers()),
            job,
            terms -> Math.exp(terms[terms.length / 2]));
    // Q's rows sway the estimate through p/q, whose variance under Q is its mean under P, less 1.
    double ratioVariance = Math.max(0, Moments.of(pass.summaries()).mean() - 1);
    return pass.fit("knn")
        .withMoreNoise(
            Math.sqrt((ratioVariance + ensemble.countingVariance(ensemble.ranks())) / q.rows()));
  }
}
